package blockgth.runtime;

import blockgth.error.BlockGthException;
import blockgth.error.ErrorId;

/** Where long loops report how far they are, and learn that their thread was interrupted. */
public final class Progress {
  private static final ThreadLocal<Progress> WATCHER = new ThreadLocal<>();

  // Read from another thread without locking: a stale value only delays one line of output.
  private String stage = "preparing";
  private long done;
  private long total;

  /** Runs the work on this thread, recording its reports here. */
  public void watch(Runnable work) {
    WATCHER.set(this);
    try {
      work.run();
    } finally {
      WATCHER.remove();
    }
  }

  /** Describes the latest report. */
  public String describe() {
    return total > 0 ? stage + " " + done + " of " + total : done > 0 ? stage + " " + done : stage;
  }

  /** Reports a step, with a total of 0 if that is unknown, and stops if interrupted. */
  public static void report(String stage, long done, long total) {
    stopIfInterrupted();
    Progress watcher = WATCHER.get();
    if (watcher != null) {
      watcher.stage = stage;
      watcher.done = done;
      watcher.total = total;
    }
  }

  /** Throws {@code interrupted} if this thread was interrupted, and leaves its flag set. */
  public static void stopIfInterrupted() {
    if (Thread.currentThread().isInterrupted()) {
      throw interrupted();
    }
  }

  /** Returns the error for an interrupted thread, and sets that thread's flag. */
  public static BlockGthException interrupted() {
    Thread.currentThread().interrupt();
    return Messages.error(ErrorId.INTERRUPTED, "The solve was interrupted. Call again to redo it.");
  }
}
