package org.stockade.probability;

import java.util.Arrays;
import org.stockade.core.Require;

/** A random whole number of periods. */
public sealed interface Periods {
  int MOST = 1000;

  double mean();

  double centralMoment(int order);

  int least();

  /** The fewest periods that are exceeded with at most the given chance. */
  double exceededWith(double chance);

  /** The chance of exactly this many periods. */
  double chance(int periods);

  static Periods fixed(int periods) {
    return new Run(periods, 0, 1);
  }

  /** On 1, 2, 3, ... */
  static Periods geometric(double mean) {
    Require.check(mean >= 1 && mean <= MOST, "the mean", mean, "from 1 to " + MOST);
    return new Run(1, 1 - 1 / mean, 1 / mean);
  }

  /**
   * A fixed number, followed with chance {@code begins} by a run of one or more periods, each of
   * which is the last with chance {@code ends}.
   */
  record Run(int least, double begins, double ends) implements Periods {
    @Override
    public double mean() {
      return least + begins / ends;
    }

    @Override
    public double centralMoment(int order) {
      double first = begins / ends;
      double second = first * (2 - ends) / ends;
      double third = first * (6 - 6 * ends + ends * ends) / (ends * ends);
      return switch (order) {
        case 2 -> second - first * first;
        case 3 -> third - 3 * first * second + 2 * first * first * first;
        default -> throw new IllegalArgumentException("order must be 2 or 3");
      };
    }

    @Override
    public double exceededWith(double chance) {
      if (begins <= chance) {
        return least;
      }
      return least + Math.max(1, Math.ceil(Math.log(chance / begins) / Math.log1p(-ends)));
    }

    @Override
    public double chance(int periods) {
      if (periods <= least) {
        return periods == least ? 1 - begins : 0;
      }
      return begins * ends * Math.pow(1 - ends, periods - least - 1);
    }
  }

  /** Listed numbers of periods with their chances. */
  record Listed(Demand counts) implements Periods {
    public Listed {
      Require.whole("the longest lead time", counts.largest(), 0, MOST);
    }

    @Override
    public double mean() {
      return counts.mean();
    }

    @Override
    public double centralMoment(int order) {
      return counts.centralMoment(order);
    }

    @Override
    public int least() {
      return (int) counts.value(0);
    }

    @Override
    public double exceededWith(double chance) {
      int index = counts.size() - 1;
      for (double tail = counts.chance(index); index > 0 && tail <= chance; ) {
        tail += counts.chance(--index);
      }
      return counts.value(index);
    }

    @Override
    public double chance(int periods) {
      int index =
          periods % counts.lot == 0 ? Arrays.binarySearch(counts.values, periods / counts.lot) : -1;
      return index < 0 ? 0 : counts.chance(index);
    }
  }
}
