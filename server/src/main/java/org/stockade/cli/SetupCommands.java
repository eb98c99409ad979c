package org.stockade.cli;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stockade.core.InputException;
import org.stockade.core.Words;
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

  static Stream<String> toDo(Installer installer) {
    return installer.toDo().stream().map(task -> "To do: " + task);
  }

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
        toDo(installer).forEach(out()::println);
      }
      out().println(dryRun ? "Nothing was changed." : closing);
      return 0;
    }
  }

  @Command(
      description =
          "Trust the localhost certificate, register the add-in with Excel, and add the extension"
              + " to Calc if LibreOffice is here, for this user.")
  static final class Install extends Change {
    private static final String RESTART_CALC = "Restart LibreOffice to get the functions in Calc.";

    @Mixin private PortOption port = new PortOption();

    @Option(
        names = "--at-login",
        negatable = true,
        description = "Start Stockade at login. A terminal asks if neither is given.")
    private @Nullable Boolean atLogin;

    @Option(
        names = "--calc",
        negatable = true,
        description = "Only Calc, which needs no certificate and no server; or all but Calc.")
    private @Nullable Boolean calc;

    @Override
    String change(Computer computer, Installer installer) {
      if (calc != null && calc) {
        installer.installCalc();
        return RESTART_CALC;
      }
      String forExcel = installForExcel(computer, installer);
      if (calc != null || computer.libreOffice().isEmpty()) {
        return forExcel;
      }
      try {
        installer.installCalc();
        return Words.sentences(forExcel, RESTART_CALC);
      } catch (InputException e) {
        // Calc was not asked for, and Excel's part is done.
        err().println(e.getMessage());
        return forExcel;
      }
    }

    private String installForExcel(Computer computer, Installer installer) {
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
              : "Start Stockade, restart Excel, and choose Stockade under Home > Add-ins >"
                  + " Developer Add-ins. You may have to choose it again after a restart, or in a"
                  + " new workbook.")
          + (login ? "" : " To start Stockade at login, run install --at-login.");
    }
  }

  @Command(description = "Undo what install did.")
  static final class Uninstall extends Change {
    @Option(names = "--calc", description = "Only remove the extension from Calc.")
    private boolean calc;

    @Override
    String change(Computer computer, Installer installer) {
      if (calc) {
        installer.uninstallCalc();
      } else {
        installer.uninstall();
      }
      return installer.log().isEmpty()
          ? "Nothing was installed."
          : "Stockade is uninstalled" + (calc ? " from Calc." : ".");
    }
  }

  @Command(
      description =
          "Check the port, the certificate, its trust, the registration with Excel, the login entry"
              + " and the Calc extension.")
  static final class Examine extends Subcommand {
    @Mixin private PortOption port = new PortOption();

    @Option(names = "--calc", description = "Check only what Calc needs.")
    private boolean calc;

    @Override
    public Integer call() {
      Computer computer = Computer.current();
      Doctor doctor = new Doctor(computer, port.on(computer, 1));
      List<Doctor.Check> checks = new ArrayList<>(calc ? List.of() : doctor.checks(Instant.now()));
      checks.addAll(doctor.calcChecks(calc));
      checks.forEach(
          check ->
              out()
                  .println(
                      (check.ok() ? "ok   " : "FIX  ") + check.name() + ": " + check.finding()));
      return checks.stream().allMatch(Doctor.Check::ok) ? 0 : 1;
    }
  }
}
