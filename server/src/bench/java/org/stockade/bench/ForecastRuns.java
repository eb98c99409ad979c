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

/** Whole fills of items with three years of weekly history, from start to exit, in 512 MB. */
record ForecastRuns(Path folder) {
  private static final int ROUNDS = 3;
  private static final int WEEKS = 156;

  void measure() throws Exception {
    time(10_000);
    time(100_000);
    time(5_000, "--replay");
  }

  private void time(int items, String... options) throws Exception {
    write(folder.resolve("weeks.csv"), items);
    List<String> args = new ArrayList<>(List.of("fill", "weeks.csv"));
    args.addAll(List.of(options));
    List<Double> seconds = new ArrayList<>();
    for (int round = 0; round < ROUNDS; round++) {
      ProcessBuilder fill = new Jar(folder, "512m").command(args.toArray(String[]::new));
      seconds.add(
          Benchmarks.seconds(
              () -> assertThat(Jar.finish(fill.start())).matches(done -> done.exitCode() == 0)));
    }
    System.out.printf(
        "%,d items by %d weeks %s: median %.1f s%n",
        items, WEEKS, String.join(" ", options), Benchmarks.median(seconds));
  }

  /** Fast and slow movers whose levels wander, a third of them seasonal. */
  static void write(Path file, int items) throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("SKU,Unit cost,Order cost,Holding cost per year,Lead time days,Service level");
      for (int week = 0; week < WEEKS; week++) {
        out.write("," + LocalDate.of(2023, 1, 2).plusWeeks(week));
      }
      for (int item = 0; item < items; item++) {
        int price = 4 * random.nextInt(1, 50);
        out.write(
            "\nP"
                + item
                + ","
                + price
                + ",40,"
                + price / 4
                + ","
                + random.nextInt(5, 90)
                + ",0.95");
        double level = Math.exp(2 + 1.5 * random.nextGaussian());
        double chance = Math.min(1, random.nextDouble(0.05, 1.5));
        double swing = item % 3 == 0 ? random.nextDouble() : 0;
        for (int week = 0; week < WEEKS; week++) {
          level *= Math.exp(0.03 * random.nextGaussian());
          double factor = swing * Math.sin(2 * Math.PI * week / 52) + 0.4 * random.nextGaussian();
          out.write(
              "," + (random.nextDouble() < chance ? Math.round(level * Math.exp(factor)) : 0));
        }
      }
      out.write("\n");
    }
  }
}
