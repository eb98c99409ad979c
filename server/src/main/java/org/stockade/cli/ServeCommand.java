package org.stockade.cli;

import java.io.IOException;
import java.net.InetAddress;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.time.Instant;
import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.stockade.core.InputException;
import org.stockade.core.Words;
import org.stockade.install.Computer;
import org.stockade.install.Doctor;
import org.stockade.install.LocalCertificate;
import org.stockade.table.PolicyTable;
import org.stockade.web.ServerConfig;
import org.stockade.web.WebServer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Run the server for the Excel add-in and the upload page.",
    sortOptions = false)
final class ServeCommand extends Subcommand {
  private static final int SHORTEST_TOKEN = 16;

  @Mixin private PortOption port = new PortOption();

  @Option(names = "--http", description = "Plain HTTP, for tests and behind a proxy.")
  private boolean http;

  @Option(
      names = "--host",
      paramLabel = "ADDRESS",
      description = "Listen here instead of on loopback. Needs --public-url and a token.")
  private String host = ServerConfig.LOOPBACK;

  @Option(
      names = "--public-url",
      paramLabel = "URL",
      description = "The address at which users reach a shared server.")
  private @Nullable String publicUrl;

  @Option(
      names = "--keystore",
      paramLabel = "FILE",
      description =
          "The company's PKCS12 or JKS keystore. Its password is in STOCKADE_KEYSTORE_PASSWORD.")
  private @Nullable Path keystore;

  @Option(
      names = "--token-file",
      paramLabel = "FILE",
      description = "A file with the access token. Or set STOCKADE_TOKEN.")
  private @Nullable Path tokenFile;

  @Override
  public Integer call() throws InterruptedException {
    Computer computer = Computer.current();
    WebServer server = start(computer, System.getenv());
    out().println("Stockade is ready at " + server.address());
    WarmUp.start(server, () -> askForHealth(computer, server));
    LocalServer.runUntilStopped(server);
    return 0;
  }

  /** At another address, this port of loopback may be another program's. */
  private boolean askForHealth(Computer computer, WebServer server) {
    return host.equals(ServerConfig.LOOPBACK)
        && (http
            ? Doctor.answersPlainly(server.port())
            : new Doctor(computer, server.port()).isServing());
  }

  WebServer start(Computer computer, Map<String, String> environment) {
    int number = port.on(computer, 0);
    Optional<String> token = token(environment);
    Optional<URI> address = Optional.ofNullable(publicUrl).map(ServeCommand::origin);
    if (!isLoopback() && address.isEmpty()) {
      throw new InputException(
          "--host "
              + host
              + " shares the server, so it needs --public-url, the address that users will type,"
              + " and an access token");
    }
    if (address.isPresent() && token.isEmpty()) {
      throw new InputException(
          "A shared server needs an access token of "
              + SHORTEST_TOKEN
              + " or more characters; put one in STOCKADE_TOKEN, or in a file named with"
              + " --token-file");
    }
    if (http ? keystore != null : address.isPresent() && keystore == null) {
      throw new InputException(
          "A shared server needs either --keystore, with the company's certificate, or --http,"
              + " behind a proxy that has it");
    }
    if (!http && keystore == null && token.isEmpty()) {
      return new LocalServer(computer, err()).start(number, OptionalInt.empty());
    }
    Optional<ServerConfig.Keys> keys =
        http
            ? Optional.empty()
            : Optional.of(
                keystore == null
                    ? new ServerConfig.Keys(
                        LocalCertificate.ensure(computer.data(), Instant.now()).store(),
                        LocalCertificate.PASSWORD)
                    : keys(keystore, environment.getOrDefault("STOCKADE_KEYSTORE_PASSWORD", "")));
    return WebServer.start(
        PolicyTable.catalogue(),
        new ServerConfig(
            host, number, keys, OptionalInt.empty(), address, token, Optional.empty()));
  }

  private boolean isLoopback() {
    try {
      return Arrays.stream(InetAddress.getAllByName(host)).allMatch(InetAddress::isLoopbackAddress);
    } catch (UnknownHostException e) {
      throw new InputException(
          "--host "
              + Words.quote(host)
              + " is not an address of this computer; give one, or 0.0.0.0 for all");
    }
  }

  private Optional<String> token(Map<String, String> environment) {
    try {
      String token =
          (tokenFile == null
                  ? environment.getOrDefault("STOCKADE_TOKEN", "")
                  : Files.readString(tokenFile))
              .strip();
      if ((tokenFile != null || !token.isEmpty())
          && !token.matches("[!-~]{" + SHORTEST_TOKEN + ",}")) {
        throw new InputException(
            "The access token must be "
                + SHORTEST_TOKEN
                + " or more letters, digits or signs, with no spaces");
      }
      return Optional.of(token).filter(text -> !text.isEmpty());
    } catch (IOException e) {
      throw new InputException(
          "Cannot read --token-file " + tokenFile + "; check its name and permissions");
    }
  }

  private static URI origin(String text) {
    try {
      URI url = new URI(text.replaceFirst("/$", ""));
      if ("https".equals(url.getScheme())
          && url.getHost() != null
          && url.getUserInfo() == null
          && url.toString().equals("https://" + url.getRawAuthority())) {
        return url;
      }
    } catch (URISyntaxException e) {
      // Refused below, like any other wrong form.
    }
    throw new InputException(
        "--public-url "
            + Words.quote(text)
            + " must be https and a host with no path, as in https://stockade.example.com");
  }

  private static ServerConfig.Keys keys(Path file, String password) {
    try {
      KeyStore store = KeyStore.getInstance(file.toFile(), password.toCharArray());
      for (String alias : Collections.list(store.aliases())) {
        if (store.getKey(alias, password.toCharArray()) != null) {
          return new ServerConfig.Keys(store, password);
        }
      }
    } catch (IOException | GeneralSecurityException | IllegalArgumentException e) {
      // Refused below, like a store with no key.
    }
    throw new InputException(
        "Cannot get a private key from --keystore "
            + file
            + "; it must be a PKCS12 or JKS file whose password is in STOCKADE_KEYSTORE_PASSWORD");
  }
}
