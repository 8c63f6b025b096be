package blockgth.host;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What needs an Octave process of its own: a signal, a heap, a missing JVM, a first call. */
@Tag("octave")
class OctaveProcessIT {
  @TempDir private Path folder;

  @ParameterizedTest
  @CsvSource({
    "refusesWhatCannotFit,128",
    "truncatesAMillion,512",
    "solvesThePaper,256",
    "keepsRoomForLevelZeroAlone,256",
    "solvesAMillion,512",
    "countsServersByPhase,512",
    "leaksNothing,64"
  })
  void inASmallHeap(String scenario, int megabytes) throws Exception {
    Map<String, String> heap = Map.of("JAVA_TOOL_OPTIONS", "-Xmx" + megabytes + "m");
    assertEquals(
        "", Command.octave(folder, heap, Command.CHECKOUT + "processScenario " + scenario));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "firstCallChangesNothing",
        "backslashStillWorks",
        "aCallbackMayCallWhileAnotherCallWaits",
        "theJarIsNotHeldOpen",
        "outsideOctaveTheKernelIsJava",
        "workersLoadTheJarAfterTheParentDid"
      })
  void inAFreshProcess(String scenario) throws Exception {
    assertEquals(
        "", Command.octave(folder, Map.of(), Command.CHECKOUT + "processScenario " + scenario));
  }

  @Test
  void clearAllIsHarmless() throws Exception {
    String solve = "blockGTH(ones(99) / 99); info = blockgthInfo(); fprintf('%d ', info.threads);";
    String code = Command.CHECKOUT + solve + "clear all; clear functions;" + solve;
    assertEquals("3 3 ", Command.octave(folder, Map.of("BLOCKGTH_THREADS", "3"), code));
  }

  @Test
  void loadsBesideTheStatFunctionOfSmcSolver() throws Exception {
    Files.writeString(folder.resolve("stat.m"), "function p = stat(P)\np = 1;\nend\n");
    String code = Command.CHECKOUT + "disp(qbdStationary(2, -3, 1, 'Levels', 0))";
    assertTrue(Command.octave(folder, Map.of(), code).endsWith("0.5000\n"));
  }

  @Test
  void withoutAJvmTheErrorSaysWhatToDo() throws Exception {
    String output =
        Command.octave(folder, Map.of("JAVA_HOME", folder.toString()), reportOf(Command.CHECKOUT));
    assertTrue(output.matches("(?s)blockgth:noJava.*-nojvm.*parpool.*OpenJDK.*"), output);
  }

  @ParameterizedTest
  @CsvSource({"-Xmx8gb,Invalid maximum heap size", "-Xmx1k,Too small maximum heap"})
  void theComplaintOfTheJvmIsPassedOn(String option, String complaint) throws Exception {
    String output =
        Command.octave(folder, Map.of("JAVA_TOOL_OPTIONS", option), reportOf(Command.CHECKOUT));
    assertTrue(
        output.startsWith("blockgth:noJava")
            && output.contains(complaint)
            && !output.contains("JRE"),
        output);
  }

  /** The homes are stand-ins, so this shows which options are chosen, and not that Java starts. */
  @ParameterizedTest
  @CsvSource({"1.8.0_202,false,false", "11.0.2,true,false", "17.0.1,false,false", "25,true,true"})
  void onlyAJavaThatKnowsNativeAccessIsGivenIt(String version, boolean hasModules, boolean isGiven)
      throws Exception {
    Path lib = Files.createDirectories(folder.resolve("home/lib"));
    Files.writeString(lib.resolve(hasModules ? "modules" : "rt.jar"), "");
    Files.writeString(lib.resolveSibling("release"), "JAVA_VERSION=\"" + version + "\"\n");
    Files.copy(
        Command.ROOT.resolve("matlab/private/javaPrepareOctave.m"),
        folder.resolve("javaPrepareOctave.m"));
    String options =
        Command.octave(
            folder,
            Map.of("JAVA_HOME", lib.getParent().toString()),
            "restore = javaPrepareOctave(); disp(getenv('JAVA_TOOL_OPTIONS')); clear restore");
    assertTrue(options.contains("-Xss8m"), options);
    assertEquals(isGiven, options.contains("--enable-native-access"), options);
  }

  @Test
  void aSplitHeapLimitsOneArray() throws Exception {
    Map<String, String> asJava8 = Map.of("JAVA_TOOL_OPTIONS", "-Xmx256m -XX:+UseParallelGC");
    assertEquals(
        "",
        Command.octave(folder, asJava8, Command.CHECKOUT + "processScenario namesTheLargestArray"));
  }

  @Test
  void findsJavaBehindAWrapperScript() throws Exception {
    Map<String, String> path =
        Command.withScript(
            folder, "java", "exec '" + System.getProperty("java.home") + "/bin/java' \"$@\"");
    assertEquals("1\n", Command.octave(folder, path, Command.CHECKOUT + "disp(blockGTH(1))"));
  }

  @Test
  void runGivesMatlabAScriptWithAValidName() throws Exception {
    Map<String, String> path =
        Command.withScript(folder, "matlab", "exec octave-cli -qfH --eval \"$2\"");
    Files.writeString(folder.resolve("my-model.m"), "disp(mfilename()); disp(exist('my-model.m'))");
    Process run =
        Command.start(folder, path, Command.ROOT.resolve("bin/run").toString(), "my-model.m");
    assertEquals("blockgthScript\n2\n", Command.finish(run, 0));
  }

  @Test
  void withoutTheJarTheErrorSaysHowToBuildIt() throws Exception {
    Command.run(folder, "cp", "-r", Command.ROOT.resolve("matlab").toString(), ".");
    String output = Command.octave(folder, Map.of(), reportOf("addpath('matlab');"));
    assertTrue(output.matches("(?s)blockgth:noJava.*mvn package.*"), output);
    Files.writeString(folder.resolve("matlab/blockgth-0.1.jar"), "cut short");
    output = Command.octave(folder, Map.of(), reportOf("addpath('matlab');"));
    assertTrue(output.matches("(?s)blockgth:noJava.*could not load.*"), output);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "racm(vacationQueue(), 10, 100000, 'Progress', true)",
        "mg1Stationary(vacationQueue(), 'Levels', 2e6, 'Progress', true)",
        "transientDistribution(sparse(1:1e5, [2:1e5 1], 1), 1, 9e4, 'Progress', true)",
        "qbdStationary(@(n) n, @(n) -n - 9e5, @(n) 9e5, 'Progress', true)",
        "eventStationary([0 0], {9e3, [1 0]; @(x) x(:, 1), [-1 1]; @(x) x(:, 2), [0 -1]},"
            + " 'Progress', true)",
        "queueLength({[-1.001 .001; .001 -.001], [1 0; 0 0]}, timeLaw('pareto', 'Shape', 2),"
            + " 'Progress', true)",
        "blockgthSettings('Kernel', 'java'); blockGTH(ones(7000) / 7000, 'Progress', true)"
      })
  void ctrlCStopsTheWorkAndTheNextCallSolves(String work) throws Exception {
    Process octave =
        Command.start(folder, Map.of(), "octave-cli", "-qfH", "--interactive", "--no-line-editing");
    BufferedReader output = octave.inputReader();
    Writer input = octave.outputWriter();
    input.append(Command.CHECKOUT).append(work).append("; disp('ran to its end')\n").flush();
    readUntil(output, ".*(racm|Length|Stationary|Distribution|blockGTH): .*");
    Command.run(folder, "sh", "-c", "kill -INT " + octave.pid());
    input.append("processScenario isIdleAndUsable; disp('usable')\n").close();
    String rest = String.join("\n", output.lines().toList());
    assertTrue(rest.contains("usable") && !rest.contains("ran to its end"), rest);
    assertEquals(0, octave.waitFor());
  }

  private static String reportOf(String setup) {
    return setup + "try, blockGTH(1), catch e, disp([e.identifier e.message]), end";
  }

  private static void readUntil(BufferedReader output, String pattern) throws IOException {
    for (String line = ""; !line.matches(pattern); ) {
      assertTrue(!line.contains("error") && !line.contains("ran to its end"), line);
      line = output.readLine();
      assertNotNull(line, "Octave ended");
    }
  }
}
