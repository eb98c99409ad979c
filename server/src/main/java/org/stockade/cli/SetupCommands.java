package org.stockade.cli;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stockade.install.Computer;
import org.stockade.install.Doctor;
import org.stockade.install.Installer;
import org.stockade.install.LocalCertificate;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** install, uninstall and doctor. */
final class SetupCommands {
  private SetupCommands() {}

  private abstract static class Change extends Subcommand {
    @Option(names = "--dry-run", description = "Print the steps, and change nothing.")
    boolean dryRun;

    /** Returns a closing line. */
    abstract String change(Computer computer, Installer installer);

    @Override
    public Integer call() {
      Computer computer = Computer.current();
      Installer installer = new Installer(computer, dryRun);
      String closing;
      try {
        closing = change(computer, installer);
      } finally {
        installer.log().forEach(step -> out().println((dryRun ? "Would " : "Done: ") + step));
      }
      out().println(dryRun ? "Nothing was changed." : closing);
      return 0;
    }
  }

  @Command(
      description =
          "Trust the localhost certificate and register the add-in with Excel, for this user.")
  static final class Install extends Change {
    @Mixin private PortOption port = new PortOption();

    @Option(
        names = "--at-login",
        negatable = true,
        description = "Start Stockade at login. A terminal asks if neither is given.")
    private @Nullable Boolean atLogin;

    @Override
    String change(Computer computer, Installer installer) {
      int number = port.on(computer, 1);
      boolean login =
          atLogin != null
              ? atLogin
              : !dryRun
                  && onTerminal()
                  && String.valueOf(
                          requireNonNull(System.console())
                              .readLine("Start Stockade at login? [y/N] "))
                      .matches("(?i)\\s*y(es)?\\s*");
      installer.install(number, LocalServer.manifest(number), login, Instant.now());
      return (computer.kind() == Computer.Kind.OTHER
              ? "This system has no desktop Excel. For Excel on the web, trust "
                  + LocalCertificate.file(computer.data())
                  + " in your browser, start Stockade, and upload the manifest under Home >"
                  + " Add-ins."
              : "Start Stockade, restart Excel, and choose Stockade under Home > Add-ins.")
          + (login ? "" : " To start Stockade at login, run install --at-login.");
    }
  }

  @Command(description = "Undo what install did.")
  static final class Uninstall extends Change {
    @Override
    String change(Computer computer, Installer installer) {
      installer.uninstall();
      return installer.log().isEmpty() ? "Nothing was installed." : "Stockade is uninstalled.";
    }
  }

  @Command(
      description = "Check the port, the certificate, its trust and the registration with Excel.")
  static final class Examine extends Subcommand {
    @Mixin private PortOption port = new PortOption();

    @Override
    public Integer call() {
      Computer computer = Computer.current();
      List<Doctor.Check> checks = new Doctor(computer, port.on(computer, 1)).checks(Instant.now());
      checks.forEach(
          check ->
              out()
                  .println(
                      (check.ok() ? "ok   " : "FIX  ") + check.name() + ": " + check.finding()));
      return checks.stream().allMatch(Doctor.Check::ok) ? 0 : 1;
    }
  }
}
