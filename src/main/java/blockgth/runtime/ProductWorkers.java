package blockgth.runtime;

import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;

/**
 * Runs the parts of one product side by side. Waking a thread takes as long as a product of order
 * 100, so helpers stay awake briefly for the next one, and the caller does any part they miss.
 */
@SuppressWarnings("ThreadPriorityCheck") // Java 8 has no other way to spin politely.
public final class ProductWorkers {
  private static final long AWAKE_NANOS = 200_000;
  private static final AtomicReference<ProductWorkers> OPEN = new AtomicReference<>();
  private static final AtomicInteger HELPERS = new AtomicInteger();

  private final int parts;
  private final IntConsumer part;
  private final AtomicInteger taken = new AtomicInteger();
  private final Semaphore finished = new Semaphore(0);
  private volatile Throwable failure;

  private ProductWorkers(int parts, IntConsumer part) {
    this.parts = parts;
    this.part = part;
  }

  /** Runs parts 0 to {@code parts - 1}, and returns when all have ended. */
  public static void runAll(int parts, IntConsumer part) {
    ProductWorkers team = new ProductWorkers(parts, part);
    OPEN.set(team);
    for (int missing = Math.min(parts, Threads.count()) - 1 - HELPERS.get();
        missing > 0;
        missing--) {
      Threads.start(ProductWorkers::help);
    }
    team.work();
    OPEN.compareAndSet(team, null);
    long start = System.nanoTime();
    while (team.finished.availablePermits() < parts && System.nanoTime() - start < AWAKE_NANOS) {
      Thread.yield();
    }
    team.finished.acquireUninterruptibly(parts);
    Tasks.rethrow(team.failure);
  }

  /** Runs the body on consecutive ranges of the indices below the count, of a fixed length. */
  public static void forRanges(int count, int length, RangeBody body) {
    int parts = (count + length - 1) / length;
    IntConsumer part = k -> body.run(k * length, (int) Math.min(count, (k + 1L) * length));
    if (parts < 2 || Threads.count() < 2 || Tasks.isInside()) {
      for (int k = 0; k < parts; k++) {
        part.accept(k);
      }
    } else {
      runAll(parts, part);
    }
  }

  /** Work on the indices from one up to, but without, another. */
  @FunctionalInterface
  public interface RangeBody {
    /** Does the work. */
    void run(int from, int to);
  }

  private static void help() {
    HELPERS.incrementAndGet();
    for (long since = System.nanoTime(); System.nanoTime() - since < AWAKE_NANOS; ) {
      ProductWorkers team = OPEN.get();
      if (team != null && team.taken.get() < team.parts) {
        team.work();
        since = System.nanoTime();
      } else {
        Thread.yield();
      }
    }
    HELPERS.decrementAndGet();
  }

  private void work() {
    for (int index = taken.getAndIncrement(); index < parts; index = taken.getAndIncrement()) {
      try {
        part.accept(index);
      } catch (RuntimeException | Error e) {
        failure = e;
      }
      finished.release();
    }
  }
}
