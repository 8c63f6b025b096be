package blockgth.structured;

import blockgth.linalg.Matrix;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;

/** The outcome of a solve: its method, and the fields that the method fills. */
public final class Solution {
  private final String method;
  private final Map<Field, Matrix> fields = new EnumMap<>(Field.class);

  Solution(String method) {
    this.method = method;
  }

  /** Starts the outcome for a distribution over a level 0 and equal levels above it. */
  static Solution of(String method, double[] pi, int firstSize, int size) {
    return new Solution(method)
        .with(Field.PROBABILITIES, Matrix.row(pi))
        .with(Field.LEVEL_SIZES, Matrix.row(firstSize, size));
  }

  /** Returns the name of the method. */
  public String method() {
    return method;
  }

  /** Returns all fields, numbers as 1 by 1 matrices. The level sizes are those of 0 and 1. */
  public Map<Field, Matrix> fields() {
    return Collections.unmodifiableMap(fields);
  }

  /** Returns a field that this method fills. */
  public Matrix matrix(Field field) {
    return fields.get(field);
  }

  /** Returns a number, or NaN if this method does not give it. */
  public double number(Field field) {
    return fields.containsKey(field) ? fields.get(field).get(0, 0) : Double.NaN;
  }

  /** Takes over some fields of another solution, and returns this. */
  public Solution with(Solution other, Field... wanted) {
    for (Field field : wanted) {
      fields.put(field, other.matrix(field));
    }
    return this;
  }

  Solution with(Field field, Matrix value) {
    fields.put(field, value);
    return this;
  }

  Solution with(Field field, double value) {
    return with(field, Matrix.row(value));
  }
}
