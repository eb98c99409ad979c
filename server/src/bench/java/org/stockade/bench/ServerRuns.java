package org.stockade.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpClient;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stockade.Fixtures;
import org.stockade.cli.Jar;
import org.stockade.install.Doctor;
import org.stockade.install.LocalCertificate;
import org.stockade.web.Client;
import org.stockade.web.Load;

/** The jar as a server over HTTPS on loopback, with its clients on the same cores. */
record ServerRuns(Path folder) {
  private static final int CALLS = 10_000;
  private static final int WARM_UP = 20;
  private static final int ROUNDS = 21;

  void measure() throws Exception {
    Process server = new Jar(folder, "256m").command("serve", "--port", "0").start();
    try {
      String address = Jar.address(server);
      LocalCertificate certificate =
          LocalCertificate.load(folder.resolve(".stockade")).orElseThrow();
      Client client =
          new Client(
              HttpClient.newBuilder()
                  .version(HttpClient.Version.HTTP_1_1)
                  .sslContext(Doctor.trusting(certificate))
                  .build(),
              address);
      recalculate(client);
      ProcessBuilder officeJs =
          new ProcessBuilder("node", "test/recalculation-bench.js", address)
              .directory(Fixtures.PROJECT.resolve("addin-manifest").toFile());
      System.out.print(Jar.finish(officeJs.redirectErrorStream(true).start()).output());
      for (int quarter = 1; quarter <= 4; quarter++) {
        System.out.println(
            "50 clients, to second "
                + 15 * quarter
                + ": "
                + Load.run(client, 50, Duration.ofSeconds(15))
                + ", live heap "
                + liveMegabytes(server)
                + " MB");
      }
    } finally {
      server.destroy();
      server.waitFor();
    }
  }

  private static void recalculate(Client client) throws Exception {
    List<Double> times = new ArrayList<>();
    for (int round = 0; round < WARM_UP + ROUNDS; round++) {
      String body =
          IntStream.range(round * CALLS, (round + 1) * CALLS)
              .mapToObj(
                  i ->
                      "{\"function\":\"EOQD_Q\",\"args\":["
                          + (1000 + i)
                          + ",300,5,50,182.5,18.25]}")
              .collect(Collectors.joining(",", "{\"calls\":[", "]}"));
      times.add(
          1000
              * Benchmarks.seconds(
                  () ->
                      assertThat(client.evaluate(body).body())
                          .startsWith("{\"results\":[{\"value\"")));
    }
    System.out.printf(
        "10,000 distinct EOQD_Q calls over HTTPS: median %.0f ms warm, %.0f ms the first time%n",
        Benchmarks.median(times.subList(WARM_UP, times.size())), times.get(0));
  }

  /** A histogram is taken after a full collection. */
  private static long liveMegabytes(Process server) throws Exception {
    String jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd").toString();
    String histogram =
        Jar.finish(
                new ProcessBuilder(jcmd, Long.toString(server.pid()), "GC.class_histogram").start())
            .output()
            .strip();
    return Long.parseLong(histogram.substring(histogram.lastIndexOf(' ') + 1)) >> 20;
  }
}
