package blockgth;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Checkstyle orders the packages; this finds cycles between classes, which need no import. */
class DependencyOrderTest {
  private static final Pattern NOT_CODE =
      Pattern.compile("(?s)\"(\\\\.|[^\"\\\\])*\"|/\\*.*?\\*/|//[^\\n]*");
  private static final Pattern TYPE = Pattern.compile("(?<![\\w.])[A-Z]\\w*");

  @Test
  void noClassDependsOnOneThatDependsOnIt() throws IOException {
    Map<String, Set<String>> uses = new TreeMap<>();
    try (Stream<Path> all = Files.walk(Path.of("src/main/java"))) {
      for (Path file : all.filter(Files::isRegularFile).toList()) {
        String code = NOT_CODE.matcher(Files.readString(file)).replaceAll(" ");
        uses.put(
            file.getFileName().toString().replace(".java", ""),
            TYPE.matcher(code).results().map(MatchResult::group).collect(Collectors.toSet()));
      }
    }
    assertTrue(uses.get("Racm").contains("ReturnPaths"));
    assertEquals(Set.of(), inCycles(uses));
  }

  @Test
  void aCycleIsFound() {
    assertEquals(
        Set.of("A", "B"),
        inCycles(
            Map.of("A", Set.of("B"), "B", Set.of("A", "C"), "C", Set.of("C"), "D", Set.of("A"))));
  }

  private static Set<String> inCycles(Map<String, Set<String>> uses) {
    Set<String> left = new TreeSet<>(uses.keySet());
    for (int before = -1; before != left.size(); ) {
      before = left.size();
      Set<String> all = Set.copyOf(left);
      left.removeIf(
          own ->
              all.stream().noneMatch(other -> !other.equals(own) && uses.get(own).contains(other))
                  || all.stream()
                      .noneMatch(other -> !other.equals(own) && uses.get(other).contains(own)));
    }
    return left;
  }
}
