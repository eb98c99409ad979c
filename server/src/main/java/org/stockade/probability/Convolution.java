package org.stockade.probability;

import java.util.Arrays;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.stockade.core.Deadline;

/**
 * The first chances of the total demand of a random number of periods, counted in lots from the
 * least possible total. Later values never affect earlier ones, so no tail is cut off.
 */
final class Convolution {
  private static final double MOST_DIRECT_PRODUCTS = 4e7;

  /** What remains of the mass that wraps around the transform. */
  private static final double WRAP_DAMPING = 1e-12;

  private Convolution() {}

  static double[] chances(Demand demand, Periods periods, int cells) {
    double passes =
        periods instanceof Periods.Listed listed ? listed.counts().largest() : periods.least();
    double products = passes * cells * Math.min(cells, demand.size());
    return products <= MOST_DIRECT_PRODUCTS
        ? direct(demand, periods, cells)
        : byTransform(demand, periods, cells);
  }

  static double[] direct(Demand demand, Periods periods, int cells) {
    double[] fixed = new double[cells];
    fixed[0] = 1;
    for (int i = 0; i < periods.least(); i++) {
      fixed = addPeriod(fixed, demand, demand.values[0]);
    }
    if (periods instanceof Periods.Run run) {
      return run.begins() == 0 ? fixed : addRun(fixed, demand, run);
    }
    double[] total = new double[cells];
    for (int count = periods.least(); count <= periods.exceededWith(0); count++) {
      double chance = periods.chance(count);
      for (int x = 0; x < cells; x++) {
        total[x] += chance * fixed[x];
      }
      fixed = addPeriod(fixed, demand, 0);
    }
    return total;
  }

  private static double[] addPeriod(double[] before, Demand demand, long shift) {
    Deadline.check();
    double[] after = new double[before.length];
    for (int x = 0; x < before.length; x++) {
      if (before[x] > 0) {
        spread(before[x], demand, x - shift, after);
      }
    }
    return after;
  }

  /** Adds {@code mass} times the demand's chances to {@code into}, from {@code origin} on. */
  private static void spread(double mass, Demand demand, long origin, double[] into) {
    long[] values = demand.values;
    double[] chances = demand.chances;
    for (int j = 0; j < values.length && origin + values[j] < into.length; j++) {
      into[(int) (origin + values[j])] += mass * chances[j];
    }
  }

  /** With R the total after a run and d one period's demand, R = d * (ends F + (1 - ends) R). */
  private static double[] addRun(double[] fixed, Demand demand, Periods.Run run) {
    double goesOn = 1 - run.ends();
    double zero = demand.values[0] == 0 ? demand.chances[0] : 0;
    double[] total = new double[fixed.length];
    for (int x = 0; x < fixed.length; x++) {
      double afterRun = (total[x] + zero * run.ends() * fixed[x]) / (1 - goesOn * zero);
      spread(run.ends() * fixed[x] + goesOn * afterRun, demand, x, total);
      total[x] = (1 - run.begins()) * fixed[x] + run.begins() * afterRun;
    }
    return total;
  }

  static double[] byTransform(Demand demand, Periods periods, int cells) {
    int size = 4 * Integer.highestOneBit(2 * cells - 1);
    double decay = Math.log(WRAP_DAMPING) / size;
    long shift = demand.values[0];
    double[][] data = new double[2][size];
    for (int j = 0; j < demand.size() && demand.values[j] - shift < cells; j++) {
      int x = (int) (demand.values[j] - shift);
      data[0][x] = demand.chances[j] * Math.exp(decay * x);
    }
    FastFourierTransformer.transformInPlace(data, DftNormalization.STANDARD, TransformType.FORWARD);
    double shiftDamping = shift < cells ? Math.exp(decay * shift) : 0;
    for (int k = 0; k <= size / 2; k++) {
      if (k % 4096 == 0) {
        Deadline.check();
      }
      Wave shifted = new Wave(data[0][k], data[1][k]);
      Wave total = shifted.power(periods.least());
      if (total.squaredSize() > 1e-36) {
        double angle = -2 * Math.PI * (shift % size * k % size) / size;
        Wave whole =
            shifted.times(new Wave(shiftDamping * Math.cos(angle), shiftDamping * Math.sin(angle)));
        total = total.times(furtherPeriods(whole, periods));
      }
      data[0][k] = total.re();
      data[1][k] = total.im();
      if (k > 0 && k < size / 2) {
        data[0][size - k] = total.re();
        data[1][size - k] = -total.im();
      }
    }
    FastFourierTransformer.transformInPlace(data, DftNormalization.STANDARD, TransformType.INVERSE);
    double[] chances = new double[cells];
    Arrays.setAll(chances, x -> data[0][x] * Math.exp(-decay * x));
    return chances;
  }

  /** The generating function, at {@code z}, of the periods beyond the least. */
  private static Wave furtherPeriods(Wave z, Periods periods) {
    if (periods instanceof Periods.Run run) {
      Wave denominator = z.scaled(run.ends() - 1).plus(1);
      Wave conjugate = new Wave(denominator.re(), -denominator.im());
      return z.times(conjugate)
          .scaled(run.begins() * run.ends() / denominator.squaredSize())
          .plus(1 - run.begins());
    }
    Demand counts = ((Periods.Listed) periods).counts();
    Wave sum = new Wave(counts.chance(counts.size() - 1), 0);
    for (int i = counts.size() - 2; i >= 0; i--) {
      sum =
          sum.times(z.power((int) (counts.value(i + 1) - counts.value(i)))).plus(counts.chance(i));
    }
    return sum;
  }

  /** A complex number without the NaN and infinity tests that dominate the library's own. */
  private record Wave(double re, double im) {
    Wave times(Wave other) {
      return new Wave(re * other.re - im * other.im, re * other.im + im * other.re);
    }

    Wave scaled(double factor) {
      return new Wave(re * factor, im * factor);
    }

    Wave plus(double real) {
      return new Wave(re + real, im);
    }

    double squaredSize() {
      return re * re + im * im;
    }

    Wave power(int exponent) {
      if (exponent <= 1) {
        return exponent == 1 ? this : new Wave(1, 0);
      }
      Wave half = times(this).power(exponent / 2);
      return exponent % 2 == 0 ? half : half.times(this);
    }
  }
}
