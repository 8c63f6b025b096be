package blockgth.host;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** Runs a process as a new user would: in another folder, and with no JAVA_HOME. */
final class Command {
  static final Path ROOT = Path.of("").toAbsolutePath();
  static final String NAME = "blockgth-" + System.getProperty("version");

  /** Code that puts the checkout's functions and the test scenarios on the path. */
  static final String CHECKOUT =
      "addpath(fullfile(getenv('BLOCKGTH_ROOT'), 'matlab'),"
          + " fullfile(getenv('BLOCKGTH_ROOT'), 'src', 'test', 'matlab'));";

  /** Only turns a hang into a failure. */
  private static final int PATIENCE_MINUTES = 10;

  private Command() {}

  static Process start(Path folder, Map<String, String> environment, String... command)
      throws IOException {
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().remove("JAVA_HOME");
    builder.environment().put("BLOCKGTH_ROOT", ROOT.toString());
    builder.environment().putAll(environment);
    Process process = builder.redirectErrorStream(true).start();
    CompletableFuture.delayedExecutor(PATIENCE_MINUTES, TimeUnit.MINUTES)
        .execute(process::destroyForcibly);
    return process;
  }

  /** Returns all that the process printed, after asserting how it ended. */
  static String finish(Process process, int status) throws IOException, InterruptedException {
    process.getOutputStream().close();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(status, process.waitFor(), output);
    return output;
  }

  static String run(Path folder, String... command) throws IOException, InterruptedException {
    return finish(start(folder, Map.of(), command), 0);
  }

  static String octave(Path folder, Map<String, String> environment, String code)
      throws IOException, InterruptedException {
    return finish(start(folder, environment, "octave-cli", "-qfH", "--eval", code), 0);
  }

  /** Returns an environment in which a shell script stands for the named command. */
  static Map<String, String> withScript(Path folder, String name, String script)
      throws IOException {
    Path file = Files.createDirectories(folder.resolve("shims/bin")).resolve(name);
    assertTrue(Files.writeString(file, "#!/bin/sh\n" + script + "\n").toFile().setExecutable(true));
    return Map.of("PATH", file.getParent() + ":" + System.getenv("PATH"));
  }

  /** Asserts that the output has the last row of the paper's table, with the true errors. */
  static void assertPaperTable(String output) {
    assertTrue(
        output.matches("(?s).* 200  0.062339324  0.062187111 .* 0.077800853  0.077660297 .*"),
        output);
  }
}
