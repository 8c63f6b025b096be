package blockgth.bridge;

import blockgth.linalg.Matrix;
import blockgth.question.Arguments;
import blockgth.question.Key;
import blockgth.question.Model;
import blockgth.question.Question;
import blockgth.result.Solution;
import blockgth.runtime.Progress;
import blockgth.runtime.Warnings;
import blockgth.runtime.Wording;
import blockgth.runtime.Workers;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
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
final class Job implements Progress.Watcher {
  /**
   * A finite chain of up to so many states, at as many times, is solved before a user could press
   * Ctrl-C.
   */
  private static final int LARGEST_UNWATCHED = 200;

  private static final Set<Question> BRIEF_WHEN_SMALL =
      EnumSet.of(
          Question.BLOCK_GTH,
          Question.CENSOR_CHAIN,
          Question.RG_FACTOR,
          Question.HITTING_TIME,
          Question.HITTING_PROBABILITY,
          Question.PASSAGE_TIMES,
          Question.TRANSIENT_DISTRIBUTION);

  private final BlockingQueue<Supplier<Reply>> replies = new LinkedBlockingQueue<>();
  private final BlockingQueue<Values> answers = new LinkedBlockingQueue<>();
  private final Semaphore ended = new Semaphore(0);
  private final FutureTask<Void> task;

  // Read from another thread without locking: a stale value only delays one line of output.
  private String stage = "preparing";
  private long done;
  private long total;

  /** Starts the work, and finishes it at once if it is brief. */
  Job(Question question, Values values) {
    Handles handles = new Handles(this::post);
    Arguments given = values.asArguments(handles::blocks);
    Arguments all = given.with(handles.events()).with(handles.levels(given));
    task = new FutureTask<>(() -> replies.add(run(question, all)), null);
    Runnable work =
        () -> {
          task.run();
          ended.release();
        };
    if (question == Question.BLOCKGTH_SETTINGS
        || (BRIEF_WHEN_SMALL.contains(question)
            && !all.has(Key.METHOD)
            && all.entries(Key.P).rows() <= LARGEST_UNWATCHED
            && all.matrix(Key.TIMES).map(Matrix::cols).orElse(0) <= LARGEST_UNWATCHED)) {
      work.run();
    } else {
      Workers.start(work);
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

  void answer(Values answer) {
    answers.add(answer);
  }

  @Override
  public void report(String newStage, long newDone, long newTotal) {
    stage = newStage;
    done = newDone;
    total = newTotal;
  }

  String progress() {
    return total > 0 ? stage + " " + done + " of " + total : done > 0 ? stage + " " + done : stage;
  }

  /** Stops the work and waits for it, since a host that exits during a BLAS call hangs. */
  void stop() {
    task.cancel(true);
    ended.acquireUninterruptibly();
  }

  private Supplier<Reply> run(Question question, Arguments all) {
    try {
      Warnings warnings = new Warnings();
      Solution solution = Progress.watched(this, () -> Model.askOnce(question, all, warnings));
      Reply reply = Reply.of(solution, warnings.lines(Wording.MATLAB));
      return () -> reply;
    } catch (RuntimeException | Error e) {
      return () -> {
        throw e;
      };
    }
  }

  private Supplier<Values> post(Reply question) {
    replies.add(() -> question);
    return () -> {
      try {
        return answers.take();
      } catch (InterruptedException e) {
        throw Progress.interrupted();
      }
    };
  }
}
