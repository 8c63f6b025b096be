package blockgth.events;

import blockgth.linalg.Matrix;
import blockgth.linalg.Vectors;
import blockgth.runtime.Memory;
import java.util.Arrays;

/** Distinct states, each a row of integers, numbered in the order in which they were added. */
final class StateTable {
  final int width;
  private int[] values;

  /** Open addressing: a state's number plus 1, or 0. */
  private int[] slots = new int[64];

  private int count;

  StateTable(int width) {
    this.width = width;
    values = new int[width * slots.length / 2];
  }

  int count() {
    return count;
  }

  int get(int state, int coordinate) {
    return values[state * width + coordinate];
  }

  int[] read(int state, int[] into) {
    System.arraycopy(values, state * width, into, 0, width);
    return into;
  }

  /** Returns a state's number, or -1. */
  int find(int[] state) {
    return slots[slotOf(state, 0)] - 1;
  }

  /** Returns a state's number, which is the next one if it is new. */
  int add(int[] state) {
    int slot = slotOf(state, 0);
    if (slots[slot] > 0) {
      return slots[slot] - 1;
    }
    System.arraycopy(state, 0, values, count * width, width);
    slots[slot] = ++count;
    if (2 * count == slots.length) {
      Memory.requireArray(slots.length * (1.0 + width), "Listing the states");
      values = Arrays.copyOf(values, 2 * values.length);
      slots = new int[2 * slots.length];
      for (int known = 0; known < count; known++) {
        slots[slotOf(values, known * width)] = known + 1;
      }
    }
    return count - 1;
  }

  Matrix toMatrix() {
    return toMatrix(Vectors.range(0, count));
  }

  /** Returns the given states as the rows of a matrix. */
  Matrix toMatrix(int[] numbers) {
    Matrix rows = Matrix.zeros(numbers.length, width);
    Arrays.setAll(rows.data, at -> get(numbers[at / width], at % width));
    return rows;
  }

  private int slotOf(int[] source, int from) {
    long hash = 0;
    for (int k = 0; k < width; k++) {
      hash = (hash + source[from + k]) * 0x9E3779B97F4A7C15L; // Fibonacci hashing.
      hash ^= hash >>> 32;
    }
    int slot = (int) hash & (slots.length - 1);
    while (slots[slot] > 0 && !holds(slots[slot] - 1, source, from)) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }

  private boolean holds(int state, int[] source, int from) {
    for (int k = 0; k < width; k++) {
      if (get(state, k) != source[from + k]) {
        return false;
      }
    }
    return true;
  }
}
