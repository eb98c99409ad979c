package org.stockade.cli;

import java.awt.AWTError;
import java.awt.HeadlessException;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.TimeUnit;
import javax.swing.JOptionPane;
import org.stockade.core.InputException;
import org.stockade.core.Parallel;
import org.stockade.install.Computer;
import org.stockade.install.Doctor;
import org.stockade.web.WebServer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description =
        "Start the server, or find the one that runs, and open its home page. Opening the jar does"
            + " this.")
final class StartCommand extends Subcommand {
  @Mixin private PortOption port = new PortOption();

  @Option(names = "--no-browser", description = "Do not open the home page.")
  private boolean noBrowser;

  @Override
  public Integer call() throws InterruptedException {
    try {
      Computer computer = Computer.current();
      Optional<WebServer> started = start(computer, port.on(computer, 1));
      if (started.isPresent()) {
        LocalServer.runUntilStopped(started.get());
      }
      return 0;
    } catch (InputException e) {
      showWithoutConsole(e.getMessage());
      throw e;
    }
  }

  /**
   * The home page is also on the next port in plain HTTP, so that the browser shows it, and its
   * Install button, before the certificate is trusted. Empty if a server was already running.
   */
  Optional<WebServer> start(Computer computer, int securePort) {
    int plainPort = securePort + 1;
    Optional<WebServer> started = Optional.empty();
    if (!new Doctor(computer, securePort).isServing()) {
      try {
        started =
            Optional.of(
                new LocalServer(computer, err()).start(securePort, OptionalInt.of(plainPort)));
      } catch (InputException plainPortTaken) {
        started =
            Optional.of(new LocalServer(computer, err()).start(securePort, OptionalInt.empty()));
      }
    }
    String home =
        Doctor.answersPlainly(plainPort)
            ? "http://localhost:" + plainPort + "/"
            : "https://localhost:" + securePort + "/";
    out()
        .println(
            "Stockade is " + (started.isPresent() ? "ready" : "already running") + " at " + home);
    started.ifPresent(server -> WarmUp.start(server, new Doctor(computer, securePort)::isServing));
    if (!noBrowser) {
      // Some openers return only when the browser is closed.
      Parallel.start(() -> computer.browse(home))
          .completeOnTimeout(true, 5, TimeUnit.SECONDS)
          .join();
    }
    return started;
  }

  /** Someone who double-clicked the jar has no terminal to read. */
  private void showWithoutConsole(String message) {
    if (!onTerminal() && !noBrowser) {
      try {
        JOptionPane.showMessageDialog(null, message, "Stockade", JOptionPane.ERROR_MESSAGE);
      } catch (HeadlessException | AWTError | LinkageError noWindows) {
        // It is printed as well.
      }
    }
  }
}
