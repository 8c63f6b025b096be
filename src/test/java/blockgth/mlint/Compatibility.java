package blockgth.mlint;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Checks that a file runs in both MATLAB and Octave: no banned syntax, and no call outside the
 * known functions. A comment "Octave only" or "MATLAB only" frees the calls of its line, and with
 * ": this whole file" those of the file.
 */
final class Compatibility {
  private static final Set<String> KEYWORDS =
      Set.of(
          "break case catch continue else elseif end for function global if otherwise parfor persistent return switch try while"
              .split(" "));

  private static final Pattern NAME = Pattern.compile("(?<![\\w.])[A-Za-z]\\w*");
  private static final Pattern ONE_HOST = Pattern.compile("% (Octave|MATLAB) only");

  /** Its first group that matches holds names that a line makes variables. */
  private static final Pattern DECLARATION =
      Pattern.compile(
          "^\\s*(?:function|persistent|global|catch)\\b(.*)|@\\(([^)]*)\\)|\\[([^=]*)\\]\\s*=(?!=)"
              + "|(?:^|;|\\b(?:par)?for\\b)\\s*(\\w+)(?:[.({][^;]*?)?\\s*(?<![=~<>])=(?!=)");

  private Compatibility() {}

  static List<String> problems(String text, Set<String> functions) {
    List<Source.Line> lines = Source.lines(text);
    Set<String> callable = new HashSet<>(functions);
    callable.addAll(KEYWORDS);
    Pattern.compile("(?m)^function (?:.*= *)?(\\w+)")
        .matcher(text)
        .results()
        .forEach(own -> callable.add(own.group(1)));
    boolean isOneHost = text.contains(" only: this whole file");
    List<String> problems = new ArrayList<>();
    for (List<Source.Line> scope : scopes(lines)) {
      if (isFunction(scope.get(0)) && !isFunction(lines.get(0))) {
        problems.add(scope.get(0).number() + ": function in a script");
      }
      Set<String> known = variables(scope);
      for (Source.Line line : scope) {
        Syntax.problems(line.code())
            .forEach(problem -> problems.add(line.number() + ": " + problem));
        if (!isOneHost && !ONE_HOST.matcher(line.comment()).find()) {
          names(line.code()).stream()
              .filter(name -> !known.contains(name) && !callable.contains(name))
              .forEach(name -> problems.add(line.number() + ": unknown function " + name));
        }
      }
    }
    return problems;
  }

  private static List<List<Source.Line>> scopes(List<Source.Line> lines) {
    List<List<Source.Line>> scopes = new ArrayList<>();
    for (Source.Line line : lines) {
      if (scopes.isEmpty() || isFunction(line)) {
        scopes.add(new ArrayList<>());
      }
      scopes.get(scopes.size() - 1).add(line);
    }
    return scopes;
  }

  private static boolean isFunction(Source.Line line) {
    return line.code().matches("\\s*function\\b.*");
  }

  private static Set<String> variables(List<Source.Line> scope) {
    Set<String> variables = new HashSet<>();
    for (Source.Line line : scope) {
      for (MatchResult match : DECLARATION.matcher(line.code()).results().toList()) {
        for (int group = 1; group <= match.groupCount(); group++) {
          String found = match.group(group) == null ? "" : match.group(group);
          variables.addAll(names(group == 3 ? found.replaceAll("[({].*[)}]", "") : found));
        }
      }
    }
    return variables;
  }

  private static List<String> names(String code) {
    return NAME.matcher(code).results().map(MatchResult::group).toList();
  }
}
