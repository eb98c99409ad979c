package org.stockade.web;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.Socket;
import java.net.http.HttpRequest;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stockade.Fixtures;
import org.stockade.cli.Jar;

/** The server's limits and its behaviour under load, in 96 MB. */
class SmallHeapIT {
  private static final String FORM = "multipart/form-data; boundary=EDGE";

  @TempDir static Path folder;
  private static Jar jar;
  private static Process server;
  private static Client client;

  @BeforeAll
  static void start() throws IOException {
    jar = new Jar(folder, "96m");
    server = jar.command("serve", "--http", "--port", "0").start();
    client = Client.of(Jar.address(server));
  }

  @AfterEach
  void isStillWellAndHasKeptNothing() throws InterruptedException {
    assertThat(client.evaluate(Client.ONE_CALL).body()).contains("24");
    Client.eventually("temporary files are gone", () -> jar.temporaryFiles().isEmpty());
  }

  @AfterAll
  static void hasLoggedNothing() throws Exception {
    server.toHandle().destroy();
    assertThat(Jar.finish(server).output()).isEmpty();
  }

  private static String call(String function, String args) {
    return "{\"calls\":[{\"function\":\"" + function + "\",\"args\":[" + args + "]}]}";
  }

  @Test
  void aBodyThatIsDeclaredTooLargeIsRefusedUnread() throws IOException {
    assertThat(client.statusLine(Client.post("evaluate", "application/json", (32 << 20) + 1)))
        .contains("413");
    assertThat(client.statusLine(Client.post("fill", FORM, 202 << 20))).contains("413");
  }

  @Test
  void aBodyOfUnknownLengthIsCutOffAtTheLimit() {
    byte[] megabyte = " ".repeat(1 << 20).getBytes(UTF_8);
    BiFunction<String, Integer, HttpRequest.BodyPublisher> endless =
        (start, size) ->
            HttpRequest.BodyPublishers.ofByteArrays(
                Stream.concat(
                        Stream.of(start.getBytes(UTF_8)),
                        Collections.nCopies(size, megabyte).stream())
                    .toList());
    assertThat(
            client
                .send(client.request("/api/v1/evaluate").POST(endless.apply("{", 33)).build())
                .body())
        .contains("limit of 32 MB");
    assertThat(
            client
                .send(
                    client
                        .request("/api/v1/fill", "Content-Type", FORM)
                        .POST(
                            endless.apply(
                                "--EDGE\r\n"
                                    + "Content-Disposition: form-data; name=\"file\";"
                                    + " filename=\"a.csv\"\r\n\r\n",
                                202))
                        .build())
                .body())
        .contains("limit of 200 MB");
  }

  @Test
  void eachOtherLimitIsNamed() {
    String one = "{\"function\":\"EOQD_Q\",\"args\":[" + Fixtures.ITEM + "]}";
    assertThat(client.evaluate("{\"calls\":[" + (one + ",").repeat(49_999) + one + "]}").body())
        .doesNotContain("error");
    assertThat(client.evaluate("{\"calls\":[" + (one + ",").repeat(50_000) + one + "]}").body())
        .contains("limit of 50000 calls");
    assertThat(client.evaluate(call("EOQD_Q", "1,1,1,1,1,\"erlang(1000000,1)\"")).body())
        .contains("from 1 to 50");
    assertThat(client.evaluate(call("BASESTOCK", "\"" + "x".repeat(1 << 20) + "\",1,1,1")).body())
        .contains("limit of 10000 characters");
    assertThat(client.evaluate(call("BASESTOCK", "\"" + "x".repeat(30 << 20) + "\",1,1,1")).body())
        .containsAnyOf("limit of 10000 characters", "memory");
    assertThat(client.evaluate(call("DEMAND_STATS", "[[" + "1,".repeat(15_000_000) + "1]]")).body())
        .contains("memory");
    String table =
        "[[\""
            + Fixtures.HEADER.replace(",", "\",\"")
            + "\"]"
            + (",[1," + Fixtures.ITEM + "]").repeat(15_000)
            + "]";
    assertThat(client.evaluate(call("POLICY_TABLE", table)).body()).contains("limit of 100000");
  }

  @Test
  void aDroppedOrFailedUploadLeavesNothing() throws Exception {
    byte[] form = Client.form("a.csv", new byte[300_000]);
    Socket socket =
        client.raw(
            Client.post("fill", FORM, form.length) + new String(form, 0, 200_000, ISO_8859_1));
    Client.eventually("the upload is being stored", () -> !jar.temporaryFiles().isEmpty());
    socket.close();
    assertThat(client.upload("a.xlsx", new byte[300_000]).statusCode()).isEqualTo(422);
  }

  @Test
  void fiftyClientsGetTheirOwnAnswersOrA503() {
    assertThat(Load.run(client, 50, Duration.ofSeconds(8)).answered()).isGreaterThan(50);
  }
}
