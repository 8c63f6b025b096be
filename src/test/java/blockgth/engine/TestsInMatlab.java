package blockgth.engine;

import java.io.PrintWriter;
import java.nio.charset.Charset;

/** Starts the installed MATLAB and runs statements in it. bin/test runs the .m tests this way. */
public final class TestsInMatlab {
  private TestsInMatlab() {}

  /** Takes the statements, and ends with an exception if they raise an error. */
  public static void main(String[] args) {
    try (PrintWriter output = new PrintWriter(System.out, true, Charset.defaultCharset());
        MatlabSession session = Matlab.installed().start()) {
      session.run(args[0], output);
    }
  }
}
