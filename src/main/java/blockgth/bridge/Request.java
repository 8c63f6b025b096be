package blockgth.bridge;

import blockgth.finite.FiniteModel;
import blockgth.finite.Validation;
import blockgth.linalg.Entries;
import blockgth.linalg.Matrix;
import blockgth.linalg.Vectors;
import blockgth.runtime.Warnings;
import blockgth.structured.Blocks;
import blockgth.structured.Depth;
import blockgth.structured.Extent;
import blockgth.structured.Gim1Model;
import blockgth.structured.Mg1Model;
import blockgth.structured.Sequence;
import blockgth.structured.Tail;
import java.util.Map;
import java.util.Optional;

/** The named arguments of one call, decoded into the core's types. */
final class Request {
  /** A smaller matrix is cheaper to copy than to send again after an overwriting solve. */
  private static final int SMALLEST_EXPENDABLE = 300;

  final Warnings warnings = new Warnings();
  private final Map<String, Entries> arguments;

  Request(Map<String, Entries> arguments) {
    this.arguments = arguments;
  }

  boolean has(String name) {
    return arguments.containsKey(name);
  }

  Optional<Matrix> optional(String name) {
    return Optional.ofNullable(arguments.get(name)).map(Entries::dense);
  }

  Matrix matrix(String name) {
    return arguments.get(name).dense();
  }

  /** Returns an argument that was sent as a row. */
  Optional<double[]> row(String name) {
    return optional(name).map(row -> row.copyOfRow(0));
  }

  double number(String name, double otherwise) {
    return has(name) ? matrix(name).get(0, 0) : otherwise;
  }

  long count(String name, long otherwise) {
    return asCount(number(name, (double) otherwise));
  }

  /** Caps a count. Larger ones than this limit fit nowhere, and sums of them stay exact. */
  static long asCount(double value) {
    return (long) Math.min(value, 1e15);
  }

  FiniteModel finite() {
    Entries matrix = arguments.get("P");
    boolean expendable = matrix.rows() >= SMALLEST_EXPENDABLE && !has("keep");
    return FiniteModel.of(matrix, "P", validation(), expendable);
  }

  Blocks blocks() {
    return Blocks.of(sequence("A"), validation());
  }

  Mg1Model mg1() {
    Optional<Sequence> b = has("B") ? Optional.of(sequence("B")) : Optional.empty();
    return Mg1Model.of(sequence("A"), b, optional("Boundary"), validation());
  }

  Gim1Model gim1() {
    return Gim1Model.of(sequence("A"), optional("B"), optional("Boundary"), validation());
  }

  Extent extent() {
    return has("Levels")
        ? Extent.levels(count("Levels", 0))
        : Extent.tolerance(
            number("Tol", Extent.DEFAULT_TOLERANCE), count("MaxLevels", Extent.DEFAULT_CAP));
  }

  Depth depth() {
    return has("Depth")
        ? Depth.fixed(count("Depth", 0), rate())
        : Depth.tolerance(number("Tol", 0), count("MaxDepth", Depth.DEFAULT_CAP), rate());
  }

  double rate() {
    return number("Rate", Double.NaN);
  }

  /** Returns how many outputs after the distribution and its info were asked for. */
  int matrices() {
    return (int) count("matrices", 0);
  }

  private Validation validation() {
    // A chain struct gave its warnings when it was built.
    return new Validation(
        number("precision", Vectors.EPS), has("checked") ? new Warnings() : warnings);
  }

  private Sequence sequence(String name) {
    Tail tail = Tail.none();
    if (has("Alpha")) {
      tail = Tail.pareto(number("Alpha", 0));
    } else if (has("lumped" + name)) {
      tail = Tail.lumped(optional("Mean" + name), "Mean" + name);
    } else if (has("reliable" + name)) {
      tail = Tail.negligibleAfter((int) count("reliable" + name, 0));
    }
    String shown = has("qbd") ? (name.equals("A") ? "[down local up]" : "[Level0 Up0]") : name;
    return new Sequence(shown, matrix(name), tail);
  }
}
