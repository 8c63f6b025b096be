package blockgth.bridge;

import static blockgth.runtime.Messages.error;

import blockgth.events.Events;
import blockgth.input.Upload;
import blockgth.linalg.Entries;
import blockgth.linalg.Matrix;
import blockgth.question.Arguments;
import blockgth.question.Key;
import blockgth.structured.dependent.LevelBlocks;
import blockgth.structured.sampling.BlockFunction;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The host's function handles, whose values Java gets by asking. Answers come in order. */
final class Handles {
  private static final Key[] QBD = {Key.DOWN, Key.LOCAL, Key.UP};

  private final Function<Reply, Supplier<Values>> host;

  Handles(Function<Reply, Supplier<Values>> host) {
    this.host = host;
  }

  BlockFunction blocks(String name) {
    return (indices, rows, cols, isProbe) -> {
      Matrix at = Matrix.row(Arrays.stream(indices).asDoubleStream().toArray());
      Reply question =
          Reply.question(name)
              .with("indices", at)
              .with("form", Matrix.row(rows, cols, isProbe ? 1 : 0));
      Values answer = host.apply(question).get();
      return new BlockFunction.Answer(Matrix.of(answer.entries("blocks").get()), answer.failure());
    };
  }

  Events events() {
    return (states, singly, isGuess) -> {
      // One array, since each costs the host a call: whether it is a guess, then the functions.
      DoubleStream form =
          DoubleStream.concat(
              DoubleStream.of(isGuess ? 1 : 0), singly.stream().mapToDouble(k -> k + 1));
      Reply question =
          Reply.question("events").with("states", states).with("form", Matrix.row(form.toArray()));
      Values answer = host.apply(question).get();
      answer.entries("singly").ifPresent(marks -> marks.forEach((i, k, mark) -> singly.set(k)));
      if (answer.failure().isPresent() && !isGuess) {
        throw answer.failure().get();
      }
      return answer.entries("table").map(Matrix::of);
    };
  }

  /** Takes the arguments, among which a QBD's constant blocks are. */
  LevelBlocks levels(Arguments given) {
    List<Optional<Entries>> constants =
        Arrays.stream(QBD)
            .map(key -> Optional.ofNullable(given.entries(key)))
            .collect(Collectors.toList());
    return new LevelBlocks(given.has(Key.QBD)) {
      @Override
      public Supplier<IntFunction<Entries>> request(int[] sources, int[] targets, boolean isProbe) {
        IntFunction<Optional<Entries>> constant =
            k -> isQbd ? constants.get(targets[k] - sources[k] + 1) : Optional.empty();
        int[] asked =
            IntStream.range(0, sources.length)
                .filter(k -> !constant.apply(k).isPresent())
                .toArray();
        Supplier<Values> answer =
            host.apply(
                Reply.question("levels")
                    .with("sources", pick(sources, asked))
                    .with("targets", pick(targets, asked))
                    .with("isProbe", Matrix.row(isProbe ? 1 : 0)));
        return () -> {
          Values values = answer.get();
          values.entries("precision").ifPresent(coarse -> precision = Matrix.of(coarse).get(0, 0));
          Matrix sizes = Matrix.of(values.entries("sizes").get());
          List<Entries> blocks = split(sizes, values);
          String[] causes = values.texts.getOrDefault("failures", "").split("\n", -1);
          return k -> {
            int place = Arrays.binarySearch(asked, k);
            int failure = place < 0 ? -1 : (int) -sizes.get(0, place) - 1;
            if (failure >= 0) {
              String cause = failure < causes.length ? causes[failure] : "failed";
              throw error(
                  "badInput.levelFailed", nameOf(sources[k], targets[k]), sources[k], cause);
            }
            return place < 0 ? constant.apply(k).get() : blocks.get(place);
          };
        };
      }
    };
  }

  private static Matrix pick(int[] levels, int[] places) {
    return Matrix.row(Arrays.stream(places).mapToDouble(k -> levels[k]).toArray());
  }

  /**
   * Cuts an answer into blocks. Each has a column of sizes: its rows, its columns, and its form.
   * That is -1 if it is listed or lies among the values in column-major order, else its number of
   * triplets; or -1 - k if it repeats block k. The rows of the n-th block that failed are given as
   * -n.
   */
  private static List<Entries> split(Matrix sizes, Values answer) {
    Optional<Matrix> values = answer.entries("values").map(Matrix::of);
    Matrix triplets = Matrix.of(answer.entries("triplets").get());
    List<Entries> blocks = new ArrayList<>();
    for (int k = 0, first = 0, stored = 0; k < sizes.cols(); k++) {
      int rows = (int) Math.max(0, sizes.get(0, k));
      int cols = (int) sizes.get(1, k);
      int form = (int) sizes.get(2, k);
      if (form >= 0) {
        Upload.Sparse block = new Upload.Sparse(rows, cols, form);
        Matrix own = triplets.columns(stored, form);
        block.append(own.copyOfRow(0), own.copyOfRow(1), own.copyOfRow(2), 0);
        blocks.add(block.finish());
        stored += form;
      } else if (form == -1 && !values.isPresent()) {
        blocks.add(rows * cols > 0 ? answer.blocks.remove() : Matrix.zeros(rows, cols));
      } else if (form == -1) {
        blocks.add(values.get().reshaped(first, cols, rows).transposed());
        first += rows * cols;
      } else {
        blocks.add(blocks.get(-2 - form));
      }
    }
    return blocks;
  }
}
