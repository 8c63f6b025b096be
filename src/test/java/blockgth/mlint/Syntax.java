package blockgth.mlint;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Finds syntax that only one of MATLAB and Octave accepts, in a line without its literals. */
final class Syntax {
  private static final Map<String, String> BANNED =
      Map.of(
          "#", "# comment",
          "\"", "double-quoted string",
          "!", "! for ~",
          "\\*\\*", "** for ^",
          "\\+\\+|--|[-+*/^|&]=", "operator that assigns",
          "\\\\\\s*$", "backslash as continuation",
          "\\b(end(if|for|while|function|switch|parfor|_try_catch|_unwind_protect))\\b",
              "named end",
          "^\\s*(do|until|unwind_protect\\w*|arguments)\\b", "block that one host lacks",
          "(?<!\\w)_", "name that starts with _",
          "^\\s*(persistent|global)\\b[^;]*=", "declaration with a value");

  private static final Pattern VECTOR_IN_MESSAGE =
      Pattern.compile("\\b(error|warning)\\(.*,\\s*size\\([\\w.{}]+\\)\\s*[,)]");

  private Syntax() {}

  static List<String> problems(String code) {
    List<String> problems = new ArrayList<>();
    BANNED.forEach(
        (pattern, name) -> {
          if (Pattern.compile(pattern).matcher(code).find()) {
            problems.add(name);
          }
        });
    if (VECTOR_IN_MESSAGE.matcher(code).find()) {
      problems.add("vector passed to a message, which MATLAB refuses");
    }
    Deque<Boolean> mayBeIndexed = new ArrayDeque<>();
    int assignments = 0;
    String padded = " " + code + "  ";
    for (int at = 1; at <= code.length(); at++) {
      char before = padded.charAt(at - 1);
      char next = padded.charAt(at);
      boolean isIndexed = "({".indexOf(padded.charAt(at + 1)) >= 0;
      if ("([{".indexOf(next) >= 0) {
        boolean isCellIndex = next == '{' && String.valueOf(before).matches("[\\w)}]");
        mayBeIndexed.push(isCellIndex || (next == '(' && (before == '@' || before == '.')));
      } else if (")]}'".indexOf(next) >= 0) {
        boolean allowed = next != '\'' && !mayBeIndexed.isEmpty() && mayBeIndexed.pop();
        if (isIndexed && !allowed) {
          problems.add("index into a result");
        }
      } else if (next == '=' && "=~<>!".indexOf(before) < 0 && padded.charAt(at + 1) != '=') {
        if (++assignments > 1 || !mayBeIndexed.isEmpty()) {
          problems.add("assignment used as a value");
        }
      } else if ((next == ';' || next == ',') && mayBeIndexed.isEmpty()) {
        assignments = 0;
      }
    }
    return problems;
  }
}
