package blockgth.host;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The jar as Java users get it. */
class JarIT {
  private static final String BASE =
      Command.ROOT.resolve("target").resolve(Command.NAME).toString();
  private static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();
  private static final int JAVA_8 = 52;

  @TempDir private Path folder;

  @Test
  void everyClassIsJava8AndTheNoticesAreIn() throws Exception {
    try (ZipFile jar = new ZipFile(BASE + ".jar")) {
      for (ZipEntry entry : Collections.list(jar.entries())) {
        if (entry.getName().endsWith(".class")) {
          assertTrue(jar.getInputStream(entry).readNBytes(8)[7] <= JAVA_8, entry.getName());
        }
      }
      assertNotNull(jar.getEntry("dev/ludovic/netlib/blas/JNIBLAS.class"));
      assertNotNull(jar.getEntry("META-INF/NOTICE"));
    }
  }

  @Test
  void sourcesAndJavadocOfThePublicPackages() throws Exception {
    try (ZipFile sources = new ZipFile(BASE + "-sources.jar");
        ZipFile javadoc = new ZipFile(BASE + "-javadoc.jar")) {
      assertNotNull(sources.getEntry("blockgth/Mg1Chain.java"));
      assertNotNull(javadoc.getEntry("blockgth/Mg1Chain.html"));
      assertNull(javadoc.getEntry("blockgth/linalg/Matrix.html"));
    }
  }

  @Test
  void theManualsProgramPrintsWhatItSays() throws Exception {
    Matcher blocks =
        Pattern.compile("(?s)```java\n(.*?)```.*?```text\n(.*?)```")
            .matcher(Files.readString(Path.of("docs/java.md")));
    assertTrue(blocks.find());
    Files.writeString(folder.resolve("Example.java"), blocks.group(1));
    assertEquals(blocks.group(2), Command.run(folder, JAVA, "-cp", BASE + ".jar", "Example.java"));
  }

  @Test
  void theJarAlonePrintsThePapersTable() throws Exception {
    String example = Command.ROOT.resolve("examples/PrintPaperTable.java").toString();
    String table = Command.run(folder, JAVA, "-cp", BASE + ".jar", example);
    assertTrue(table.contains(" 200  0.062339324  0.062187111 "), table);
  }

  @Test
  void theEngineExampleExplainsAMissingMatlab() throws Exception {
    String example = Command.ROOT.resolve("examples/SolveInWorkspace.java").toString();
    Map<String, String> environment = Map.of("MATLAB_ROOT", folder.toString());
    Process process =
        Command.start(folder, environment, JAVA, "-cp", BASE + ".jar", example, "queue", "P");
    assertTrue(Command.finish(process, 1).startsWith("blockgth:noMatlab: "));
  }
}
