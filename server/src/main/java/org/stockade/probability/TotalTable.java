package org.stockade.probability;

/** The distribution of a {@link TotalDemand} X up to some reach. Levels are in units. */
public final class TotalTable {
  private final Demand lots;
  private final long first;
  private final double mean;
  private final double ceiling;
  private final double[] cumulative;
  private final double[] leftOver;

  TotalTable(TotalDemand total, Demand lots, long first, double[] chances) {
    this.lots = lots;
    this.first = first;
    this.mean = total.mean();
    this.ceiling = total.ceiling();
    this.cumulative = new double[chances.length];
    this.leftOver = new double[chances.length];
    double sum = 0;
    for (int i = 0; i < chances.length; i++) {
      leftOver[i] = i == 0 ? 0 : leftOver[i - 1] + cumulative[i - 1] * lots.lot;
      // Noise from the transform cancels in the sum; cutting it off term by term would add up.
      sum += chances[i];
      cumulative[i] = Math.min(1, Math.max(i == 0 ? 0 : cumulative[i - 1], sum));
    }
  }

  /** The distance between the table's levels. */
  public long step() {
    return lots.lot;
  }

  /** One period's demand, on multiples of {@link #step}. */
  public Demand period() {
    return lots;
  }

  public double start() {
    return (double) first * step();
  }

  public double reach() {
    return (double) (first + cumulative.length - 1) * step();
  }

  /** P(X &lt;= level). */
  public double atMost(double level) {
    if (level < start()) {
      return 0;
    }
    return isCertain(level) ? 1 : cumulative[index(level)];
  }

  /** E(level - X)+. */
  public double leftOver(double level) {
    if (level <= start()) {
      return 0;
    }
    if (isCertain(level)) {
      return level - mean;
    }
    int index = index(level);
    return leftOver[index] + cumulative[index] * (level - (double) (first + index) * step());
  }

  /** E(X - level)+, by way of the mean so that the tail beyond the table counts in full. */
  public double shortBy(double level) {
    return isCertain(level) ? 0 : Math.max(0, mean - level + leftOver(level));
  }

  /** The least level with P(X &lt;= level) at or above the target, allowing for ties. */
  public double fractile(double target) {
    if (target <= TotalDemand.TIE) {
      return 0;
    }
    int index = 0;
    while (index < cumulative.length - 1 && cumulative[index] < target - TotalDemand.TIE) {
      index++;
    }
    return (double) (first + index) * step();
  }

  /** Whether the table holds the level, or the level is beyond all that can happen. */
  public boolean covers(double level) {
    return level <= reach() || isCertain(level);
  }

  private boolean isCertain(double level) {
    return level >= ceiling && (level >= reach() || lots.coarseLot() == 1);
  }

  private int index(double level) {
    return (int) ((long) (level / step()) - first);
  }
}
