package org.stockade.forecast;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.random.RandomGenerator;

/** Invented demand. */
public final class Histories {
  public static final double MONTH = 365.0 / 12;

  private Histories() {}

  public static double[] of(int periods, IntToDoubleFunction demand) {
    return IntStream.range(0, periods).mapToDouble(demand).toArray();
  }

  public static double poisson(RandomGenerator random, double mean) {
    return new PoissonDistribution(random, mean, 1e-12, 1_000_000).sample();
  }

  /** Items of many sizes, each Poisson around a level that wanders by {@code drift} a period. */
  public static double[][] wandering(RandomGenerator random, int items, int periods, double drift) {
    double[][] rows = new double[items][periods];
    for (double[] row : rows) {
      double[] level = {8 * Math.exp(0.7 * random.nextGaussian())};
      Arrays.setAll(
          row,
          t -> {
            level[0] *= Math.exp(drift * random.nextGaussian() - drift * drift / 2);
            return poisson(random, level[0]);
          });
    }
    return rows;
  }
}
