package org.stockade.install;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * An installed LibreOffice.
 *
 * @param unopkg its program that adds and removes extensions
 * @param forAllUsers true for root, who has no extensions of its own
 */
public record LibreOffice(Path unopkg, boolean forAllUsers) {
  /** On the path, or where its installer puts it. */
  static Optional<LibreOffice> find(
      Computer.Kind kind, Path home, Map<String, String> environment, String user) {
    Stream<String> usual =
        switch (kind) {
          case WINDOWS ->
              Stream.of("ProgramW6432", "ProgramFiles", "ProgramFiles(x86)")
                  .filter(environment::containsKey)
                  .map(name -> environment.get(name) + "/LibreOffice/program");
          case MAC ->
              Stream.of("", home.toString())
                  .map(top -> top + "/Applications/LibreOffice.app/Contents/MacOS");
          case OTHER ->
              Stream.of(Optional.ofNullable(new File("/opt").list()).orElse(new String[0]))
                  .filter(name -> name.startsWith("libreoffice"))
                  .sorted(Comparator.reverseOrder())
                  .map(name -> "/opt/" + name + "/program");
        };
    String program = kind == Computer.Kind.WINDOWS ? "unopkg.com" : "unopkg";
    return Stream.concat(
            Stream.of(environment.getOrDefault("PATH", "").split(File.pathSeparator, -1)), usual)
        .map(folder -> new File(folder, program))
        .filter(file -> file.isAbsolute() && file.isFile())
        .findFirst()
        .map(
            file ->
                new LibreOffice(
                    file.toPath(), kind != Computer.Kind.WINDOWS && user.equals("root")));
  }

  List<String> command(String action, boolean shared, String... more) {
    List<String> command = new ArrayList<>(List.of(unopkg.toString(), action));
    if (shared) {
      command.add("--shared");
    }
    command.addAll(List.of(more));
    return command;
  }

  /** Linux distributions leave LibreOffice's bridge to Java to a package of its own. */
  boolean lacksJavaSupport() {
    return Stream.of(".", "../lib/libreoffice/program", "../lib64/libreoffice/program")
        .map(unopkg::resolveSibling)
        .filter(folder -> Files.exists(folder.resolve("soffice.bin")))
        .anyMatch(folder -> !Files.exists(folder.resolve("classes/java_uno.jar")));
  }
}
