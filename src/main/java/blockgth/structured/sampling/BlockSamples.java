package blockgth.structured.sampling;

import static blockgth.runtime.Messages.error;

import blockgth.error.BlockGthException;
import blockgth.error.ErrorId;
import blockgth.linalg.Matrix;
import blockgth.linalg.Vectors;
import blockgth.runtime.Messages;
import blockgth.structured.blocks.BlockRow;
import blockgth.structured.blocks.JumpLaw;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.LongStream;

/** The values of a block function that have been seen. No index is evaluated twice. */
public final class BlockSamples {
  /** A formula takes microseconds and numerical integration milliseconds; this lies between. */
  private static final long COSTLY_NANOS = 300_000;

  final String name;
  public final int rows;
  public final int width;
  private final BlockFunction function;
  private final Map<Long, Matrix> scattered = new HashMap<>();
  private BlockRow store;
  private int count;
  private Optional<Matrix> broken = Optional.empty();
  private long fastestNanos = Long.MAX_VALUE;

  BlockSamples(String name, BlockFunction function, int rows, int width) {
    this.name = name;
    this.function = function;
    this.rows = rows;
    this.width = width;
    store = BlockRow.zeros(rows, width, 0);
  }

  /** Returns a view of blocks 1 to {@link #count}, which are finite. */
  public BlockRow blocks() {
    return store.range(0, count);
  }

  public int count() {
    return count;
  }

  /** Returns whether the block after the last one is not finite. */
  public boolean isBroken() {
    return broken.isPresent();
  }

  /** Returns whether even the quickest batch so far took long per block. */
  boolean isCostly() {
    return count > 0 && fastestNanos > COSTLY_NANOS;
  }

  /** Samples up to the given index or the first block that is not finite, and drops the noise. */
  public void extendTo(long last, double noise) {
    if (last <= count || isBroken()) {
      return;
    }
    JumpLaw.requireRoom(rows, width, last);
    if (last > store.count()) {
      BlockRow larger = BlockRow.zeros(rows, width, last + last / 4);
      larger.range(0, count).matrix.assign(blocks().matrix);
      store = larger;
    }
    long started = System.nanoTime();
    BlockRow batch = fetch(LongStream.rangeClosed(count + 1L, last).toArray(), false).get();
    fastestNanos = Math.min(fastestNanos, (System.nanoTime() - started) / batch.count());
    for (int k = 0; k < batch.count() && !isBroken(); k++) {
      Matrix block = batch.block(k);
      if (block.isFinite()) {
        requireNonnegative(block, count + 1L, noise);
        store.block(count).assign(block);
        store.block(count++).dropBelow(0);
      } else {
        broken = Optional.of(block.copy());
      }
    }
  }

  /** Returns a copy of the block at an index that the function must answer for. */
  Matrix at(long index) {
    return remembered(new long[] {index}, false).get().matrix;
  }

  /** Returns the blocks at increasing indices far out, or nothing if the function fails there. */
  public Optional<BlockRow> probe(long... indices) {
    return remembered(indices, true);
  }

  /** Returns the error for the first block that is not finite, of which an earlier may be lost. */
  public BlockGthException overflow(long firstLost, long notFinite) {
    String cause =
        firstLost < notFinite
            ? Messages.fill(
                "{}({}) drops to 0 and {}({}) is not finite", name, firstLost, name, notFinite)
            : Messages.fill(
                "{}({}) holds {}",
                name,
                notFinite,
                Vectors.sum(broken.orElseGet(() -> at(notFinite)).rowSums()));
    return error(
        ErrorId.BAD_INPUT,
        "{}, and the result depends on the blocks from k = {} on. If the formula overflows there,"
            + " write it in logarithms, as exp(k*log(x) - gammaln(k + 1)) for x^k/factorial(k).",
        cause,
        firstLost);
  }

  void requireNonnegative(Matrix block, long index, double noise) {
    block.forEach(
        (i, j, value) -> {
          if (value < -noise) {
            throw error(
                ErrorId.BAD_INPUT,
                "Row {} of {}({}), column {}, is {}. Probabilities and off-diagonal rates cannot be"
                    + " negative.",
                i + 1,
                name,
                index,
                j + 1,
                value);
          }
        });
  }

  private Optional<BlockRow> remembered(long[] indices, boolean isProbe) {
    Optional<BlockRow> values = fetch(indices, isProbe);
    for (int k = 0; values.isPresent() && k < indices.length; k++) {
      scattered.put(indices[k], values.get().block(k).copy());
    }
    return values;
  }

  private Optional<BlockRow> fetch(long[] indices, boolean isProbe) {
    long[] unseen = Arrays.stream(indices).filter(k -> !isSeen(k)).toArray();
    Optional<Matrix> fresh =
        unseen.length == 0
            ? Optional.of(Matrix.zeros(rows, 0))
            : function.evaluate(unseen, rows, width, isProbe);
    if (!fresh.isPresent() || unseen.length == indices.length) {
      return fresh.map(wide -> new BlockRow(wide, width));
    }
    BlockRow all = BlockRow.zeros(rows, width, indices.length);
    for (int k = 0, next = 0; k < indices.length; k++) {
      all.block(k)
          .assign(
              isSeen(indices[k]) ? seen(indices[k]) : fresh.get().columns(width * next++, width));
    }
    return Optional.of(all);
  }

  private boolean isSeen(long index) {
    return (index >= 1 && index <= count) || scattered.containsKey(index);
  }

  private Matrix seen(long index) {
    return scattered.containsKey(index) ? scattered.get(index) : store.block((int) index - 1);
  }
}
