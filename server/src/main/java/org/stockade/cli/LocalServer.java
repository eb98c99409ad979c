package org.stockade.cli;

import static java.util.Objects.requireNonNull;

import java.io.PrintWriter;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stockade.core.InputException;
import org.stockade.core.Words;
import org.stockade.function.Catalogue;
import org.stockade.install.Computer;
import org.stockade.install.Doctor;
import org.stockade.install.Installer;
import org.stockade.install.LocalCertificate;
import org.stockade.table.PolicyTable;
import org.stockade.web.Metadata;
import org.stockade.web.ServerConfig;
import org.stockade.web.Setup;
import org.stockade.web.WebServer;

/**
 * A server for one planner: on loopback, with its own certificate and a home page that can install.
 */
final class LocalServer implements Setup {
  private final Computer computer;
  private final PrintWriter log;
  private final Catalogue catalogue = PolicyTable.catalogue();
  private @Nullable WebServer server;
  private String inUse = "";

  LocalServer(Computer computer, PrintWriter log) {
    this.computer = computer;
    this.log = log;
  }

  WebServer start(int port, OptionalInt plainPort) {
    LocalCertificate certificate = LocalCertificate.ensure(computer.data(), Instant.now());
    server =
        WebServer.start(
            catalogue,
            new ServerConfig(
                ServerConfig.LOOPBACK,
                port,
                Optional.of(keys(certificate)),
                plainPort,
                Optional.empty(),
                Optional.empty(),
                Optional.of(this)));
    Thread renewal = new Thread(this::maintain, "stockade-renewal");
    renewal.setDaemon(true);
    renewal.start();
    return server;
  }

  static String manifest(int port) {
    return Metadata.manifest(PolicyTable.catalogue(), "https://localhost:" + port);
  }

  /** Serves until stopped, from the home page or by a signal. */
  static void runUntilStopped(WebServer server) throws InterruptedException {
    Runtime.getRuntime().addShutdownHook(new Thread(server::close));
    server.join();
  }

  @Override
  public Object status() {
    return Map.of(
        "system",
        Words.label(computer.kind()),
        "checks",
        new Doctor(computer, running().port()).checks(Instant.now()));
  }

  /** Apart, since asking LibreOffice takes a second or two. */
  @Override
  public synchronized Object calcStatus() {
    return Map.of(
        "found",
        computer.libreOffice().isPresent(),
        "checks",
        new Doctor(computer, running().port()).calcChecks(true));
  }

  @Override
  public synchronized List<String> perform(String action) {
    if (action.equals("install") || action.equals("install-at-login")) {
      renew();
    }
    Installer installer = new Installer(computer, false);
    switch (action) {
      case "stop" -> new Thread(running()::close).start();
      case "uninstall" -> installer.uninstall();
      case "install-calc" -> installer.installCalc();
      case "uninstall-calc" -> installer.uninstallCalc();
      default ->
          installer.install(
              running().port(),
              manifest(running().port()),
              action.equals("install-at-login"),
              Instant.now());
    }
    return Stream.concat(installer.log().stream(), SetupCommands.toDo(installer)).toList();
  }

  private void maintain() {
    attempt(this::renew);
    // Only now: a day later, the jar on the disk may no longer be the one that runs.
    attempt(() -> new Installer(computer, false).followMove());
    attempt(() -> new Installer(computer, false).followUpdateInCalc());
    try {
      while (true) {
        Thread.sleep(Duration.ofDays(1).toMillis());
        attempt(this::renew);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private synchronized void attempt(Runnable chore) {
    try {
      chore.run();
    } catch (InputException e) {
      log.println(e.getMessage());
    }
  }

  private synchronized void renew() {
    LocalCertificate certificate = LocalCertificate.ensure(computer.data(), Instant.now());
    if (!certificate.thumbprint().equals(inUse)) {
      running().useKeys(keys(certificate));
    }
    Installer installer = new Installer(computer, false);
    installer.followRenewal(certificate);
    installer.followUpdate(LocalServer::manifest);
    SetupCommands.toDo(installer).forEach(log::println);
  }

  private WebServer running() {
    return requireNonNull(server);
  }

  private synchronized ServerConfig.Keys keys(LocalCertificate certificate) {
    inUse = certificate.thumbprint();
    return new ServerConfig.Keys(certificate.store(), LocalCertificate.PASSWORD);
  }
}
