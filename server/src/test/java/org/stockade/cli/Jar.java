package org.stockade.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.stockade.Fixtures;

/** The built jar, alone in a folder with its own home and temporary files. */
public record Jar(Path folder, String heap) {
  /** The exit code, and standard output with standard error. */
  public record Run(int exitCode, String output) {}

  public static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();

  public ProcessBuilder command(String... args) throws IOException {
    Path jar = folder.resolve("stockade.jar");
    if (!Files.exists(jar)) {
      Files.copy(Fixtures.PROJECT.resolve("server/target/stockade.jar"), jar);
    }
    List<String> command =
        new ArrayList<>(
            List.of(
                JAVA,
                "-Xmx" + heap,
                "-Duser.home=" + folder,
                "-Djava.io.tmpdir=" + Files.createDirectories(folder.resolve("tmp")),
                "-jar",
                jar.toString()));
    command.addAll(List.of(args));
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
    builder
        .environment()
        .keySet()
        .removeIf(name -> name.matches("STOCKADE_.*|JAVA_TOOL_OPTIONS|XDG_CONFIG_HOME|APPDATA"));
    return builder;
  }

  public Run run(String... args) throws IOException, InterruptedException {
    return finish(command(args).start());
  }

  public static Run finish(Process process) throws IOException, InterruptedException {
    process.getOutputStream().close();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Run(process.waitFor(), output);
  }

  /** The address that a starting server prints. */
  public static String address(Process server) throws IOException {
    return new BufferedReader(new InputStreamReader(server.getInputStream(), UTF_8))
        .readLine()
        .replaceFirst(".* ", "");
  }

  public List<String> temporaryFiles() {
    return List.of(folder.resolve("tmp").toFile().list());
  }
}
