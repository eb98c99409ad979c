package org.stockade.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.net.Socket;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.stockade.Fixtures;
import org.stockade.cell.Cell;
import org.stockade.core.Deadline;
import org.stockade.core.Parallel;
import org.stockade.function.Catalogue;
import org.stockade.function.SheetFunction;

class ServerTest {
  private static final byte[] ITEMS =
      (Fixtures.HEADER + "\nA," + Fixtures.ITEM + "\n").getBytes(UTF_8);
  private static final String HOLD = "{\"calls\":[{\"function\":\"HOLD\",\"args\":[]}]}";

  private final AtomicInteger holding = new AtomicInteger();
  private final CountDownLatch release = new CountDownLatch(1);
  private WebServer server;
  private Client client;

  /** HOLD is a slow function that runs until the test lets it go, or it is cancelled. */
  @BeforeEach
  void start() {
    SheetFunction hold =
        SheetFunction.named("HOLD", "")
            .is(SheetFunction.Trait.SLOW)
            .returns(
                arguments -> {
                  holding.incrementAndGet();
                  try {
                    while (!release.await(5, TimeUnit.MILLISECONDS)) {
                      Deadline.check();
                    }
                    return Cell.of(7);
                  } catch (InterruptedException e) {
                    throw new IllegalStateException(e);
                  } finally {
                    holding.decrementAndGet();
                  }
                });
    server = WebServer.start(new Catalogue(hold), ServerConfig.local(0, Optional.empty()));
    client = Client.of(server.address());
  }

  @AfterEach
  void stop() {
    release.countDown();
    server.close();
  }

  @Test
  void oneBadCallNeverFailsItsNeighbours() {
    String reply =
        client
            .evaluate(
                "{\"calls\":[7,{\"function\":\"NOPE\"},{\"function\":\"BASESTOCK\",\"args\":[[[1],[2,3]],1,4,1]},{\"function\":\"basestock\",\"args\":[20,1,4,1]}]}")
            .body();
    assertThat(reply)
        .contains("must be an object", "#NAME?", "demand is unusable")
        .endsWith("{\"value\":24}]}");
  }

  @Test
  void requestsThatCannotBeUsedGetTheirStatusAndAMessage() {
    assertThat(
            List.of(
                client.evaluate("{"),
                client.get("/api/v1/evaluate"),
                client.get("/nothing"),
                client.get("/js/..%2f..%2fcli/Main.class"),
                client.upload("a.csv", new byte[0])))
        .allSatisfy(
            reply -> assertThat(reply.body()).contains("\"message\"").doesNotContain("Exception"))
        .extracting(HttpResponse::statusCode)
        .containsExactly(400, 405, 404, 400, 422);
  }

  @Test
  void anUploadTakesTheFlagsOfFill() {
    HttpResponse<String> filled =
        client.upload(
            "../é;x.csv",
            "Item,Usage,order_cost\nA,250,300\n".getBytes(UTF_8),
            "map",
            "Usage=demand per month",
            "set",
            "holding_cost=5",
            "set",
            "shortage_cost=50",
            "set",
            "uptime_days=182.5",
            "set",
            "outage_days=18.25");
    assertThat(filled.body()).contains("A,250,300,747.863");
    assertThat(filled.headers().firstValue("Content-Disposition"))
        .hasValue(
            "attachment; filename=\"__x-filled.csv\"; filename*=UTF-8''%C3%A9%3Bx-filled.csv");
    assertThat(client.upload("a.csv", ITEMS, "check", "true").body())
        .contains("\"input\":\"annual_demand\"", "\"exitCode\":0");
    assertThat(client.upload("a.csv", ITEMS, "sheet", "Other").body()).contains("names no sheet");
  }

  @Test
  void aForeignHostOrOriginIsRefused() throws IOException {
    assertThat(client.statusLine("GET /health HTTP/1.1\r\nHost: localhost.example.com\r\n\r\n"))
        .contains("403");
    for (String origin : List.of("https://example.com", "null", "http://localhost:1")) {
      assertThat(client.evaluate(Client.ONE_CALL, "Origin", origin).statusCode()).isEqualTo(403);
    }
    assertThat(client.evaluate(Client.ONE_CALL, "Origin", server.address()).statusCode())
        .isEqualTo(200);
    assertThat(
            client
                .get("/functions.json", "Origin", "https://example.com")
                .headers()
                .firstValue("Access-Control-Allow-Origin"))
        .hasValue("*");
    assertThat(client.get("/").headers().firstValue("Content-Security-Policy").orElseThrow())
        .doesNotContain("unsafe");
    assertThat(client.get("/taskpane.html").headers().map().toString().toLowerCase(Locale.ROOT))
        .contains("content-security-policy")
        .doesNotContain("x-frame-options", "frame-ancestors");
  }

  @Test
  void pastCapacitySlowWorkGetsA503WhileQuickWorkGoesOn() throws Exception {
    int capacity = 2 * Runtime.getRuntime().availableProcessors();
    List<CompletableFuture<HttpResponse<String>>> slow =
        Stream.generate(() -> Parallel.start(() -> client.evaluate(HOLD))).limit(capacity).toList();
    Client.eventually("every slot is taken", () -> holding.get() == capacity);
    HttpResponse<String> turnedAway = client.evaluate(HOLD);
    assertThat(turnedAway.statusCode()).isEqualTo(503);
    assertThat(turnedAway.headers().firstValue("Retry-After")).hasValue("1");
    assertThat(client.evaluate(Client.ONE_CALL).body()).contains("24");
    release.countDown();
    assertThat(slow).allSatisfy(reply -> assertThat(reply.join().body()).contains("{\"value\":7}"));
  }

  @Test
  void aCallWhoseClientHasGoneStopsComputing() throws Exception {
    Socket socket = client.raw(Client.post("evaluate", "application/json", HOLD.length()) + HOLD);
    Client.eventually("the call starts", () -> holding.get() == 1);
    socket.close();
    Client.eventually("the call stops", () -> holding.get() == 0);
  }

  @Test
  void aClientThatClosesOneDirectionIsNotGivenCancelledResults() throws Exception {
    try (Socket socket =
        client.raw(Client.post("evaluate", "application/json", HOLD.length()) + HOLD)) {
      socket.shutdownOutput();
      assertThat(new String(socket.getInputStream().readAllBytes(), UTF_8))
          .startsWith("HTTP/1.1 400")
          .contains("keep both directions open");
    }
  }

  @Test
  void refusedRequestsThatNeverEndHoldNoThreads() throws IOException {
    String foreign =
        Client.post("evaluate", "application/json", 1000).replace("localhost", "example.com");
    List<Socket> stalled = new ArrayList<>();
    try {
      // More than Jetty has threads.
      for (int i = 0; i < 220; i++) {
        Socket socket = client.raw(foreign + "{");
        stalled.add(socket);
        socket.setSoTimeout(20_000);
        assertThat(new String(socket.getInputStream().readNBytes(12), UTF_8)).endsWith("403");
      }
      assertThat(client.evaluate(Client.ONE_CALL).body()).contains("24");
    } finally {
      for (Socket socket : stalled) {
        socket.close();
      }
    }
  }

  @Test
  void aClientThatSendsAllOfALargeUploadFirstStillGetsItsRefusal() throws IOException {
    byte[] megabyte = new byte[1 << 20];
    try (Socket socket = client.raw(Client.post("fill", "text/plain", 90L * megabyte.length))) {
      for (int i = 0; i < 90; i++) {
        socket.getOutputStream().write(megabyte);
      }
      assertThat(new String(socket.getInputStream().readNBytes(12), UTF_8)).endsWith("400");
    }
  }

  @Test
  void aStalledBodyIsNotCalledMalformed() {
    InputStream stalling =
        new InputStream() {
          @Override
          public int read() throws IOException {
            throw new IOException(new TimeoutException());
          }

          @Override
          public int read(byte[] into, int offset, int length) throws IOException {
            return read();
          }
        };
    assertThatThrownBy(() -> new CallReader(stalling).read())
        .hasMessageContaining("stopped arriving");
  }

  @Test
  void otherSitesCookiesDoNoHarm() {
    assertThat(client.get("/", "Cookie", "a=" + "b".repeat(20_000)).statusCode()).isEqualTo(200);
  }

  @Test
  void shutdownWaitsForAnUploadThatPauses() throws Exception {
    String form = new String(Client.form("a.csv", ITEMS), UTF_8);
    String head = Client.post("fill", "multipart/form-data; boundary=EDGE", form.length());
    try (Socket socket = client.raw(head.replace("Host:", "Expect: 100-continue\r\nHost:"))) {
      assertThat(new String(socket.getInputStream().readNBytes(12), UTF_8)).endsWith("100");
      Thread stopping = new Thread(server::close);
      stopping.start();
      stopping.join(2000);
      assertThat(client.get("/health").statusCode()).isEqualTo(503);
      socket.getOutputStream().write(form.getBytes(UTF_8));
      assertThat(new String(socket.getInputStream().readAllBytes(), UTF_8)).contains("747.863");
    }
  }

  @Test
  void shutdownLetsRunningWorkFinish() throws Exception {
    CompletableFuture<HttpResponse<String>> running = Parallel.start(() -> client.evaluate(HOLD));
    Client.eventually("the call starts", () -> holding.get() == 1);
    Thread stopping = new Thread(server::close);
    stopping.start();
    // Longer than the idle timeout that Jetty puts on connections at shutdown.
    stopping.join(2500);
    assertThat(stopping.isAlive()).isTrue();
    release.countDown();
    assertThat(running.join().body()).contains("{\"value\":7}");
  }
}
