package blockgth.structured.dependent;

import static blockgth.runtime.Messages.error;

import blockgth.linalg.Entries;
import blockgth.linalg.Vectors;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Evaluates the blocks of whole levels in batches, and keeps them until they are taken. */
public final class LevelSource {
  /**
   * Jumps up without a bound are first read this far, and at most that far: a call each, per level.
   */
  private static final int FIRST_JUMPS = 32;

  private static final int LONGEST_JUMP = 1 << 13;

  /**
   * A few levels are read this far, to show a mode of the jumps that is too rare for the row sums.
   */
  private static final int RARE_JUMPS = 1 << 10;

  final boolean isDownUnbounded;
  final boolean isUpUnbounded;

  // The longest jumps, or 1 where they have no bound.
  final int down;
  final int up;

  final LevelBlocks blocks;
  private final Map<Integer, GivenRow> evaluated = new HashMap<>();

  /** How far every row is read upwards. */
  private int jumps;

  /** After one row has been searched in vain, the others are taken to fall short as well. */
  private boolean searches;

  private double calls;

  /** Stores the batch that the host is working on, if there is one. */
  private Optional<Runnable> coming = Optional.empty();

  /** Takes the longest jumps, which may be infinite. */
  public LevelSource(LevelBlocks blocks, double down, double up) {
    isDownUnbounded = down == Double.POSITIVE_INFINITY;
    isUpUnbounded = up == Double.POSITIVE_INFINITY;
    this.down = isDownUnbounded ? 1 : (int) down;
    this.up = isUpUnbounded ? 1 : (int) up;
    if (Math.min(this.down, this.up) < 0 || Math.max(this.down, this.up) > Short.MAX_VALUE) {
      throw error("badInput.jumps", down, up);
    }
    this.blocks = blocks;
    jumps = isUpUnbounded ? FIRST_JUMPS : this.up;
    searches = isUpUnbounded;
  }

  boolean isBounded() {
    return !isDownUnbounded && !isUpUnbounded;
  }

  double calls() {
    return calls;
  }

  /** Starts to evaluate those of the levels that are not at hand, without waiting for them. */
  void request(int[] levels, boolean isProbe) {
    request(
        levels,
        level ->
            isUpUnbounded && !isProbe && isWatched(level) ? Math.max(RARE_JUMPS, 2 * jumps) : jumps,
        isProbe);
  }

  private void request(int[] levels, IntUnaryOperator longest, boolean isProbe) {
    await();
    int[] missing =
        Arrays.stream(levels)
            .filter(level -> firstUnread(level) <= level + longest.applyAsInt(level))
            .toArray();
    int[] lengths = Arrays.stream(missing).map(longest).toArray();
    IntStream.Builder sources = IntStream.builder();
    IntStream.Builder targets = IntStream.builder();
    for (int k = 0; k < missing.length; k++) {
      for (int target = firstUnread(missing[k]); target <= missing[k] + lengths[k]; target++) {
        sources.add(missing[k]);
        targets.add(target);
        calls += isProbe ? 0 : 1;
      }
    }
    if (missing.length > 0) {
      Supplier<IntFunction<Entries>> answer =
          blocks.request(
              sources.build().toArray(), targets.build().toArray(), isProbe || isUpUnbounded);
      coming = Optional.of(() -> store(missing, lengths, answer.get()));
    }
  }

  boolean isHostBusy() {
    return coming.isPresent();
  }

  /** Returns a level that was requested: for the last time, unless its jumps may get longer. */
  GivenRow take(int level) {
    if (!evaluated.containsKey(level) || isUpUnbounded) {
      await();
    }
    return isUpUnbounded ? evaluated.get(level) : evaluated.remove(level);
  }

  /** Returns a row with as many jumps up as its diagonal asks for, where they have no bound. */
  GivenRow completed(GivenRow given, Predicate<GivenRow> fallsShort, boolean isProbe) {
    GivenRow row = given;
    while (searches && !row.failure.isPresent() && fallsShort.test(row)) {
      int read = row.blocks.length - 1 - row.down;
      if (read >= LONGEST_JUMP) {
        searches = isProbe;
        if (!isProbe && Vectors.sum(row.blocks[row.blocks.length - 1].rowSums()) > 0) {
          throw error("needsTail.levels", row.level, row.level + read);
        }
        break;
      }
      int longer = Math.min(LONGEST_JUMP, read + read / 2);
      request(new int[] {row.level}, level -> longer, isProbe);
      await();
      row = evaluated.get(row.level);
      // The next rows most likely need as much.
      jumps = isProbe || fallsShort.test(row) ? jumps : Math.max(jumps, longer);
    }
    return row;
  }

  /** Makes all rows reach well beyond a jump that counts, and returns whether they did not. */
  boolean lengthenFor(int longest) {
    boolean isShort = longest + longest / 8 + 8 > jumps;
    jumps = isShort ? longest + longest / 3 + 16 : jumps;
    return isShort;
  }

  /** Returns levels that have not been taken, and keeps them for later. */
  List<GivenRow> probe(int... levels) {
    request(levels, true);
    await();
    return Arrays.stream(levels).mapToObj(evaluated::get).collect(Collectors.toList());
  }

  /** Level 0, and the powers of 4. */
  private static boolean isWatched(int level) {
    return level == 0
        || (Integer.bitCount(level) == 1 && Integer.numberOfTrailingZeros(level) % 2 == 0);
  }

  private int firstUnread(int level) {
    GivenRow known = evaluated.get(level);
    return known == null
        ? (isDownUnbounded ? 0 : Math.max(0, level - down))
        : known.failure.isPresent() ? Integer.MAX_VALUE : level - known.down + known.blocks.length;
  }

  private void await() {
    Optional<Runnable> batch = coming;
    coming = Optional.empty();
    batch.ifPresent(Runnable::run);
  }

  private void store(int[] levels, int[] lengths, IntFunction<Entries> batch) {
    int first = 0;
    for (int n = 0; n < levels.length; n++) {
      int level = levels[n];
      int below = isDownUnbounded ? level : down;
      GivenRow known = evaluated.get(level);
      int skipped = firstUnread(level) - level + below;
      int shift = first - skipped;
      IntFunction<Entries> block =
          k ->
              k >= skipped
                  ? finite(batch.apply(shift + k), level, level + k - below)
                  : known != null ? known.blocks[k] : GivenRow.ZERO;
      evaluated.put(level, new GivenRow(level, below, below + lengths[n] + 1, block));
      first += below + lengths[n] + 1 - skipped;
    }
  }

  /** A formula for long jumps may overflow, which like a failure is harmless in a complete row. */
  private Entries finite(Entries block, int source, int target) {
    if (isUpUnbounded && target > source && !Double.isFinite(Vectors.sum(block.rowSums()))) {
      throw error("badInput.levelFailed", blocks.nameOf(source, target), source, "is not finite");
    }
    return block;
  }
}
