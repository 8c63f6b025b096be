package blockgth.bridge;

import static blockgth.Checks.assertClose;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class CallTest {
  private final Host host = new Host();

  @Test
  void aMisspeltArgumentIsAFault() {
    Call call = withChain();
    call.putText("Clases", "all");
    assertFalse(call.start("blockGTH"));
    assertTrue(call.failure().matches("blockgth:internal .*Clases.*"), call.failure());
  }

  @Test
  void callsThatOverlapKeepTheirOwnResults() {
    Call first = withChain();
    assertTrue(first.start("blockGTH"));
    Call second = host.newCall();
    assertFalse(second.start("noSuchOperation"));
    second.close();
    assertTrue(first.hasReply() && first.isWell());
    assertClose(new double[] {0.75, 0.25}, first.read(), 0);
  }

  @Test
  void closingEndsWorkThatWaitsForAnAnswer() {
    Call call = host.newCall();
    call.putFull("A", 1, 2, new double[] {0.5, 0});
    call.putText("AHandle", "offered");
    call.start("mg1G");
    while (!call.hasReply()) {
      Thread.onSpinWait();
    }
    assertTrue(call.isQuestion());
    assertTrue(call.close());
  }

  private Call withChain() {
    Call call = host.newCall();
    call.putFull("P", 2, 2, new double[] {-1, 3, 1, -3});
    return call;
  }
}
