package org.stockade.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URI;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.SecureRequestCustomizer;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.server.handler.GracefulHandler;
import org.eclipse.jetty.util.Callback;
import org.eclipse.jetty.util.ssl.SslContextFactory;
import org.stockade.core.InputException;
import org.stockade.function.Catalogue;
import org.stockade.workbook.Scratch;

/** The embedded Jetty server. */
public final class WebServer implements AutoCloseable {
  /** Longer than any one call may run. */
  private static final Duration GRACE = Catalogue.CALL_LIMIT.plusSeconds(30);

  private final ServerConfig config;
  private final Server jetty = new Server();
  private final GracefulHandler running = new GracefulHandler();
  private final SslContextFactory.Server tls = new SslContextFactory.Server();
  private final ServerConnector connector;

  private WebServer(ServerConfig config) {
    this.config = config;
    connector = listen(config.host(), config.port(), config.tls());
    config.plainPort().ifPresent(port -> listen(ServerConfig.LOOPBACK, port, Optional.empty()));
  }

  public static WebServer start(Catalogue catalogue, ServerConfig config) {
    WebServer server = new WebServer(config);
    server.running.setHandler(new Router(catalogue, config, server::address));
    server.jetty.setHandler(server.running);
    server.jetty.setErrorHandler(WebServer::answerError);
    Scratch.leaveCleaningToOwners();
    try {
      server.jetty.start();
    } catch (Exception e) {
      server.close();
      throw new InputException(
          e instanceof IOException
              ? "Cannot listen on port "
                  + config.port()
                  + " of "
                  + config.host()
                  + ": it is in use, or not allowed. Stop the program that has it (stockade doctor"
                  + " says whether that is Stockade), or choose another with --port"
              : "Cannot start the server: " + e.getMessage());
    }
    return server;
  }

  public int port() {
    return connector.getLocalPort();
  }

  /** Whether a request is being answered. */
  public boolean isBusy() {
    return running.getCurrentRequestCount() > 0;
  }

  /** Where Excel finds it. */
  public String address() {
    return config
        .publicUrl()
        .map(URI::toString)
        .orElse((config.tls().isPresent() ? "https" : "http") + "://localhost:" + port());
  }

  /** New connections use the new certificate. */
  public void useKeys(ServerConfig.Keys keys) {
    try {
      tls.reload(factory -> setKeys(keys));
    } catch (Exception e) {
      throw new InputException("Cannot load the renewed certificate; restart Stockade");
    }
  }

  public void join() throws InterruptedException {
    jetty.join();
  }

  /**
   * Lets running requests finish, and answers new ones with a 503 meanwhile. Jetty's own graceful
   * stop would cut off an upload or a download that pauses for a second.
   */
  @Override
  public void close() {
    running
        .shutdown()
        .completeOnTimeout(null, GRACE.toSeconds(), TimeUnit.SECONDS)
        .exceptionally(failure -> null)
        .join();
    try {
      jetty.stop();
    } catch (Exception stillRunningAfterTheGrace) {
      // Jetty has closed the connections, which cancels their work.
    }
  }

  private ServerConnector listen(String host, int port, Optional<ServerConfig.Keys> keys) {
    HttpConfiguration http = new HttpConfiguration();
    http.setSendServerVersion(false);
    // Browsers send the cookies of every port of localhost, and of a company's whole domain.
    http.setRequestHeaderSize(1 << 16);
    keys.ifPresent(this::setKeys);
    // Access checks the Host itself; Jetty's own check would turn away 127.0.0.1 and proxies.
    keys.ifPresent(present -> http.addCustomizer(new SecureRequestCustomizer(false)));
    ServerConnector listening =
        keys.isPresent()
            ? new ServerConnector(jetty, tls, new HttpConnectionFactory(http))
            : new ServerConnector(jetty, new HttpConnectionFactory(http));
    listening.setHost(host);
    listening.setPort(port);
    jetty.addConnector(listening);
    return listening;
  }

  private void setKeys(ServerConfig.Keys keys) {
    tls.setKeyStore(keys.store());
    tls.setKeyStorePassword(keys.password());
  }

  /** Jetty's own page would show the cause, which may quote the request. */
  private static boolean answerError(Request request, Response response, Callback callback) {
    int status = response.getStatus();
    Refusal refusal =
        status == 503
            ? new Refusal(status, "Stockade is stopping; start it again")
            : status >= 500
                ? Refusal.failed(status)
                : new Refusal(status, "The request is not valid HTTP for this server");
    if (status == 503) {
      response.getHeaders().put("Retry-After", "1");
    }
    response.getHeaders().put("Content-Type", Exchange.JSON);
    response.write(true, ByteBuffer.wrap(refusal.json().getBytes(UTF_8)), callback);
    return true;
  }
}
