package blockgth.bridge;

import blockgth.runtime.Memory;
import blockgth.runtime.Progress;
import blockgth.runtime.Threads;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;

/** One call at work, on a thread of its own so that the host can poll it and stay responsive. */
final class Job {
  private static final long STOP_MILLIS = 800;

  private final Progress progress = new Progress();
  private final CountDownLatch ended = new CountDownLatch(1);
  private final FutureTask<Reply> task;

  Job(String operation, Request request) {
    task =
        new FutureTask<>(
            () ->
                Memory.guard(() -> Operations.run(operation, request))
                    .withWarnings(request.warnings.lines()));
  }

  void start(boolean onThisThread) {
    Runnable work =
        () -> {
          progress.watch(task);
          ended.countDown();
        };
    if (onThisThread) {
      work.run();
    } else {
      Threads.start(work);
    }
  }

  boolean endsWithin(long millis) throws InterruptedException {
    return ended.await(millis, TimeUnit.MILLISECONDS);
  }

  /** Returns the reply of a job that has ended. */
  Reply reply() throws InterruptedException, ExecutionException {
    return task.get();
  }

  String progress() {
    return progress.describe();
  }

  /** Stops the work, and waits a little for its thread to leave it. */
  void cancel() throws InterruptedException {
    if (task.cancel(true)) {
      endsWithin(STOP_MILLIS);
    }
  }
}
