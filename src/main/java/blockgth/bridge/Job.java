package blockgth.bridge;

import blockgth.result.Solution;
import blockgth.runtime.Progress;
import blockgth.runtime.Threads;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/**
 * One call at work, on a thread of its own so that the host can poll it and stay responsive.
 * Neither host can be called from that thread, so the work posts a question and waits instead.
 */
final class Job {
  private final Progress progress = new Progress();
  private final BlockingQueue<Supplier<Reply>> replies = new LinkedBlockingQueue<>();
  private final BlockingQueue<Arguments> answers = new LinkedBlockingQueue<>();
  private final Semaphore ended = new Semaphore(0);
  private final FutureTask<Void> task;
  private final boolean isBrief;

  Job(Operation operation, Arguments arguments) {
    Request request = new Request(operation.keys, arguments, this::post);
    isBrief = operation.isBrief(request);
    task = new FutureTask<>(() -> replies.add(run(operation, request)), null);
  }

  void start() {
    Runnable work =
        () -> {
          progress.watch(task);
          ended.release();
        };
    if (isBrief) {
      work.run();
    } else {
      Threads.start(work);
    }
  }

  /** Returns the result or a question if one comes in time, and throws what the work threw. */
  Optional<Reply> awaitReply(long millis) {
    try {
      return Optional.ofNullable(replies.poll(millis, TimeUnit.MILLISECONDS)).map(Supplier::get);
    } catch (InterruptedException e) {
      throw Progress.interrupted();
    }
  }

  void answer(Arguments answer) {
    answers.add(answer);
  }

  String progress() {
    return progress.describe();
  }

  /** Stops the work and waits for it, since a host that exits during a BLAS call hangs. */
  void stop() {
    task.cancel(true);
    ended.acquireUninterruptibly();
  }

  private static Supplier<Reply> run(Operation operation, Request request) {
    try {
      Solution solution = request.sampling.solve(() -> operation.solve(request));
      Reply reply = Reply.of(solution, request.warnings.lines());
      return () -> reply;
    } catch (RuntimeException | Error e) {
      return () -> {
        throw e;
      };
    }
  }

  private Supplier<Arguments> post(Reply question) {
    replies.add(() -> question);
    return this::awaitAnswer;
  }

  private Arguments awaitAnswer() {
    try {
      return answers.take();
    } catch (InterruptedException e) {
      throw Progress.interrupted();
    }
  }
}
