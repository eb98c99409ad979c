package org.stockade.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.security.MessageDigest;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** Keeps out other web pages, and on a shared server everyone without the token. */
record Access(Optional<URI> publicUrl, Optional<String> token) {
  private static final Pattern LOOPBACK =
      Pattern.compile("(localhost|127\\.0\\.0\\.1|\\[::1\\])(:\\d+)?");

  /** A foreign Host means a name that was pointed at this machine to get past the browser. */
  void checkHost(Exchange exchange) {
    String host = exchange.header("Host").toLowerCase(Locale.ROOT);
    if (!LOOPBACK.matcher(host).matches()
        && publicUrl
            .filter(url -> host.replaceFirst(":\\d+$", "").equalsIgnoreCase(url.getHost()))
            .isEmpty()) {
      throw new Refusal(
          403,
          "This server does not answer under that Host; use localhost, or start it with"
              + " --public-url");
    }
  }

  void checkOrigin(Exchange exchange) {
    String origin = exchange.header("Origin");
    String own =
        (exchange.request.getConnectionMetaData().isSecure() ? "https://" : "http://")
            + exchange.header("Host");
    if (!origin.isEmpty()
        && !origin.equalsIgnoreCase(own)
        && publicUrl
            .filter(
                url ->
                    url.toString().replaceFirst("^(https:.*):443$", "$1").equalsIgnoreCase(origin))
            .isEmpty()) {
      throw new Refusal(
          403, "Requests from another Origin are refused; use this server's own pages");
    }
  }

  void checkToken(Exchange exchange) {
    byte[] given =
        exchange.header("Authorization").replaceFirst("(?i)^Bearer +", "").getBytes(UTF_8);
    if (token.isPresent() && !MessageDigest.isEqual(given, token.get().getBytes(UTF_8))) {
      exchange.setHeader("WWW-Authenticate", "Bearer");
      throw new Refusal(
          401,
          "This shared server needs its access token; get it from your IT department, and enter it"
              + " in the Stockade pane");
    }
  }
}
