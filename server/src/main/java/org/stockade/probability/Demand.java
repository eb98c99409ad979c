package org.stockade.probability;

import java.util.Arrays;
import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.util.ArithmeticUtils;

/**
 * The distribution of one period's demand, on whole multiples of a lot. The lot is one unit unless
 * the values have a common divisor or are too many to list. {@link Demands} makes them.
 */
public final class Demand {
  final long lot;

  /** In lots, ascending; only values that can occur. */
  final long[] values;

  final double[] chances;
  private final boolean coarse;
  private final double mean;
  private final double meanBeforeRounding;

  Demand(long lot, long[] values, double[] weights, boolean coarse, double meanBeforeRounding) {
    int kept = 0;
    double total = 0;
    long divisor = 0;
    for (int i = 0; i < values.length; i++) {
      if (weights[i] > 0) {
        kept++;
        total += weights[i];
        divisor = divisor == 1 ? 1 : ArithmeticUtils.gcd(divisor, values[i]);
      }
    }
    divisor = Math.max(1, divisor);
    this.lot = lot * divisor;
    this.values = new long[kept];
    this.chances = new double[kept];
    double sum = 0;
    for (int i = 0, k = 0; i < values.length; i++) {
      if (weights[i] > 0) {
        this.values[k] = divisor == 1 ? values[i] : values[i] / divisor;
        this.chances[k] = weights[i] / total;
        sum += this.values[k] * this.chances[k];
        k++;
      }
    }
    this.mean = sum * this.lot;
    this.coarse = coarse;
    this.meanBeforeRounding = meanBeforeRounding;
  }

  public double mean() {
    return mean;
  }

  public double variance() {
    return centralMoment(2);
  }

  public double centralMoment(int order) {
    double sum = 0;
    for (int i = 0; i < values.length; i++) {
      double term = chances[i];
      for (int power = 0; power < order; power++) {
        term *= value(i) - mean;
      }
      sum += term;
    }
    return sum;
  }

  /** How many different values can occur. */
  public int size() {
    return values.length;
  }

  /** In units, ascending with the index. */
  public double value(int index) {
    return (double) values[index] * lot;
  }

  public double chance(int index) {
    return chances[index];
  }

  public double largest() {
    return value(size() - 1);
  }

  /** The mean as it was given, before values were rounded to whole units and cut off at zero. */
  public double meanBeforeRounding() {
    return meanBeforeRounding;
  }

  public boolean roundingMovedMean() {
    return Math.abs(mean - meanBeforeRounding) > 0.01 * meanBeforeRounding;
  }

  /** The lot to which values were grouped at a loss of detail, or 1 if none was lost. */
  public long coarseLot() {
    return coarse ? lot : 1;
  }

  /** On lots {@code factor} times as large. Each value is split so that the mean is kept. */
  Demand regrouped(long factor) {
    if (factor == 1) {
      return this;
    }
    long[] grouped = new long[2 * size()];
    double[] weights = new double[2 * size()];
    int last = -1;
    for (int i = 0; i < size(); i++) {
      long below = values[i] / factor;
      while (last < 0 || grouped[last] <= below) {
        last++;
        grouped[last] = last == 0 ? below : Math.max(below, grouped[last - 1] + 1);
      }
      double above = (double) (values[i] % factor) / factor;
      weights[last - 1] += chances[i] * (1 - above);
      weights[last] += chances[i] * above;
    }
    return new Demand(lot * factor, grouped, weights, true, meanBeforeRounding);
  }

  /** Draws demands, in units. */
  public DoubleSupplier sampler(RandomGenerator random) {
    double[] cumulative = chances.clone();
    for (int i = 1; i < cumulative.length; i++) {
      cumulative[i] += cumulative[i - 1];
    }
    return () -> {
      int found = Arrays.binarySearch(cumulative, random.nextDouble());
      return value(Math.min(size() - 1, found >= 0 ? found : -found - 1));
    };
  }
}
