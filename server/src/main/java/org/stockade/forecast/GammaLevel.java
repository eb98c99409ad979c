package org.stockade.forecast;

import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.special.Erf;

/**
 * A quantile of the gamma distribution over its mean, tabled by spread, which is the log of the
 * variance over the squared mean. It stands for the negative binomial's, being smooth and unitless.
 */
final class GammaLevel {
  private static final double LOWEST = -16;
  private static final double HIGHEST = 7;
  private static final double STEP = 0.125;

  /** Below this spread, Wilson and Hilferty's cube is right to 0.02%. */
  private static final double NEAR_NORMAL = -4;

  private final double[] levels = new double[(int) ((HIGHEST - LOWEST) / STEP) + 1];

  GammaLevel(double chance) {
    for (int i = 0; i < levels.length; i++) {
      levels[i] = exact(chance, LOWEST + i * STEP);
    }
  }

  static double exact(double chance, double spread) {
    double ratio = Math.exp(spread);
    if (spread < NEAR_NORMAL) {
      double z = Math.sqrt(2) * Erf.erfInv(2 * chance - 1);
      return Math.pow(1 - ratio / 9 + z * Math.sqrt(ratio) / 3, 3);
    }
    return new GammaDistribution(null, 1 / ratio, ratio, 1e-7).inverseCumulativeProbability(chance);
  }

  double overMean(double spread) {
    double place = place(spread);
    int i = (int) place;
    return levels[i] + (place - i) * (levels[i + 1] - levels[i]);
  }

  double slope(double spread) {
    int i = (int) place(spread);
    return (levels[i + 1] - levels[i]) / STEP;
  }

  private double place(double spread) {
    return Math.max(0, Math.min(levels.length - 1.001, (spread - LOWEST) / STEP));
  }
}
