package blockgth.runtime;

import blockgth.error.ErrorId;
import java.util.concurrent.Executor;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/** The daemon threads that all work shares. They end by themselves when idle. */
public final class Threads {
  /** Long enough that a loop of calls reuses its threads, short enough to leave none behind. */
  private static final long IDLE_MILLIS = 250;

  /** What native code may expect; OpenBLAS keeps large tables on the stack. */
  private static final long STACK_BYTES = 8 << 20;

  private static final int MOST = 1024;

  private static final Executor POOL =
      new ThreadPoolExecutor(
          0,
          Integer.MAX_VALUE,
          IDLE_MILLIS,
          TimeUnit.MILLISECONDS,
          new SynchronousQueue<>(),
          Threads::daemon);

  private static volatile int count = Runtime.getRuntime().availableProcessors();

  private Threads() {}

  /** Returns how many threads one product may use. */
  public static int count() {
    return count;
  }

  /** Sets how many threads one product may use. */
  public static void setCount(int threads) {
    if (threads < 1 || threads > MOST) {
      throw Messages.error(
          ErrorId.BAD_OPTION, "'Threads' is {}. Give a whole number from 1 to {}.", threads, MOST);
    }
    count = threads;
  }

  /** Starts the task on another thread. */
  public static void start(Runnable task) {
    POOL.execute(task);
  }

  private static Thread daemon(Runnable task) {
    Thread thread = new Thread(null, task, "blockgth", STACK_BYTES);
    thread.setDaemon(true);
    return thread;
  }
}
