package org.stockade.install;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The steps and tests that differ between Windows, macOS and the rest. */
record Platform(Computer computer) {
  static final String ADD_IN_ID = "6f0c5a52-7d1e-4b8a-9c43-2e5b1d7a90c4";
  private static final String DEVELOPER_KEY =
      "HKCU\\SOFTWARE\\Microsoft\\Office\\16.0\\Wef\\Developer";
  private static final String TRUST = "trust the localhost certificate for this user";
  private static final String DISTRUST = "stop trusting the localhost certificate";
  private static final String REGISTER = "register the add-in with Excel";
  private static final String UNREGISTER = "remove the add-in from Excel";

  /** Only Windows and macOS have a desktop Excel, and one trust store for all programs. */
  boolean hasExcel() {
    return computer.kind() != Computer.Kind.OTHER;
  }

  Path manifestFile() {
    return computer.data().resolve("manifest.xml");
  }

  Step trust() {
    String file = LocalCertificate.file(computer.data()).toString();
    return new Step.Run(
        TRUST,
        isWindows()
            ? List.of("certutil", "-user", "-addstore", "Root", file)
            : List.of(
                "security",
                "add-trusted-cert",
                "-r",
                "trustRoot",
                "-p",
                "ssl",
                "-k",
                keychain(),
                file));
  }

  Step distrust(String thumbprint) {
    return new Step.Run(
        DISTRUST,
        isWindows()
            ? List.of("certutil", "-user", "-delstore", "Root", thumbprint)
            : List.of("security", "delete-certificate", "-t", "-Z", thumbprint, keychain()));
  }

  boolean isInStore(String thumbprint) {
    if (isWindows()) {
      return succeeds("certutil", "-user", "-store", "Root", thumbprint);
    }
    return computer
        .runner()
        .run(List.of("security", "find-certificate", "-a", "-c", "localhost", "-Z", keychain()))
        .output()
        .contains(thumbprint);
  }

  boolean isTrusted(String thumbprint) {
    return isWindows()
        ? isInStore(thumbprint)
        : succeeds(
            "security",
            "verify-cert",
            "-c",
            LocalCertificate.file(computer.data()).toString(),
            "-p",
            "ssl",
            "-s",
            "localhost");
  }

  Step register(String manifest) {
    return isWindows()
        ? new Step.Run(
            REGISTER,
            List.of(
                "reg",
                "add",
                DEVELOPER_KEY,
                "/v",
                ADD_IN_ID,
                "/t",
                "REG_SZ",
                "/d",
                manifestFile().toString(),
                "/f"))
        : new Step.Write(REGISTER, macManifest(), manifest);
  }

  Step unregister() {
    return isWindows()
        ? new Step.Run(UNREGISTER, List.of("reg", "delete", DEVELOPER_KEY, "/v", ADD_IN_ID, "/f"))
        : new Step.Delete(UNREGISTER, macManifest());
  }

  boolean isRegistered() {
    return isWindows()
        ? succeeds("reg", "query", DEVELOPER_KEY, "/v", ADD_IN_ID)
        : Files.exists(macManifest());
  }

  Path loginFile() {
    return computer
        .home()
        .resolve(
            switch (computer.kind()) {
              case WINDOWS ->
                  "AppData/Roaming/Microsoft/Windows/Start Menu/Programs/Startup/Stockade.cmd";
              case MAC -> "Library/LaunchAgents/org.stockade.server.plist";
              case OTHER -> ".config/autostart/stockade.desktop";
            });
  }

  /** Each file format has its own quoting, since a path may hold any character. */
  Step startAtLogin(int port) {
    List<String> command =
        Stream.concat(
                computer.launcher().stream(),
                Stream.of("start", "--no-browser", "--port", Integer.toString(port)))
            .toList();
    Function<UnaryOperator<String>, String> words =
        quote -> command.stream().map(quote).collect(Collectors.joining(" "));
    String content =
        switch (computer.kind()) {
          case WINDOWS ->
              "@chcp 65001 >nul\r\n@start \"\" "
                  + words.apply(word -> '"' + word.replace("%", "%%") + '"')
                  + "\r\n";
          case MAC ->
              "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
                  + "<plist version=\"1.0\"><dict>\n"
                  + "<key>Label</key><string>org.stockade.server</string>\n"
                  + "<key>RunAtLoad</key><true/>\n"
                  + "<key>ProgramArguments</key><array>"
                  + words.apply(
                      word ->
                          "<string>"
                              + word.replace("&", "&amp;").replace("<", "&lt;")
                              + "</string>")
                  + "</array>\n</dict></plist>\n";
          case OTHER ->
              "[Desktop Entry]\nType=Application\nName=Stockade\nExec="
                  + words.apply(
                      word ->
                          '"'
                              + word.replaceAll("[\"`$\\\\]", "\\\\$0")
                                  .replace("\\", "\\\\")
                                  .replace("%", "%%")
                              + '"')
                  + "\n";
        };
    return new Step.Write("start Stockade at login", loginFile(), content);
  }

  private boolean isWindows() {
    return computer.kind() == Computer.Kind.WINDOWS;
  }

  private boolean succeeds(String... command) {
    return computer.runner().run(List.of(command)).exitCode() == 0;
  }

  private String keychain() {
    return computer.home().resolve("Library/Keychains/login.keychain-db").toString();
  }

  private Path macManifest() {
    return computer
        .home()
        .resolve("Library/Containers/com.microsoft.Excel/Data/Documents/wef/stockade.xml");
  }
}
