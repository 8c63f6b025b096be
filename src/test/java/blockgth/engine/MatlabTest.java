package blockgth.engine;

import static blockgth.Checks.assertFails;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import blockgth.error.ErrorId;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The binding, against an installation whose engine.jar holds a stand-in. */
class MatlabTest {
  private static final String CALLS = "engine.calls";

  @TempDir private static Path root;

  @BeforeAll
  static void install() throws IOException {
    String classes = root.resolve("classes").toString();
    Path jar =
        Files.createDirectories(root.resolve("extern/engines/java/jar")).resolve("engine.jar");
    tool("javac", "-proc:none", "-d", classes, "src/test/resources/fake-engine/MatlabEngine.java");
    tool("jar", "cf", jar.toString(), "-C", classes, ".");
    Files.createFile(Files.createDirectory(root.resolve("bin")).resolve("matlab"));
  }

  private static void tool(String name, String... arguments) {
    assertEquals(
        0, ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, arguments));
  }

  @BeforeEach
  void forgetCalls() {
    System.clearProperty(CALLS);
  }

  @Test
  void aStartedSessionIsUsedAndQuitOnce() {
    StringWriter output = new StringWriter();
    MatlabSession session = Matlab.installed(Map.of("MATLAB_ROOT", root.toString())).start();
    assertEquals(7.0, session.evaluate("x + 1"));
    session.put("pi", new double[] {0.25, 0.75});
    session.run("ver", output);
    session.close();
    session.close();
    assertEquals(
        "start; evalin[base, x + 1]; pi = [0.25, 0.75]; quit; ", System.getProperty(CALLS));
    assertEquals("ran ver", output.toString());
  }

  @Test
  void aSharedSessionIsLeftRunning() {
    Matlab.installed(Map.of("PATH", root.resolve("bin").toString())).connect("shared").close();
    assertEquals("connect shared; disconnect; ", System.getProperty(CALLS));
  }

  @Test
  void failuresGiveTheCauseAndTheCure() {
    Matlab matlab = Matlab.at(root);
    assertTrue(assertFails(ErrorId.ENGINE, () -> matlab.connect("other")).contains("shareEngine"));
    assertTrue(
        assertFails(ErrorId.ENGINE, () -> matlab.connect("unlinked")).contains("library path"));
    String text =
        assertFails(ErrorId.ENGINE, () -> matlab.start().run("error", new StringWriter()));
    assertTrue(text.contains("raised in MATLAB"));
  }

  @Test
  void withoutMatlabTheErrorSaysHowToGetIt(@TempDir Path empty) {
    Map<String, String> environment = Map.of("PATH", empty.toString());
    assertTrue(
        assertFails(ErrorId.NO_MATLAB, () -> Matlab.installed(environment))
            .contains("MATLAB_ROOT"));
    assertTrue(assertFails(ErrorId.NO_MATLAB, () -> Matlab.at(empty)).contains("engine.jar"));
  }
}
