package org.stockade.probability;

import java.util.Arrays;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.special.Gamma;
import org.stockade.core.InputException;
import org.stockade.core.Require;

/**
 * The demand distributions. Continuous ones are rounded: p(k) = F(k + 1/2) - F(k - 1/2), with the
 * mass below zero going to zero.
 */
public final class Demands {
  private static final double LARGEST = 1e12;
  private static final int MOST_UNIT_VALUES = 1 << 17;
  private static final int COARSE_VALUES = 1 << 15;
  private static final double TAIL_SDS = 8.5;
  private static final double NEGLIGIBLE = 1e-18;

  private Demands() {}

  public static Demand poisson(double mean) {
    double sd = Math.sqrt(size("the mean", mean));
    if (2 * TAIL_SDS * sd > MOST_UNIT_VALUES) {
      // The skewness is then below 0.0002.
      return normal(mean, sd);
    }
    return byRatio(mean, sd, tailEnd(mean, sd) + 16, k -> mean / (k + 1));
  }

  public static Demand negativeBinomial(double mean, double sd) {
    double variance = spread(mean, sd) * sd;
    Require.check(variance > mean, "the sd", sd, "above the square root of the mean");
    double high = tailEnd(mean, sd);
    if (high - Math.max(0, mean - TAIL_SDS * sd) > MOST_UNIT_VALUES) {
      // At this width the counting noise is invisible beside the gamma spread that it mixes.
      return gamma(mean, sd);
    }
    double failure = (variance - mean) / variance;
    double shape = mean * mean / (variance - mean);
    return byRatio(mean, sd, high + 16, k -> failure * (k + shape) / (k + 1));
  }

  /** On 0, 1, 2, ... */
  public static Demand geometric(double mean) {
    double logRatio = -Math.log1p(1 / size("the mean", mean));
    return rounded(
        x -> -Math.expm1(logRatio * (x + 0.5)), 0, Math.log(NEGLIGIBLE) / logRatio, mean);
  }

  public static Demand normal(double mean, double sd) {
    double reach = TAIL_SDS * spread(mean, sd);
    return rounded(x -> standardNormal((x - mean) / sd), mean - reach, mean + reach, mean);
  }

  public static Demand gamma(double mean, double sd) {
    double shape = Math.pow(mean / spread(mean, sd), 2);
    double low = mean - TAIL_SDS * sd;
    double high = tailEnd(mean, sd);
    DoubleUnaryOperator cdf;
    if (shape > 1e7 || (shape > 1e4 && sd > 1000)) {
      // The cube root of a gamma is normal to 0.005 / shape, where the series would take seconds.
      cdf = x -> standardNormal((Math.cbrt(x / mean) - 1 + 1 / (9 * shape)) * 3 * Math.sqrt(shape));
    } else {
      cdf = x -> Gamma.regularizedGammaP(shape, x * shape / mean);
    }
    return rounded(cdf, low, high, mean);
  }

  public static Demand beta(double a, double b, double max) {
    Require.check(a >= 1e-3 && a <= 1e4, "a", a, "from 0.001 to 10000");
    Require.check(b >= 1e-3 && b <= 1e4, "b", b, "from 0.001 to 10000");
    size("max", max);
    return rounded(
        x -> x >= max ? 1 : Beta.regularizedBeta(x / max, a, b), 0, max, max * a / (a + b));
  }

  /** Each whole number from {@code low} to {@code high} equally likely. */
  public static Demand uniform(double low, double high) {
    Require.whole("hi", high, Require.whole("lo", low, 0, (long) LARGEST), (long) LARGEST);
    return rounded(
        x -> Math.max(0, Math.min(1, (x + 0.5 - low) / (high - low + 1))),
        low,
        high,
        (low + high) / 2);
  }

  public static Demand lumpy(double size, double chance) {
    Require.chance("the chance", chance);
    return of(new double[] {0, size("the size", size)}, new double[] {1 - chance, chance});
  }

  public static Demand constant(double units) {
    return history(new double[] {units});
  }

  /** Each observation equally likely. */
  public static Demand history(double[] observations) {
    if (observations.length == 0) {
      throw new InputException("the history holds no numbers; select cells with past values");
    }
    double[] chances = new double[observations.length];
    Arrays.fill(chances, 1.0 / observations.length);
    return of(observations, chances);
  }

  /** Values, which are rounded to whole units, with chances that sum to 1. */
  public static Demand of(double[] values, double[] chances) {
    TreeMap<Long, Double> merged = new TreeMap<>();
    double total = 0;
    double mean = 0;
    for (int i = 0; i < values.length; i++) {
      Require.check(values[i] >= 0 && values[i] <= LARGEST, "a value", values[i], "from 0 to 1e12");
      merged.merge(Math.round(values[i]), Require.fraction("a chance", chances[i]), Double::sum);
      total += chances[i];
      mean += chances[i] * values[i];
    }
    Require.check(Math.abs(total - 1) < 1e-6, "the sum of the chances", total, "1");
    return new Demand(
        1,
        merged.keySet().stream().mapToLong(v -> v).toArray(),
        merged.values().stream().mapToDouble(p -> p).toArray(),
        false,
        mean);
  }

  /**
   * Negative binomial if the variance exceeds the mean; else gamma, or Poisson where rounding the
   * gamma would move the mean by over 1%.
   */
  public static Demand fit(double mean, double sd) {
    if (sd * sd > mean) {
      return negativeBinomial(mean, sd);
    }
    Demand gamma = gamma(mean, sd);
    return gamma.roundingMovedMean() ? poisson(mean) : gamma;
  }

  /** P(Z &lt;= z) for a standard normal Z. */
  public static double standardNormal(double z) {
    return Erf.erfc(-z / Math.sqrt(2)) / 2;
  }

  private static double size(String name, double value) {
    Require.check(Require.positive(name, value) <= LARGEST, name, value, "at most 1e12");
    return value;
  }

  private static double spread(double mean, double sd) {
    size("the mean", mean);
    Require.check(
        size("the sd", sd) <= 100 * Math.max(1, mean), "the sd", sd, "at most 100 times the mean");
    return sd;
  }

  /** Past this, a gamma or anything lighter in the tail has a chance below exp(-36). */
  private static double tailEnd(double mean, double sd) {
    return mean + TAIL_SDS * sd + 36 * sd * sd / mean;
  }

  /** From p(k + 1) / p(k), outwards from the mean so that nothing overflows. */
  private static Demand byRatio(double mean, double sd, double high, DoubleUnaryOperator ratio) {
    long first = (long) Math.max(0, mean - TAIL_SDS * sd);
    double[] weights = new double[(int) (high - first) + 1];
    int middle = (int) ((long) mean - first);
    weights[middle] = 1;
    for (int i = middle;
        i + 1 < weights.length && weights[i] > NEGLIGIBLE * Math.min(1, mean);
        i++) {
      weights[i + 1] = weights[i] * ratio.applyAsDouble((double) (first + i));
    }
    for (int i = middle; i > 0; i--) {
      weights[i - 1] = weights[i] / ratio.applyAsDouble((double) (first + i - 1));
    }
    return consecutive(1, first, weights, mean);
  }

  private static Demand rounded(DoubleUnaryOperator cdf, double low, double high, double mean) {
    double from = Math.max(0, low);
    long lot =
        high - from <= MOST_UNIT_VALUES ? 1 : (long) Math.ceil((high - from) / COARSE_VALUES);
    long first = (long) (from / lot);
    double[] weights = new double[(int) (Math.ceil(high / lot) - first) + 1];
    double below = 0;
    for (int i = 0; i < weights.length; i++) {
      double upTo = Math.max(below, cdf.applyAsDouble((first + i + 0.5) * lot));
      weights[i] = upTo - below;
      below = upTo;
    }
    return consecutive(lot, first, weights, mean);
  }

  private static Demand consecutive(long lot, long first, double[] weights, double mean) {
    long[] values = new long[weights.length];
    Arrays.setAll(values, i -> first + i);
    return new Demand(lot, values, weights, lot > 1, mean);
  }
}
