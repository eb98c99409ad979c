package org.stockade.install;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * The user's computer, as far as installing needs it.
 *
 * @param home the user's home folder
 * @param data where Stockade keeps its certificate, manifest and record of what it installed
 * @param launcher the command that starts Stockade
 * @param settings where programs keep this user's settings, such as %APPDATA%
 */
public record Computer(
    Kind kind,
    Path home,
    Path data,
    List<String> launcher,
    Runner runner,
    Path settings,
    Optional<LibreOffice> libreOffice) {
  static final String DATA_VARIABLE = "STOCKADE_HOME";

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

  /** One with its settings in the usual place, and no LibreOffice. */
  public Computer(Kind kind, Path home, Path data, List<String> launcher, Runner runner) {
    this(kind, home, data, launcher, runner, settings(kind, home, Map.of()), Optional.empty());
  }

  public static Computer current() {
    String system = System.getProperty("os.name", "").toLowerCase(Locale.ROOT);
    Kind kind =
        system.startsWith("windows")
            ? Kind.WINDOWS
            : system.startsWith("mac") ? Kind.MAC : Kind.OTHER;
    Path home = Path.of(System.getProperty("user.home", "."));
    String data = System.getenv(DATA_VARIABLE);
    return new Computer(
        kind,
        home,
        (data == null ? usualData(home) : Path.of(data)).toAbsolutePath(),
        launcher(kind),
        new Programs(kind),
        settings(kind, home, System.getenv()),
        LibreOffice.find(kind, home, System.getenv(), System.getProperty("user.name", "")));
  }

  static Path usualData(Path home) {
    return home.resolve(".stockade");
  }

  Path usualSettings() {
    return settings(kind, home, Map.of());
  }

  static Path settings(Kind kind, Path home, Map<String, String> environment) {
    String redirected =
        switch (kind) {
          case WINDOWS -> environment.getOrDefault("APPDATA", "");
          case MAC -> "";
          case OTHER -> environment.getOrDefault("XDG_CONFIG_HOME", "");
        };
    return home.resolve(
        !redirected.isBlank()
            ? redirected
            : switch (kind) {
              case WINDOWS -> "AppData/Roaming";
              case MAC -> "Library/Application Support";
              case OTHER -> ".config";
            });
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
}
