package org.stockade.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.stockade.Fixtures;
import org.stockade.core.Parallel;

/**
 * Clients that mix calls and uploads, each with inputs of its own, so that a crossed answer shows.
 */
public final class Load {
  private static final int CALLS = 200;

  /** Requests answered rightly, and those turned away with a 503 and a Retry-After. */
  public record Counts(int answered, int turnedAway) {}

  private Load() {}

  public static Counts run(Client client, int clients, Duration length) {
    long end = System.nanoTime() + length.toNanos();
    AtomicInteger answered = new AtomicInteger();
    AtomicInteger turnedAway = new AtomicInteger();
    IntStream.range(0, clients)
        .mapToObj(
            id ->
                Parallel.start(
                    () -> {
                      for (int round = 0; System.nanoTime() < end && round < 100_000; round++) {
                        (exchange(client, 1 + id + 1000L * round, (id + round) % 5)
                                ? answered
                                : turnedAway)
                            .incrementAndGet();
                      }
                      return id;
                    }))
        .toList()
        .forEach(CompletableFuture::join);
    return new Counts(answered.get(), turnedAway.get());
  }

  /**
   * With a supplier that never fails, an order cost of 1 and a holding cost of 2, demand n squared
   * orders n.
   */
  private static boolean exchange(Client client, long own, int kind) {
    List<Long> wanted = LongStream.range(own, own + CALLS).boxed().toList();
    HttpResponse<String> reply;
    if (kind == 0) {
      reply =
          client.upload(
              "load.csv",
              wanted.stream()
                  .map(n -> "\nA," + n * n + ",1,2,9,,none")
                  .collect(Collectors.joining("", Fixtures.HEADER, ""))
                  .getBytes(UTF_8));
    } else {
      String slow =
          kind == 1
              ? ",{\"function\":\"SEASONAL_PLAN\",\"args\":["
                  + (20 + own % 97)
                  + ",31,1,11,365,30,\"sine(0.9,0)\"]}]}"
              : "]}";
      reply =
          client.evaluate(
              wanted.stream()
                  .map(
                      n -> "{\"function\":\"EOQD_Q\",\"args\":[" + n * n + ",1,2,9,null,\"none\"]}")
                  .collect(Collectors.joining(",", "{\"calls\":[", slow)));
    }
    if (reply.statusCode() == 503) {
      assertThat(reply.headers().firstValue("Retry-After")).isPresent();
      return false;
    }
    assertThat(reply.statusCode()).as(reply.body()).isEqualTo(200);
    assertThat(
            Pattern.compile("(?:none,|\"value\":)(\\d+)")
                .matcher(reply.body())
                .results()
                .map(found -> Long.valueOf(found.group(1))))
        .containsExactlyElementsOf(wanted);
    assertThat(reply.body()).doesNotContain("error");
    return true;
  }
}
