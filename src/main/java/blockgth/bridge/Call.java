package blockgth.bridge;

import blockgth.error.ErrorId;
import blockgth.input.Upload;
import blockgth.linalg.Matrix;
import blockgth.runtime.Fault;
import blockgth.runtime.Memory;
import blockgth.runtime.Messages;
import blockgth.runtime.Wording;

/**
 * One call from MATLAB or Octave. Its methods have no overloads, and take and return only booleans,
 * doubles, strings and flat arrays. One that returns false has failed, and {@link #failure} says
 * why.
 *
 * <p>The host puts the arguments, calls {@link #start}, and polls {@link #hasReply}. If the reply
 * {@link #isQuestion}, the host puts its answer, calls {@link #answer}, and polls again. It always
 * ends with {@link #close}.
 */
public final class Call {
  /** The host notices Ctrl-C only between polls. */
  private static final long POLL_MILLIS = 40;

  /** Room is claimed for so many pieces, since claims below a megabyte are always granted. */
  private static final int PIECES_AHEAD = 3;

  private Values arguments = new Values();
  private Upload.Full full;
  private Upload.Sparse sparse;
  private Job job;
  private Reply reply;
  private String failure = "";

  Call() {}

  public boolean putFull(String name, double rows, double cols, double[] piece) {
    return attempt(
        () -> {
          full = new Upload.Full(name, rows, cols);
          arguments.uploads.put(name, full);
          full.append(piece);
        });
  }

  public boolean putNumber(String name, double value) {
    return putFull(name, 1, 1, new double[] {value});
  }

  public boolean appendFull(double[] piece) {
    return attempt(() -> full.append(piece));
  }

  /** Adds to the list of blocks one that is a single piece, and keeps that piece. */
  public boolean putBlock(double rows, double[] piece) {
    return attempt(
        () -> {
          Memory.require(PIECES_AHEAD * Reply.PIECE, "The blocks of the next levels");
          Matrix columns = Matrix.over(piece, 0, piece.length / (int) rows, (int) rows);
          arguments.blocks.add(
              columns.rows() == columns.cols() ? columns.transposeInPlace() : columns.transposed());
        });
  }

  public boolean putSparse(String name, double rows, double cols, double stored) {
    return attempt(
        () -> {
          sparse = new Upload.Sparse(rows, cols, stored);
          arguments.uploads.put(name, sparse);
        });
  }

  /** Adds the next entries of the last sparse argument. Zero values are padding. */
  public boolean appendSparse(double[] rows, double[] cols, double[] values, double colsBefore) {
    return attempt(() -> sparse.append(rows, cols, values, (int) colsBefore));
  }

  public boolean putText(String name, String text) {
    return attempt(() -> arguments.texts.put(name, text));
  }

  public boolean start(String operation) {
    return attempt(() -> job = new Job(Values.question(operation), takeArguments()));
  }

  /** Hands what was put since the last question to the work that waits for it. */
  public boolean answer() {
    return attempt(() -> job.answer(takeArguments()));
  }

  /** Waits a little, and returns whether there is a result, a question or a failure. */
  public boolean hasReply() {
    reply = null;
    return !attempt(() -> reply = job.awaitReply(POLL_MILLIS).orElse(null)) || reply != null;
  }

  public boolean isWell() {
    return failure.isEmpty();
  }

  /** Returns whether the reply asks for values of a user's function. */
  public boolean isQuestion() {
    return reply.isQuestion();
  }

  /** Returns the error's id, a space and its text. */
  public String failure() {
    return failure;
  }

  public String progress() {
    return job.progress();
  }

  /** Returns lines: the method or the question, the names of the values, then each warning. */
  public String text() {
    return reply.text();
  }

  /**
   * Returns rows, columns and stored entries of each value; the last is -1 for a full one. A number
   * is given at once as -1, -1 and itself, and {@link #read} passes it by.
   */
  public double[] shapes() {
    return reply.shapes();
  }

  public double[] read() {
    return reply.read();
  }

  /** Stops the work, returns when its thread has left it, and lets go of all that it held. */
  public boolean close() {
    takeArguments();
    reply = null;
    if (job != null) {
      job.stop();
      job = null;
    }
    return true;
  }

  private Values takeArguments() {
    Values taken = arguments;
    arguments = new Values();
    full = null;
    sparse = null;
    return taken;
  }

  private boolean attempt(Runnable step) {
    try {
      step.run();
    } catch (Fault | OutOfMemoryError e) {
      takeArguments();
      Fault fault = e instanceof Fault ? (Fault) e : Memory.exhausted();
      failure = fault.id.id() + " " + Wording.MATLAB.of(fault.getMessage());
    } catch (RuntimeException | Error e) {
      StackTraceElement[] trace = e.getStackTrace();
      String text = Messages.text("internal.fault", e, trace.length > 0 ? trace[0] : "?");
      failure = ErrorId.INTERNAL.id() + " " + text;
    }
    return isWell();
  }
}
