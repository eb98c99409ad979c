package org.stockade.install;

import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/**
 * The user's computer, as far as installing needs it.
 *
 * @param home the user's home folder
 * @param data where Stockade keeps its certificate, manifest and record of what it installed
 * @param launcher the command that starts Stockade
 */
public record Computer(Kind kind, Path home, Path data, List<String> launcher, Runner runner) {
  /** The operating system. */
  public enum Kind {
    WINDOWS,
    MAC,
    OTHER
  }

  /** What a command came to. */
  public record Result(int exitCode, String output) {}

  /** Runs a program directly, never through a shell. */
  public interface Runner {
    Result run(List<String> command);
  }

  public static Computer current() {
    String system = System.getProperty("os.name", "").toLowerCase(Locale.ROOT);
    Kind kind =
        system.startsWith("windows")
            ? Kind.WINDOWS
            : system.startsWith("mac") ? Kind.MAC : Kind.OTHER;
    Path home = Path.of(System.getProperty("user.home", "."));
    String data = System.getenv("STOCKADE_HOME");
    return new Computer(
        kind,
        home,
        (data == null ? home.resolve(".stockade") : Path.of(data)).toAbsolutePath(),
        launcher(kind),
        Computer::execute);
  }

  public boolean hasDesktop() {
    return kind != Kind.OTHER
        || System.getenv("DISPLAY") != null
        || System.getenv("WAYLAND_DISPLAY") != null;
  }

  /** Whether a browser could be asked to show the address. */
  public boolean browse(String address) {
    List<String> command =
        switch (kind) {
          case WINDOWS -> List.of("rundll32", "url.dll,FileProtocolHandler", address);
          case MAC -> List.of("open", address);
          case OTHER -> List.of("xdg-open", address);
        };
    return runner.run(command).exitCode() == 0;
  }

  private static List<String> launcher(Kind kind) {
    String packaged = System.getProperty("jpackage.app-path");
    if (packaged != null) {
      return List.of(packaged);
    }
    Path java =
        Path.of(
            System.getProperty("java.home", ""),
            "bin",
            kind == Kind.WINDOWS ? "javaw.exe" : "java");
    return List.of(
        java.toString(),
        "-jar",
        new File(System.getProperty("java.class.path", "")).getAbsolutePath());
  }

  private static Result execute(List<String> command) {
    try {
      Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
      process.getOutputStream().close();
      String output = new String(process.getInputStream().readAllBytes(), Charset.defaultCharset());
      return new Result(process.waitFor(), output);
    } catch (IOException e) {
      return new Result(-1, command.get(0) + " could not be started");
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return new Result(-1, "interrupted");
    }
  }
}
