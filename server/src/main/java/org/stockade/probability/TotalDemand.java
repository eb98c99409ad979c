package org.stockade.probability;

import org.stockade.core.InputException;

/** X, the total demand of a random number of periods. */
public record TotalDemand(Demand demand, Periods periods) {
  /** Tables longer than this are kept in lots. */
  public static final int CELLS = 1 << 16;

  /** A chance this close below a target meets it, so that exact ties survive rounding. */
  public static final double TIE = 1e-9;

  public double mean() {
    return periods.mean() * demand.mean();
  }

  public double variance() {
    return periods.mean() * demand.variance()
        + demand.mean() * demand.mean() * periods.centralMoment(2);
  }

  public double thirdCentralMoment() {
    double each = demand.mean();
    return each * each * each * periods.centralMoment(3)
        + periods.mean() * demand.centralMoment(3)
        + 3 * each * demand.variance() * periods.centralMoment(2);
  }

  public double least() {
    return periods.least() * demand.value(0);
  }

  /** A total that is exceeded with a chance too small for a double to hold beside 1. */
  public double ceiling() {
    return periods.exceededWith(1e-18) * demand.largest();
  }

  /** The distribution up to {@code reach} at least, in about {@code cells} values at most. */
  public TotalTable tableTo(double reach, int cells) {
    double end = Math.max(least(), Math.min(reach, ceiling()));
    if (!(end < 4e15)) {
      throw new InputException("demand is too large to count in units; give it in thousands");
    }
    Demand lots = demand.regrouped((long) ((end - least()) / demand.lot / cells) + 1);
    long first = periods.least() * lots.values[0];
    int length = (int) (Math.ceil(end / lots.lot) - first) + 2;
    return new TotalTable(this, lots, first, Convolution.chances(lots, periods, length));
  }

  /** A table that holds the least total whose cumulative chance meets the target. */
  public TotalTable tableCovering(double target, int cells) {
    double count = periods.exceededWith(Math.max(TIE, 1 - target) / 2);
    double reach = count * demand.mean() + 4 * Math.sqrt(count * demand.variance());
    while (true) {
      TotalTable table = tableTo(reach, cells);
      if (table.atMost(table.reach()) >= target - TIE) {
        return table;
      }
      reach = 2 * table.reach() - least();
    }
  }
}
