package org.stockade.model.exposure;

/** The exact distribution of a {@link Mixture} X at the lowest levels. */
final class DemandTable {
  static final int MOST_LEVELS = 256;
  private static final double[] RECIPROCALS = reciprocals();

  /** P(X &gt; level). */
  private final double[] above;

  /** E(X - level)+. */
  private final double[] shortBy;

  /** The sum of {@link #shortBy} from level 1 on. */
  private final double[] sums;

  DemandTable(Mixture mixture, double mean, int levels) {
    double[] chances = new double[levels];
    double dispersion = mixture.dispersion;
    double salesPerPart = salesPerPart(dispersion);
    double failure = 1 - 1 / dispersion;
    for (int i = 0; i < mixture.means.length; i++) {
      if (mixture.bottoms[i] < levels) {
        double term = mixture.weights[i] * Math.exp(-mixture.means[i] * salesPerPart);
        double rise = mixture.means[i] / dispersion - failure;
        int end = (int) Math.min(levels, mixture.tops[i] + 8);
        for (int x = 0; x < end; x++) {
          chances[x] += term;
          term *= failure + rise * RECIPROCALS[x];
        }
      }
    }
    above = chances;
    shortBy = new double[levels + 1];
    sums = new double[levels + 1];
    shortBy[0] = mean;
    double left = 1;
    for (int x = 0; x < levels; x++) {
      left -= chances[x];
      above[x] = left;
      shortBy[x + 1] = shortBy[x] - left;
      sums[x + 1] = sums[x] + shortBy[x + 1];
    }
  }

  /** Demand with mean 1 is zero with a chance of e to the minus this. */
  static double salesPerPart(double dispersion) {
    return dispersion > 1 ? Math.log(dispersion) / (dispersion - 1) : 1;
  }

  double shortBy(int level) {
    return shortBy[level];
  }

  double shortOver(int from, int to) {
    return sums[to] - sums[from];
  }

  /** As {@link TotalOver#bothAbove}. */
  double bothAbove(DemandTable other, int from, int to, int total) {
    double sum = 0;
    for (int x = Math.max(from, total - other.above.length + 1); x < to; x++) {
      sum += above[x] * other.above[total - x];
    }
    return sum;
  }

  private static double[] reciprocals() {
    double[] values = new double[MOST_LEVELS];
    for (int x = 0; x < values.length; x++) {
      values[x] = 1.0 / (x + 1);
    }
    return values;
  }
}
