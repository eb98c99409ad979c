package org.stockade.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.stockade.cli.Jar;

/** Whole fills of a sales list alone, in 512 MB: 10,000 SKUs in two stores over three years. */
record SalesLineRuns(Path folder) {
  private static final int ROUNDS = 3;
  private static final int SKUS = 10_000;
  private static final int DAYS = 1096;

  void measure() throws Exception {
    for (int lines = 1_000_000; lines <= 3_000_000; lines += 1_000_000) {
      write(folder.resolve("lines.csv"), lines);
      ProcessBuilder fill =
          new Jar(folder, "512m")
              .command("fill", "lines.csv", "--set", "target=95%", "--set", "lead_time_days=14");
      List<Double> seconds = new ArrayList<>();
      for (int round = 0; round < ROUNDS; round++) {
        seconds.add(
            Benchmarks.seconds(
                () ->
                    assertThat(Jar.finish(fill.start()))
                        .matches(
                            done ->
                                done.exitCode() == 0
                                    && done.output().contains(2 * SKUS + " rows filled"))));
      }
      System.out.printf("%,d sales lines: median %.1f s%n", lines, Benchmarks.median(seconds));
    }
  }

  /** Eight columns, with invoice numbers and times that seldom recur, cancellations and returns. */
  static void write(Path file, int lines) throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("Invoice,Date,SKU,Store,Customer,Status,Quantity,Unit price\n");
      for (int line = 0; line < lines; line++) {
        int sku = random.nextInt(SKUS);
        double chance = random.nextDouble();
        out.write(
            String.join(
                ",",
                "INV" + line / 3,
                LocalDate.of(2023, 1, 1).plusDays((long) line * DAYS / lines)
                    + " "
                    + random.nextInt(10, 18)
                    + ":"
                    + random.nextInt(10, 60),
                "SKU-" + sku,
                random.nextBoolean() ? "North" : "South",
                "C" + random.nextInt(90_000),
                chance < 0.03 ? "Cancelled" : "Shipped",
                (chance > 0.98 ? "-" : "") + random.nextInt(1, 21),
                (1 + sku / 100) + ".50\n"));
      }
    }
  }
}
