package blockgth.question;

import blockgth.events.Events;
import blockgth.linalg.Entries;
import blockgth.linalg.Matrix;
import blockgth.structured.dependent.LevelBlocks;
import blockgth.structured.sampling.BlockFunction;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * The named values that describe a model or a question. Immutable, and checked as they are added.
 */
public final class Arguments {
  public static final Arguments NONE = new Arguments();

  /** Larger counts fit nowhere, and sums of these stay exact. */
  private static final double LARGEST_COUNT = 1e15;

  private final Map<Key, Entries> numbers = new EnumMap<>(Key.class);
  private final Map<Key, String> texts = new EnumMap<>(Key.class);
  private final Map<Key, BlockFunction> functions = new EnumMap<>(Key.class);
  LevelBlocks levelBlocks;
  Events events;

  private Arguments() {}

  /** Returns these with the others added, which win where both have a value. */
  public Arguments with(Arguments others) {
    Arguments both = new Arguments();
    for (Arguments part : new Arguments[] {this, others}) {
      both.numbers.putAll(part.numbers);
      both.texts.putAll(part.texts);
      both.functions.putAll(part.functions);
      both.levelBlocks = part.levelBlocks != null ? part.levelBlocks : both.levelBlocks;
      both.events = part.events != null ? part.events : both.events;
    }
    return both;
  }

  public Arguments with(Key key, Entries value) {
    key.require(value);
    return changed(copy -> copy.numbers.put(key, value));
  }

  public Arguments with(Key key, double... row) {
    return with(key, Matrix.row(row.clone()));
  }

  public Arguments with(Key key, String text) {
    return changed(copy -> copy.texts.put(key, text));
  }

  /** Adds the function that continues a sequence, whose blocks up to k = 0 are its numbers. */
  public Arguments with(Key key, BlockFunction function) {
    return changed(copy -> copy.functions.put(key, function));
  }

  public Arguments with(LevelBlocks blocks) {
    return changed(copy -> copy.levelBlocks = blocks);
  }

  public Arguments with(Events given) {
    return changed(copy -> copy.events = given);
  }

  public boolean has(Key key) {
    return numbers.containsKey(key) || texts.containsKey(key);
  }

  public Optional<Matrix> matrix(Key key) {
    return Optional.ofNullable(numbers.get(key)).map(Matrix::of);
  }

  public Entries entries(Key key) {
    return numbers.get(key);
  }

  public Optional<String> text(Key key) {
    return Optional.ofNullable(texts.get(key));
  }

  Optional<BlockFunction> function(Key key) {
    return Optional.ofNullable(functions.get(key));
  }

  boolean hasFunctions() {
    return !functions.isEmpty();
  }

  Optional<double[]> row(Key key) {
    return matrix(key).map(row -> row.copyOfRow(0));
  }

  Optional<int[]> integers(Key key) {
    return row(key).map(row -> Arrays.stream(row).mapToInt(value -> (int) value).toArray());
  }

  public Optional<Double> number(Key key) {
    return matrix(key).map(value -> value.get(0, 0));
  }

  Optional<Long> count(Key key) {
    return number(key).map(Arguments::asCount);
  }

  boolean flag(Key key) {
    return number(key).orElse(0.0) != 0;
  }

  static long asCount(double value) {
    return (long) Math.min(value, LARGEST_COUNT);
  }

  private Arguments changed(Consumer<Arguments> change) {
    Arguments copy = with(NONE);
    change.accept(copy);
    return copy;
  }
}
