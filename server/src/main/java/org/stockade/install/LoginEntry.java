package org.stockade.install;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The file that starts Stockade at login. It holds the paths of Java and the jar, so it must follow
 * them. Each format has its own quoting, since a path may hold any character.
 */
record LoginEntry(Computer computer) {
  Path file() {
    return fileUnder(computer.settings());
  }

  /** Where the first release put it, if the system has since been found to look elsewhere. */
  Optional<Path> misplaced() {
    return Optional.of(fileUnder(computer.usualSettings()))
        .filter(usual -> Files.exists(usual) && !isSameFile(usual, file()));
  }

  Step write(int port) {
    return new Step.Write("start Stockade at login", file(), content(port));
  }

  boolean isCurrent(int port) {
    try {
      return Files.readString(file()).equals(content(port));
    } catch (IOException missing) {
      return false;
    }
  }

  private Path fileUnder(Path settings) {
    return switch (computer.kind()) {
      case WINDOWS ->
          settings.resolve("Microsoft/Windows/Start Menu/Programs/Startup/Stockade.cmd");
      case MAC -> computer.home().resolve("Library/LaunchAgents/org.stockade.server.plist");
      case OTHER -> settings.resolve("autostart/stockade.desktop");
    };
  }

  private static boolean isSameFile(Path one, Path other) {
    try {
      return Files.isSameFile(one, other);
    } catch (IOException missing) {
      return false;
    }
  }

  private String content(int port) {
    List<String> command =
        Stream.concat(
                computer.launcher().stream(),
                Stream.of("start", "--no-browser", "--port", Integer.toString(port)))
            .toList();
    Optional<String> data =
        Optional.of(computer.data())
            .filter(folder -> !folder.equals(Computer.usualData(computer.home())))
            .map(Path::toString);
    return switch (computer.kind()) {
      case WINDOWS -> batchFile(command, data);
      case MAC -> launchAgent(command, data);
      case OTHER -> desktopEntry(command, data);
    };
  }

  private static String batchFile(List<String> command, Optional<String> data) {
    UnaryOperator<String> quote = word -> '"' + word.replace("%", "%%") + '"';
    return "@chcp 65001 >nul\r\n"
        + data.map(folder -> "@set " + quote.apply(assignment(folder)) + "\r\n").orElse("")
        + "@start \"\" "
        + words(command, quote)
        + "\r\n";
  }

  private static String launchAgent(List<String> command, Optional<String> data) {
    UnaryOperator<String> quote =
        word -> "<string>" + word.replace("&", "&amp;").replace("<", "&lt;") + "</string>";
    return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
        + "<plist version=\"1.0\"><dict>\n"
        + "<key>Label</key><string>org.stockade.server</string>\n"
        + "<key>RunAtLoad</key><true/>\n"
        + data.map(
                folder ->
                    "<key>EnvironmentVariables</key><dict><key>%s</key>%s</dict>\n"
                        .formatted(Computer.DATA_VARIABLE, quote.apply(folder)))
            .orElse("")
        + "<key>ProgramArguments</key><array>"
        + words(command, quote)
        + "</array>\n</dict></plist>\n";
  }

  private static String desktopEntry(List<String> command, Optional<String> data) {
    UnaryOperator<String> quote =
        word ->
            '"'
                + word.replaceAll("[\"`$\\\\]", "\\\\$0").replace("\\", "\\\\").replace("%", "%%")
                + '"';
    return "[Desktop Entry]\nType=Application\nName=Stockade\nExec="
        + data.map(folder -> "env " + quote.apply(assignment(folder)) + " ").orElse("")
        + words(command, quote)
        + "\n";
  }

  private static String assignment(String folder) {
    return Computer.DATA_VARIABLE + "=" + folder;
  }

  private static String words(List<String> command, UnaryOperator<String> quote) {
    return command.stream().map(quote).collect(Collectors.joining(" "));
  }
}
