package blockgth.mlint;

import java.util.ArrayList;
import java.util.List;

/** Splits MATLAB code into logical lines, with comments set apart and char literals emptied. */
final class Source {
  /** A line with its continuations. */
  record Line(int number, String code, String comment) {}

  private Source() {}

  static List<Line> lines(String text) {
    List<Line> lines = new ArrayList<>();
    StringBuilder code = new StringBuilder();
    boolean inBlockComment = false;
    int number = 0;
    for (String line : text.lines().toList()) {
      number++;
      inBlockComment |= line.strip().equals("%{");
      String rest = inBlockComment ? "" : strip(line, code);
      inBlockComment &= !line.strip().equals("%}");
      if (!rest.startsWith("...")) {
        lines.add(new Line(number, code.toString(), rest));
        code.setLength(0);
      }
    }
    return lines;
  }

  /** Appends a line's code, and returns its comment or continuation. */
  private static String strip(String line, StringBuilder code) {
    for (int at = 0; at < line.length(); at++) {
      char next = line.charAt(at);
      if (next == '%' || line.startsWith("...", at)) {
        return line.substring(at);
      } else if (next != '\'') {
        code.append(next);
      } else if (at > 0 && line.substring(at - 1, at).matches("[\\w.)\\]}']")) {
        code.append('\'');
      } else {
        do {
          at = line.indexOf('\'', at + 1) < 0 ? line.length() : line.indexOf('\'', at + 1) + 1;
        } while (line.startsWith("'", at));
        code.append("''");
        at--;
      }
    }
    return "";
  }
}
