package org.stockade.install;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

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

  /** A newer macOS lets no other program write in Excel's folder, or even look there. */
  boolean isShutOut() {
    return !isWindows() && !Files.exists(macManifest()) && !Files.notExists(macManifest());
  }

  /** Under the name that it is to have in Excel's folder. */
  Path manifestToCopy() {
    return computer.data().resolve("stockade.xml");
  }

  void showInFinder(Path file) {
    computer.runner().run(List.of("open", "-R", file.toString()));
  }

  String howToRegister() {
    return "copy "
        + manifestToCopy()
        + " into "
        + macManifest().getParent()
        + " (in Finder, choose Go > Go to Folder; make the folder wef if it is missing), and"
        + " restart Excel.";
  }

  String howToUnregister() {
    return "delete " + macManifest() + " in Finder.";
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
