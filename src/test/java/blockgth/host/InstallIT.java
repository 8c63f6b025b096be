package blockgth.host;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Each way to get BlockGTH solves a model of each kind, outside the checkout and under a space. */
@Tag("octave")
class InstallIT {
  private static final String EXAMPLE =
      "run(fullfile(fileparts(which('blockGTH')), 'examples', 'paperTable.m'));Q = eventChain([0"
          + " 0], {@(x) x(:, 1) < 60, [1 0]; @(x) 2 * (x(:, 1) > 0), [-1 0]; @(x) x(:, 2) < 60, [0"
          + " 1]; @(x) 2 * (x(:, 2) > 0), [0 -1]});assert(issparse(Q)); assert(min(blockGTH(Q)),"
          + " 2^-122, -1e-12);assert(hittingTime([-1 1 0; 2 -3 1; 0 0 0]), [4; 3; 0],"
          + " -1e-14);assert(qbdStationary(@(n) n, @(n) -n - 1, @(n) 1)(1), exp(-1),"
          + " -1e-12);assert(eventStationary(0, {1, 1; @(n) 2 * (n > 0), -1})(9), 2^-9,"
          + " -1e-12);assert(queueLength(0.8, timeLaw('lognormal', 'CV', 2), 'Levels', 1)(2),"
          + " 0.120920895015697, -1e-12);assert(waitingTime(1, 2, 100), exp(-100) / 2, -1e-12);info"
          + " = blockgthInfo(); disp(['blockgth-' info.version]); assert(~exist('MG1_CR'));";

  private Path folder;

  @BeforeEach
  void makeFolder(@TempDir Path temporary) throws IOException {
    folder = Files.createDirectory(temporary.resolve("my models"));
  }

  @Test
  void zip() throws Exception {
    unzip(".zip");
    assertSolves("addpath([pwd '/" + Command.NAME + "']);");
    String compatAlone =
        "addpath('"
            + Command.NAME
            + "/compat'); p = path; disp(MG1_CR([.2 .4 .4])); assert(p, path);";
    assertEquals("0.5000\n", Command.octave(folder, Map.of(), compatAlone));
  }

  @Test
  void filesOfTheMatlabToolbox() throws Exception {
    unzip(".mltbx");
    assertSolves("addpath([pwd '/fsroot']);");
  }

  @Test
  void theHelpBrowserFindsEveryPageAndEveryLinkLeadsSomewhere() throws Exception {
    unzip(".mltbx");
    DocumentBuilder xml = DocumentBuilderFactory.newInstance().newDocumentBuilder();
    Path root = folder.resolve("fsroot");
    Path pages =
        root.resolve(
            xml.parse(root.resolve("info.xml").toFile())
                .getElementsByTagName("help_location")
                .item(0)
                .getTextContent());
    NodeList items =
        xml.parse(pages.resolve("helptoc.xml").toFile()).getElementsByTagName("tocitem");
    assertEquals(
        1 + files(Path.of("docs")).stream().filter(name -> name.endsWith(".md")).count(),
        items.getLength());
    for (int k = 0; k < items.getLength(); k++) {
      Path page = pages.resolve(((Element) items.item(k)).getAttribute("target"));
      Matcher link =
          Pattern.compile("(?:href|src)=\"([^\"#:]*)(?:#([^\"]*))?\"")
              .matcher(Files.readString(page));
      while (link.find()) {
        Path target = link.group(1).isEmpty() ? page : pages.resolve(link.group(1));
        assertTrue(
            Files.exists(target)
                && (link.group(2) == null
                    || Files.readString(target).contains("id=\"" + link.group(2) + "\"")),
            page + ": " + link.group());
      }
    }
  }

  @Test
  void octavePackage() throws Exception {
    Files.copy(built(".tar.gz"), folder.resolve("package.tar.gz"));
    String own = "pkg('prefix', [pwd '/p'], [pwd '/p']); pkg('local_list', [pwd '/list']);";
    Command.octave(folder, Map.of(), own + "pkg install -local package.tar.gz");
    assertSolves(own + "pkg load blockgth;");
    unzip(".zip");
    assertEquals(
        files(folder.resolve(Command.NAME)), files(folder.resolve("p").resolve(Command.NAME)));
  }

  @Test
  void cloneAndOneCommand() throws Exception {
    // A repository of the working files, so that changes count before they are committed.
    String origin = folder.resolve("origin.git").toString();
    Command.run(folder, "git", "init", "-q", "--bare", origin);
    String git =
        "git --git-dir=\"$0\" --work-tree=. -c user.name=test -c user.email=test@example.invalid";
    Command.run(Command.ROOT, "sh", "-c", git + " add -A && " + git + " commit -qm test", origin);
    Command.run(folder, "git", "clone", "-q", "file://" + origin, "clone");
    Command.assertPaperTable(Command.run(folder, "clone/bin/run"));
    Files.writeString(folder.resolve("my script.m"), "disp(blockGTH([0 1; 1 0]))");
    String output = Command.run(folder, "clone/bin/run", "my script.m");
    assertTrue(output.contains("0.5000   0.5000"), output);
    assertFalse(output.contains("Building"), output);
  }

  private void assertSolves(String setup) throws Exception {
    String output = Command.octave(folder, Map.of(), setup + EXAMPLE);
    Command.assertPaperTable(output);
    assertTrue(output.contains(Command.NAME), output);
  }

  private void unzip(String extension) throws Exception {
    Command.run(folder, "unzip", "-q", built(extension).toString());
  }

  private static Path built(String extension) {
    return Command.ROOT.resolve("target").resolve(Command.NAME + extension);
  }

  private static List<String> files(Path top) throws IOException {
    try (Stream<Path> all = Files.walk(top)) {
      return all.filter(Files::isRegularFile)
          .map(file -> top.relativize(file).toString())
          .filter(name -> !name.startsWith("packinfo") && !name.endsWith("doc-cache"))
          .sorted()
          .toList();
    }
  }
}
