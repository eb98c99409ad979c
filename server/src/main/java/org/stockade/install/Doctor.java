package org.stockade.install;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import javax.net.ssl.HttpsURLConnection;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;

/** Checks what Excel and Calc need, and says what to do. */
public record Doctor(Computer computer, int port) {
  private static final int PATIENCE_MILLIS = 3000;

  /** A finding, with the cure if it is not well. */
  public record Check(String name, boolean ok, String finding) {}

  /** For Excel. */
  public List<Check> checks(Instant now) {
    Optional<LocalCertificate> certificate = LocalCertificate.load(computer.data());
    Platform platform = new Platform(computer);
    return Stream.concat(
            Stream.of(
                portCheck(),
                certificateCheck(certificate, now),
                trustCheck(platform, certificate),
                registrationCheck(platform)),
            loginCheck().stream())
        .toList();
  }

  /** Unless Calc is {@code wanted} or was installed, doing without it is no fault. */
  public List<Check> calcChecks(boolean wanted) {
    return CalcSetup.on(computer)
        .map(calc -> calc.checks(wanted || new Installer(computer, true).hasCalc()))
        .orElse(wanted ? List.of(new Check("Calc", false, CalcSetup.NOT_FOUND + ".")) : List.of());
  }

  /** Whether this user's Stockade answers on the port. */
  public boolean isServing() {
    return LocalCertificate.load(computer.data())
        .filter(certificate -> answers("https", port, Optional.of(certificate)))
        .isPresent();
  }

  public static boolean answersPlainly(int port) {
    return answers("http", port, Optional.empty());
  }

  private Check portCheck() {
    if (isServing()) {
      return new Check("Port", true, "Stockade is running at https://localhost:" + port + ".");
    }
    if (answersPlainly(port)) {
      return new Check(
          "Port",
          false,
          "Stockade is on port "
              + port
              + " with --http, which Excel refuses. Start it without that.");
    }
    try (Socket socket = new Socket()) {
      socket.connect(
          new InetSocketAddress(InetAddress.getLoopbackAddress(), port), PATIENCE_MILLIS);
      return new Check(
          "Port",
          false,
          "Another program, or another user's Stockade, has port "
              + port
              + ". Stop it, or run install and serve with another --port.");
    } catch (IOException nobodyListens) {
      return new Check(
          "Port",
          false,
          "Port "
              + port
              + " is free, but Stockade is not running. Open stockade.jar, or run stockade serve.");
    }
  }

  private static Check certificateCheck(Optional<LocalCertificate> certificate, Instant now) {
    if (certificate.isEmpty()) {
      return new Check(
          "Certificate",
          false,
          "There is none yet, or it cannot be read. Run install, which makes one.");
    }
    LocalDate end = LocalDate.ofInstant(certificate.get().expires(), ZoneOffset.UTC);
    return certificate.get().needsRenewal(now)
        ? new Check(
            "Certificate",
            false,
            "It ends on " + end + ". Restart Stockade or run install; either renews it.")
        : new Check("Certificate", true, "Valid until " + end + ", and renewed before then.");
  }

  private Check trustCheck(Platform platform, Optional<LocalCertificate> certificate) {
    if (!platform.hasExcel()) {
      return new Check(
          "Trust",
          true,
          "Not checked on this system. For Excel on the web, import "
              + LocalCertificate.file(computer.data())
              + " into your browser as a trusted server certificate.");
    }
    boolean trusted =
        certificate.filter(found -> platform.isTrusted(found.thumbprint())).isPresent();
    return new Check(
        "Trust",
        trusted,
        trusted
            ? "This computer trusts the certificate."
            : "This computer does not trust the certificate yet. Run install, and agree to the"
                + " system's question.");
  }

  private Check registrationCheck(Platform platform) {
    if (!platform.hasExcel()) {
      return new Check(
          "Registration",
          true,
          "This system has no desktop Excel. In Excel on the web, upload the manifest from the home"
              + " page.");
    }
    OptionalInt installed = new Installer(computer, true).port();
    boolean shutOut = platform.isShutOut();
    if (!(shutOut || platform.isRegistered()) || !Files.exists(platform.manifestFile())) {
      return new Check(
          "Registration",
          false,
          "Excel does not know the add-in yet. Run install, then restart Excel.");
    }
    return installed.orElse(port) == port
        ? new Check(
            "Registration",
            true,
            shutOut ? cannotCheck(platform) : "The add-in is registered with Excel.")
        : new Check(
            "Registration",
            false,
            "Excel looks for Stockade on port "
                + installed.orElse(port)
                + ". Use that port, or run install with --port "
                + port
                + ".");
  }

  private static String cannotCheck(Platform platform) {
    return "Cannot check, since macOS keeps Stockade out of Excel's folder. If Excel lacks the"
        + " add-in or its newest functions, "
        + (Files.exists(platform.manifestToCopy()) ? platform.howToRegister() : "run install.");
  }

  private Optional<Check> loginCheck() {
    Installer installer = new Installer(computer, true);
    if (!installer.startsAtLogin()) {
      return Optional.empty();
    }
    return Optional.of(
        new LoginEntry(computer).isCurrent(installer.port().orElse(port))
            ? new Check("Login", true, "Stockade starts when you log in.")
            : new Check(
                "Login",
                false,
                "The login entry names another Java, jar or folder than those in use. Restart"
                    + " Stockade or run install; either mends it."));
  }

  private static boolean answers(String scheme, int port, Optional<LocalCertificate> trusted) {
    try {
      HttpURLConnection connection =
          (HttpURLConnection)
              URI.create(scheme + "://127.0.0.1:" + port + "/health")
                  .toURL()
                  .openConnection(Proxy.NO_PROXY);
      if (connection instanceof HttpsURLConnection secure && trusted.isPresent()) {
        secure.setSSLSocketFactory(trusting(trusted.get()).getSocketFactory());
      }
      connection.setInstanceFollowRedirects(false);
      connection.setConnectTimeout(PATIENCE_MILLIS);
      connection.setReadTimeout(PATIENCE_MILLIS);
      try (InputStream in = connection.getInputStream()) {
        return new String(in.readNBytes(1000), UTF_8).contains("\"product\":\"Stockade\"");
      }
    } catch (IOException | GeneralSecurityException e) {
      return false;
    }
  }

  /** TLS that trusts this certificate and no other. */
  public static SSLContext trusting(LocalCertificate certificate)
      throws GeneralSecurityException, IOException {
    KeyStore anchors = KeyStore.getInstance("PKCS12");
    anchors.load(null, null);
    anchors.setCertificateEntry("localhost", certificate.certificate());
    TrustManagerFactory trust =
        TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
    trust.init(anchors);
    SSLContext context = SSLContext.getInstance("TLS");
    context.init(null, trust.getTrustManagers(), null);
    return context;
  }
}
