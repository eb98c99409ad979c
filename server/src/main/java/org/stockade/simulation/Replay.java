package org.stockade.simulation;

import java.util.Arrays;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/**
 * What a simulation saw. Costs are per year or per period, and the longest stockout is in days or
 * periods, as the simulation counts.
 *
 * @param badCost the cost that one year or period in twenty exceeds
 * @param shareShort the share of years or periods in which stock ran out
 */
public record Replay(
    double meanCost,
    double standardError,
    double fillRate,
    double badCost,
    double worstCost,
    double longestStockout,
    double shareShort) {
  private static final int BATCHES = 50;

  static Replay of(double[] costs, double fillRate, double longestStockout, int timesShort) {
    double[] sorted = costs.clone();
    Arrays.sort(sorted);
    int count = costs.length;
    return new Replay(
        Arrays.stream(costs).average().orElseThrow(),
        standardError(costs),
        fillRate,
        sorted[(int) Math.ceil(0.95 * count) - 1],
        sorted[count - 1],
        longestStockout,
        (double) timesShort / count);
  }

  /** From the means of long batches, since neighbouring years and periods are related. */
  private static double standardError(double[] costs) {
    int batches = Math.min(BATCHES, costs.length);
    SummaryStatistics means = new SummaryStatistics();
    for (long batch = 0; batch < batches; batch++) {
      int from = (int) (batch * costs.length / batches);
      int to = (int) ((batch + 1) * costs.length / batches);
      means.addValue(Arrays.stream(costs, from, to).average().orElseThrow());
    }
    return means.getStandardDeviation() / Math.sqrt(batches);
  }
}
