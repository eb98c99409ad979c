package org.stockade.web;

import java.net.URI;
import java.security.KeyStore;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * How a server listens and whom it lets in.
 *
 * @param tls empty for plain HTTP
 * @param plainPort a second, plain port on loopback, whose home page opens before the certificate
 *     is trusted
 * @param setup empty on a shared server, whose visitors must not change the computer
 */
public record ServerConfig(
    String host,
    int port,
    Optional<Keys> tls,
    OptionalInt plainPort,
    Optional<URI> publicUrl,
    Optional<String> token,
    Optional<Setup> setup) {
  public static final int DEFAULT_PORT = 8743;
  public static final String LOOPBACK = "127.0.0.1";

  /** A key store with its password. */
  public record Keys(KeyStore store, String password) {}

  /** On loopback, with no token. */
  public static ServerConfig local(int port, Optional<Keys> tls) {
    return new ServerConfig(
        LOOPBACK,
        port,
        tls,
        OptionalInt.empty(),
        Optional.empty(),
        Optional.empty(),
        Optional.empty());
  }
}
