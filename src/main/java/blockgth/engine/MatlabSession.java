package blockgth.engine;

import java.io.Writer;

/** A running MATLAB. Every failure is a {@code blockgth:engine} error. */
public interface MatlabSession extends AutoCloseable {
  /**
   * Returns the value of an expression in the base workspace, in the type that the engine picks: a
   * Double, a double[] for a vector, a double[][], a Boolean, or a String.
   */
  Object evaluate(String expression);

  /** Stores a row vector in the base workspace. */
  void put(String variable, double[] row);

  /** Runs statements, and writes what they print to the output. */
  void run(String statements, Writer output);

  /** Quits a MATLAB that was started for this session, and leaves a shared one running. */
  @Override
  void close();
}
