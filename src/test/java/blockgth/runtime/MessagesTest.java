package blockgth.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The catalogue fits the code, and each front door reads it in its own words. */
class MessagesTest {
  private static final Pattern CALL =
      Pattern.compile("(?:error|text|warnings\\s*\\.add)\\(\\s*\"(\\w+\\.\\w+)\"");

  private final Properties texts = new Properties();
  private final StringBuilder source = new StringBuilder();

  MessagesTest() throws IOException {
    try (Reader in =
            Files.newBufferedReader(Path.of("src/main/resources/blockgth/messages.properties"));
        Reader parts =
            Files.newBufferedReader(Path.of("src/main/resources/blockgth/phrases.properties"));
        Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
      texts.load(in);
      texts.load(parts);
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        source.append(Files.readString(file));
      }
    }
  }

  @Test
  void everyCallGivesAsManyFactsAsItsTextHasSlots() {
    List<MatchResult> calls = CALL.matcher(source).results().toList();
    assertTrue(calls.size() > 100);
    for (MatchResult call : calls) {
      String text = texts.getProperty(call.group(1), "no such key {}{}{}{}{}{}{}{}{}");
      assertEquals(
          factsAfter(call.end()),
          Pattern.compile("\\{#?}").matcher(text).results().count(),
          call.group(1));
    }
  }

  @Test
  void everyTextIsUsed() {
    for (String key : texts.stringPropertyNames()) {
      String name = key.substring(key.indexOf('.') + 1);
      boolean isComposed =
          key.matches("(cure|slip|name|range)\\..*")
              && (source.indexOf("\"" + name + "\"") >= 0
                  || (name.matches("[A-Z_]+") && source.indexOf(name) >= 0));
      assertTrue(isComposed || source.indexOf("\"" + key + "\"") >= 0, key);
    }
  }

  @Test
  void aJavaCallerIsToldOfNoOptionOfTheToolbox() {
    // Only the toolbox names a method by a word.
    texts.stringPropertyNames().stream()
        .filter(key -> !key.equals("badOption.method"))
        .forEach(
            key -> {
              String text = Wording.JAVA.of(Messages.text(key));
              assertFalse(Pattern.compile("'[A-Z]|blockGTH|\\[\\[").matcher(text).find(), text);
            });
  }

  private long factsAfter(int place) {
    String rest =
        source.substring(place, source.indexOf(";\n", place) + 1).replaceAll("\"[^\"]*\"", "");
    long facts = 0;
    for (int at = 0, depth = 1; depth > 0; at++) {
      depth += rest.charAt(at) == '(' ? 1 : rest.charAt(at) == ')' ? -1 : 0;
      facts += depth == 1 && rest.charAt(at) == ',' ? 1 : 0;
    }
    return facts;
  }
}
