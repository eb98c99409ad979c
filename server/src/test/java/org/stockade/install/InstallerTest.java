package org.stockade.install;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The Windows and Mac steps, against a runner that records commands and keeps their effects. */
class InstallerTest {
  private static final Instant NOW = Instant.parse("2027-01-15T00:00:00Z");
  private static final String KEY = "HKCU\\SOFTWARE\\Microsoft\\Office\\16.0\\Wef\\Developer";

  @TempDir Path home;
  private final List<String> changes = new ArrayList<>();
  private final Set<String> trusted = new HashSet<>();
  private boolean registered;
  private String declined = "nothing";

  private Computer computer(Computer.Kind kind) {
    return new Computer(
        kind,
        home,
        home.resolve("data"),
        List.of("/opt/R&D 100%/java", "-jar", "stockade.jar"),
        this::run);
  }

  private Computer.Result run(List<String> command) {
    String line = String.join(" ", command);
    if (line.matches("certutil -user -store.*|security (verify|find).*|reg query.*")) {
      boolean yes =
          line.startsWith("reg")
              ? registered
              : line.contains("find")
                  || trusted.contains(line.contains("verify") ? thumbprint() : command.get(4));
      return new Computer.Result(yes ? 0 : 1, trusted.toString());
    }
    if (line.contains(declined)) {
      return new Computer.Result(1, "The operation was cancelled");
    }
    changes.add(line);
    if (line.matches(".*(-addstore|add-trusted-cert).*")) {
      trusted.add(thumbprint());
    }
    trusted.removeAll(command);
    registered = line.startsWith("reg") ? line.startsWith("reg add") : registered;
    return new Computer.Result(0, "");
  }

  private String thumbprint() {
    return LocalCertificate.load(home.resolve("data")).orElseThrow().thumbprint();
  }

  private List<String> files() throws IOException {
    try (Stream<Path> tree = Files.walk(home)) {
      return tree.filter(Files::isRegularFile).map(file -> file.getFileName().toString()).toList();
    }
  }

  @Test
  void windows() throws IOException {
    Computer computer = computer(Computer.Kind.WINDOWS);
    new Installer(computer, false).install(8743, "<manifest/>", true, NOW);
    assertThat(changes)
        .containsExactly(
            "certutil -user -addstore Root " + home.resolve("data/localhost.crt"),
            "reg add "
                + KEY
                + " /v "
                + Platform.ADD_IN_ID
                + " /t REG_SZ /d "
                + home.resolve("data/manifest.xml")
                + " /f");
    assertThat(new LoginEntry(computer).file())
        .content()
        .contains("\"/opt/R&D 100%%/java\" \"-jar\"");
    changes.clear();
    new Installer(computer, false).uninstall();
    assertThat(changes)
        .containsExactly(
            "reg delete " + KEY + " /v " + Platform.ADD_IN_ID + " /f",
            "certutil -user -delstore Root " + thumbprint());
  }

  @Test
  void mac() throws IOException {
    Computer computer = computer(Computer.Kind.MAC);
    new Installer(computer, false).install(8743, "<manifest/>", true, NOW);
    assertThat(changes)
        .singleElement()
        .asString()
        .startsWith("security add-trusted-cert -r trustRoot -p ssl -k " + home);
    assertThat(
            home.resolve("Library/Containers/com.microsoft.Excel/Data/Documents/wef/stockade.xml"))
        .hasContent("<manifest/>");
    assertThat(new LoginEntry(computer).file())
        .content()
        .contains("<string>/opt/R&amp;D 100%/java</string>");
  }

  /** A link to itself can be neither written nor examined, even by root. */
  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aMacThatDeniesExcelsFolderGetsEveryOtherStepAndInstructions() throws IOException {
    Path container = Files.createDirectories(home.resolve("Library")).resolve("Containers");
    Files.createSymbolicLink(container, container);
    Computer computer = computer(Computer.Kind.MAC);
    Path copy = home.resolve("data/stockade.xml");
    Installer installer = new Installer(computer, false);
    installer.install(8743, "<Version>1</Version>", true, NOW);
    assertThat(trusted).isNotEmpty();
    assertThat(new LoginEntry(computer).file()).exists();
    assertThat(changes).endsWith("open -R " + copy);
    assertThat(installer.toDo()).singleElement().asString().contains(copy + " into", "/wef");
    assertThat(new Doctor(computer, 8743).checks(NOW).get(3).finding()).startsWith("Cannot check");

    changes.clear();
    for (int start = 0; start < 2; start++) {
      new Installer(computer, false).followUpdate(port -> "<Version>2</Version>");
    }
    assertThat(copy).hasContent("<Version>2</Version>");
    assertThat(changes).containsExactly("open -R " + copy);

    installer = new Installer(computer, false);
    installer.uninstall();
    assertThat(installer.toDo()).singleElement().asString().contains("wef/stockade.xml in Finder");
    assertThat(files()).containsExactlyInAnyOrder("localhost.crt", "localhost.p12");
  }

  @ParameterizedTest
  @EnumSource(Computer.Kind.class)
  void theLoginEntryKeepsTheDataFolderAndFollowsAMovedJar(Computer.Kind kind) throws IOException {
    new Installer(computer(kind), false).install(8743, "", true, NOW);
    Path entry = new LoginEntry(computer(kind)).file();
    assertThat(entry).content().containsPattern("STOCKADE_HOME(=|</key><string>).*data");
    Computer moved =
        new Computer(kind, home, home.resolve("data"), List.of("/Jörg/new.jar"), this::run);
    assertThat(new Doctor(moved, 8743).checks(NOW)).last().matches(check -> !check.ok());
    new Installer(moved, false).followMove();
    assertThat(Files.readString(entry)).contains("/Jörg/new.jar");
    assertThat(new Doctor(moved, 8743).checks(NOW).get(4).ok()).isTrue();
    Files.delete(entry);
    new Installer(computer(kind), false).followMove();
    assertThat(entry).as("an entry that its owner deleted").doesNotExist();
  }

  @Test
  void theLoginEntryMovesToARedirectedAppData() {
    Computer usual = computer(Computer.Kind.WINDOWS);
    new Installer(usual, false).install(8743, "", true, NOW);
    Path roaming = home.resolve("server");
    Computer redirected =
        new Computer(
            usual.kind(),
            home,
            usual.data(),
            usual.launcher(),
            this::run,
            Computer.settings(usual.kind(), home, Map.of("APPDATA", roaming.toString())),
            Optional.empty());
    new Installer(redirected, false).followMove();
    assertThat(roaming.resolve("Microsoft/Windows/Start Menu/Programs/Startup/Stockade.cmd"))
        .exists();
    assertThat(new LoginEntry(usual).file()).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource({
    "Aktive Codepage: 850.,IBM850",
    "Active code page: 437,IBM437",
    "Active code page: 1252,windows-1252",
    "Active code page: 65001,UTF-8"
  })
  void aWindowsProgramIsReadInTheConsolesCodePage(String chcp, Charset printedIn) {
    assertThat(Programs.decode("Jörg".getBytes(printedIn), () -> Programs.codePage(chcp)))
        .isEqualTo("Jörg");
  }

  @Test
  void aNewReleaseReplacesTheInstalledManifestAndNothingElseDoes() {
    Computer computer = computer(Computer.Kind.MAC);
    Path inExcel =
        home.resolve("Library/Containers/com.microsoft.Excel/Data/Documents/wef/stockade.xml");
    new Installer(computer, false).followUpdate(port -> "<Version>1.0.9.0</Version>");
    assertThat(inExcel).doesNotExist();
    new Installer(computer, false).install(9000, "<Version>1.0.9.0</Version> edited", false, NOW);
    new Installer(computer, false).followUpdate(port -> "<Version>1.0.9.0</Version>");
    assertThat(inExcel).content().endsWith("edited");
    new Installer(computer, false).followUpdate(port -> "<Version>1.0.10.0</Version>" + port);
    assertThat(List.of(inExcel, new Platform(computer).manifestFile()))
        .allSatisfy(file -> assertThat(file).hasContent("<Version>1.0.10.0</Version>9000"));
  }

  @ParameterizedTest
  @EnumSource(Computer.Kind.class)
  void aDryRunChangesNothingAndUninstallUndoesTwoInstalls(Computer.Kind kind) throws IOException {
    Installer dry = new Installer(computer(kind), true);
    dry.install(8743, "", true, NOW);
    assertThat(dry.log()).hasSize(kind == Computer.Kind.OTHER ? 2 : 4);
    assertThat(Stream.concat(changes.stream(), files().stream())).isEmpty();
    new Installer(computer(kind), false).install(8743, "", true, NOW);
    new Installer(computer(kind), false).install(9000, "", false, NOW);
    assertThat(new LoginEntry(computer(kind)).file()).content().contains("9000");
    new Installer(computer(kind), false).uninstall();
    assertThat(files()).containsExactlyInAnyOrder("localhost.crt", "localhost.p12");
    assertThat(trusted).isEmpty();
    assertThat(registered).isFalse();
  }

  @Test
  void anInstallThatStopsHalfwaySaysWhyAndCanBeUndone() {
    declined = "reg add";
    assertThatThrownBy(
            () ->
                new Installer(computer(Computer.Kind.WINDOWS), false).install(8743, "", false, NOW))
        .hasMessageContaining("register the add-in")
        .hasMessageContaining("cancelled");
    new Installer(computer(Computer.Kind.WINDOWS), false).uninstall();
    assertThat(trusted).isEmpty();
  }

  @Test
  void theCertificateServesLocalhostAloneAndRenewsBeforeItEnds() throws Exception {
    Computer computer = computer(Computer.Kind.WINDOWS);
    new Installer(computer, false).install(8743, "", false, NOW);
    LocalCertificate first =
        LocalCertificate.ensure(computer.data(), NOW.plus(Duration.ofDays(700)));
    assertThat(trusted).containsExactly(first.thumbprint());
    assertThat(first.certificate().getBasicConstraints()).as("not an authority").isEqualTo(-1);
    assertThat(first.certificate().getKeyUsage()[5]).as("may sign certificates").isFalse();
    assertThat(first.certificate().getSubjectAlternativeNames())
        .extracting(name -> name.get(1).toString())
        .containsExactly("localhost", "127.0.0.1", "0:0:0:0:0:0:0:1");
    assertThat(Duration.between(first.certificate().getNotBefore().toInstant(), first.expires()))
        .isLessThan(Duration.ofDays(825));
    if (home.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      assertThat(Files.getPosixFilePermissions(home.resolve("data/localhost.p12")))
          .isEqualTo(PosixFilePermissions.fromString("rw-------"));
    }
    LocalCertificate second =
        LocalCertificate.ensure(computer.data(), first.expires().minus(Duration.ofDays(30)));
    new Installer(computer, false).followRenewal(second);
    assertThat(trusted).containsExactly(second.thumbprint()).doesNotContain(first.thumbprint());
  }

  @Test
  void theDoctorSaysWhatToDo() throws IOException {
    Computer computer = computer(Computer.Kind.MAC);
    try (ServerSocket stranger = new ServerSocket(0, 5, InetAddress.getLoopbackAddress())) {
      Doctor doctor = new Doctor(computer, stranger.getLocalPort());
      assertThat(doctor.checks(NOW))
          .noneMatch(Doctor.Check::ok)
          .allMatch(check -> check.finding().matches("(?i).*run install.*"));
    }
  }
}
