package blockgth.runtime;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import java.util.function.Supplier;

/** Runs independent tasks side by side. Products within them stay on their task's thread. */
public final class Tasks {
  private static final ThreadLocal<Boolean> INSIDE = ThreadLocal.withInitial(() -> false);

  private Tasks() {}

  /** Returns whether this thread is working on a task. */
  public static boolean isInside() {
    return INSIDE.get();
  }

  /**
   * Runs tasks 0 to {@code count - 1}, lowest first, and returns when no thread works on any.
   *
   * @param workers gives each thread a worker of its own, which may so keep a workspace
   */
  public static void runAll(int count, Supplier<IntConsumer> workers) {
    AtomicInteger next = new AtomicInteger();
    AtomicReference<Throwable> failure = new AtomicReference<>();
    Runnable work = () -> work(count, next, workers, failure);
    int helpers = isInside() ? 0 : Math.min(Threads.count(), count) - 1;
    List<FutureTask<Void>> started = new ArrayList<>();
    Semaphore ended = new Semaphore(0);
    while (started.size() < helpers) {
      FutureTask<Void> helper = new FutureTask<>(work, null);
      started.add(helper);
      Threads.start(
          () -> {
            helper.run();
            ended.release();
          });
    }
    work.run();
    try {
      if (failure.get() == null) {
        ended.acquire(started.size());
        started.clear();
      }
    } catch (InterruptedException e) {
      failure.compareAndSet(null, Progress.interrupted());
    }
    started.forEach(helper -> helper.cancel(true));
    ended.acquireUninterruptibly(started.size());
    rethrow(failure.get());
  }

  /** Throws what another thread caught, if anything. */
  static void rethrow(Throwable failure) {
    if (failure instanceof Error) {
      throw (Error) failure;
    } else if (failure != null) {
      throw (RuntimeException) failure;
    }
  }

  private static void work(
      int count,
      AtomicInteger next,
      Supplier<IntConsumer> workers,
      AtomicReference<Throwable> failure) {
    boolean wasInside = isInside();
    INSIDE.set(true);
    try {
      IntConsumer worker = workers.get();
      for (int task = next.getAndIncrement();
          task < count && failure.get() == null;
          task = next.getAndIncrement()) {
        worker.accept(task);
      }
    } catch (RuntimeException | Error e) {
      failure.compareAndSet(null, e);
    } finally {
      INSIDE.set(wasInside);
    }
  }
}
