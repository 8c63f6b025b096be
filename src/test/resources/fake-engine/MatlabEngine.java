package com.mathworks.engine;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.concurrent.ExecutionException;

/** For tests only: the documented signatures, with each call noted in a system property. */
public final class MatlabEngine {
  private MatlabEngine(String opening) {
    note(opening);
  }

  public static MatlabEngine startMatlab() {
    return new MatlabEngine("start");
  }

  public static MatlabEngine startMatlab(String[] options) {
    return new MatlabEngine("start with options");
  }

  public static MatlabEngine connectMatlab() {
    return new MatlabEngine("connect to any");
  }

  public static MatlabEngine connectMatlab(String name) throws ExecutionException {
    if (name.equals("unlinked")) {
      throw new UnsatisfiedLinkError("no nativemvm in java.library.path");
    } else if (!name.equals("shared")) {
      throw new ExecutionException("Unable to connect", null);
    }
    return new MatlabEngine("connect " + name);
  }

  @SuppressWarnings("unchecked")
  public <T> T feval(String function, Object... arguments) {
    note(function + Arrays.toString(arguments));
    return (T) Double.valueOf(7);
  }

  public <T> T feval(int outputs, String function, Object... arguments) {
    throw new IllegalStateException("not used");
  }

  public void eval(String statements) {
    note("eval without output");
  }

  public void eval(String statements, Writer output, Writer errors)
      throws IOException, ExecutionException {
    if (statements.startsWith("error")) {
      throw new ExecutionException("raised in MATLAB", null);
    }
    output.write("ran " + statements);
  }

  public <T> void putVariable(String name, T value) {
    note(name + " = " + Arrays.toString((double[]) value));
  }

  public void disconnect() {
    note("disconnect");
  }

  public void quit() {
    note("quit");
  }

  private static void note(String call) {
    System.setProperty("engine.calls", System.getProperty("engine.calls", "") + call + "; ");
  }
}
