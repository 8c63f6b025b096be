package blockgth.mlint;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CompatibilityTest {
  private static final Set<String> KNOWN = Set.of("f", "x", "a");

  @Test
  void everyFileRunsInBothHosts() throws IOException {
    List<Path> files;
    try (Stream<Path> all = Files.walk(Path.of(""))) {
      files =
          all.filter(file -> file.toString().endsWith(".m") && !file.startsWith("target")).toList();
    }
    assertTrue(files.contains(Path.of("matlab", "blockGTH.m")));
    String common = Files.readString(Path.of("src/test/matlab/data/commonFunctions.txt"));
    Set<String> functions = new HashSet<>(List.of(common.split("\\s+")));
    files.forEach(file -> functions.add(file.getFileName().toString().replace(".m", "")));
    List<String> problems = new ArrayList<>();
    for (Path file : files) {
      Compatibility.problems(Files.readString(file), functions)
          .forEach(problem -> problems.add(file + ":" + problem));
    }
    assertEquals("", String.join("\n", problems));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x = 1; # note",
        "x = 2 ** 3;",
        "x = \"a\";",
        "if x, endif",
        "for x = 1, endfor",
        "unwind_protect",
        "do\nuntil x",
        "x = f(x)(2);",
        "x = [1 2](2);",
        "x = {1}{1};",
        "x = 'ab'(1);",
        "x = f(x){1};",
        "a = x = 1;",
        "f(a = 1);",
        "_a = 1;",
        "printf('a');",
        "x = rows(a);",
        "x += 1;",
        "x++;",
        "error('a:b', '%d %d', size(x));  % Octave only",
        "x = a != 1;",
        "x = !a;",
        "persistent x = 1",
        "x = string(a);",
        "x = contains(a, a);",
        "x = @columns;",
        "x = 1;\nfunction g()\nend",
        "function g()\nrows = 1;\nend\nfunction h()\nx = rows(1);\nend"
      })
  void catchesWhatOnlyOneHostAccepts(String code) {
    assertFalse(Compatibility.problems(code, KNOWN).isEmpty());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x = 'it''s # \"fine\" % f(x)(2)';", "x = [a' a.' 'b!'];  % printf", "x = a{1}(2);",
        "x = a.(x)(2).y;", "g = @(y)(y + 1e-3);", "[p, q] = f(x == 1, ... rows\n a ~= 2); x = p;",
        "%{\nx += 1\n%}", "pkg('list');  % Octave only", "for k = 1:2\ny(k) = k;\nend"
      })
  void acceptsWhatBothDo(String code) {
    assertEquals(List.of(), Compatibility.problems(code, KNOWN));
  }
}
