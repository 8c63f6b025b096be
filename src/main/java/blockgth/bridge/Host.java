package blockgth.bridge;

import blockgth.Settings;
import blockgth.error.BlockGthException;
import blockgth.error.ErrorId;
import blockgth.finite.FiniteModel;
import blockgth.finite.InputConsumedException;
import blockgth.finite.Stationary;
import blockgth.finite.Validation;
import blockgth.linalg.Entries;
import blockgth.linalg.Matrix;
import blockgth.linalg.Vectors;
import blockgth.runtime.Memory;
import blockgth.runtime.Warnings;
import blockgth.structured.MoreBlocksException;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;

/**
 * The one object that MATLAB and Octave talk to. Its methods have no overloads, take and return
 * only doubles, strings and flat arrays, and report failure as a status, with the details in {@link
 * #text}.
 *
 * <p>A call is: {@link #clear}, a put per argument, {@link #start}, {@link #await} until it is no
 * longer pending, then {@link #shapes} and {@link #read}.
 */
public final class Host {
  private static final double DONE = 0;
  private static final double PENDING = 1;
  private static final double FAILED = 2;
  private static final double NEEDS_BLOCKS = 3;
  private static final double NEEDS_INPUT_AGAIN = 4;

  /** A finite chain of up to so many states is solved before a user could press Ctrl-C. */
  private static final int LARGEST_UNWATCHED = 200;

  private static final long POLL_MILLIS = 40;

  private final Map<String, Upload> uploads = new HashMap<>();
  private Upload.Full full;
  private Upload.Sparse sparse;
  private Job job;
  private Reply reply;
  private String text = "";

  /** Creates the object; the wrapper keeps one. */
  public Host() {}

  /**
   * Solves a small full chain in one call. Returns a lone -1 if there is anything to report, which
   * the ordinary call then does.
   */
  public double[] solveSmall(double[] entries) {
    int n = (int) Math.round(Math.sqrt(entries.length));
    Warnings warnings = new Warnings();
    try {
      Matrix matrix = Matrix.over(entries, 0, n, n).transposed();
      Validation validation = new Validation(Vectors.EPS, warnings);
      double[] pi = Stationary.of(FiniteModel.of(matrix, "P", validation, false).rates());
      return warnings.lines().isEmpty() ? pi : new double[] {-1};
    } catch (BlockGthException e) {
      return new double[] {-1};
    }
  }

  /** Stops any work and forgets the last call. */
  public double clear() {
    Job stopped = job;
    uploads.clear();
    full = null;
    sparse = null;
    job = null;
    reply = null;
    return guarded(
        () -> {
          if (stopped != null) {
            stopped.cancel();
          }
          return DONE;
        });
  }

  /** Starts a full argument with its first piece. */
  public double putFull(String name, double rows, double cols, double[] piece) {
    return done(
        () -> {
          full = new Upload.Full(name, rows, cols);
          uploads.put(name, full);
          full.append(piece);
        });
  }

  /** Adds the next piece of the last full argument. */
  public double appendFull(double[] piece) {
    return done(() -> full.append(piece));
  }

  /** Starts a sparse argument. */
  public double putSparse(String name, double rows, double cols, double stored) {
    return done(
        () -> {
          sparse = new Upload.Sparse(rows, cols, stored);
          uploads.put(name, sparse);
        });
  }

  /** Adds the next entries of the last sparse argument. Zero values are padding. */
  public double appendSparse(double[] rows, double[] cols, double[] values, double colsBefore) {
    return done(() -> sparse.append(rows, cols, values, (int) colsBefore));
  }

  /** Starts an operation on the arguments, and waits for it a little. */
  public double start(String operation) {
    return guarded(
        () -> {
          Map<String, Entries> arguments = new HashMap<>();
          uploads.forEach((name, upload) -> arguments.put(name, upload.finish()));
          job = new Job(operation, new Request(arguments));
          job.start(arguments.containsKey("P") && arguments.get("P").rows() <= LARGEST_UNWATCHED);
          return await();
        });
  }

  /** Waits for the operation a little longer. */
  public double await() {
    return guarded(
        () -> {
          if (!job.endsWithin(POLL_MILLIS)) {
            text = job.progress();
            return PENDING;
          }
          reply = job.reply();
          text = reply.text();
          return DONE;
        });
  }

  /** Returns what belongs to the last status: results, progress, an error, or a block index. */
  public String text() {
    return text;
  }

  /** Returns rows, columns and stored entries of each result; the last is -1 for a full one. */
  public double[] shapes() {
    return reply.shapes();
  }

  /** Returns the next piece of the results. */
  public double[] read() {
    return reply.read();
  }

  /** Chooses the kernel. */
  public double setKernel(String name) {
    return done(() -> Settings.setKernel(name));
  }

  /** Sets the number of threads. */
  public double setThreads(double threads) {
    return done(() -> Settings.setThreads((int) threads));
  }

  /** Returns lines: version, Java version, heap in MB, kernel, threads. */
  public String describe() {
    return String.join(
        "\n",
        Settings.version(),
        System.getProperty("java.version"),
        Double.toString(Memory.heapMegabytes()),
        Settings.kernel(),
        Integer.toString(Settings.threads()));
  }

  private double done(Runnable step) {
    return guarded(
        () -> {
          step.run();
          return DONE;
        });
  }

  private double guarded(Callable<Double> step) {
    try {
      return step.call();
    } catch (ExecutionException e) {
      return report(e.getCause());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return report(e);
    } catch (Exception | LinkageError e) {
      return report(e);
    } catch (OutOfMemoryError e) {
      uploads.clear();
      return report(Memory.exhausted(e));
    }
  }

  private double report(Throwable failure) {
    if (failure instanceof MoreBlocksException) {
      text = Integer.toString(((MoreBlocksException) failure).longestJump());
      return NEEDS_BLOCKS;
    } else if (failure instanceof InputConsumedException) {
      return NEEDS_INPUT_AGAIN;
    } else if (failure instanceof BlockGthException) {
      text = ((BlockGthException) failure).errorId().id() + " " + failure.getMessage();
    } else {
      StackTraceElement[] trace = failure.getStackTrace();
      text =
          ErrorId.INTERNAL.id()
              + " A fault in BlockGTH; please report it with your input: "
              + failure
              + (trace.length > 0 ? " at " + trace[0] : "");
    }
    return FAILED;
  }
}
