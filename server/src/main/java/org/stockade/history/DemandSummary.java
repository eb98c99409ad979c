package org.stockade.history;

import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.stockade.core.InputException;
import org.stockade.core.Require;

/** Past demand per period. The spread is the sample standard deviation, and needs two periods. */
public record DemandSummary(int periods, double mean, OptionalDouble sd, double shareOfZeros) {
  /** By degrees of freedom. Each takes a search, and a long list needs the same few. */
  private static final Map<Integer, Double> STUDENT = new ConcurrentHashMap<>();

  public static DemandSummary of(double[] history) {
    if (history.length == 0) {
      throw new InputException("history holds no numbers; select cells with past demand");
    }
    SummaryStatistics statistics = new SummaryStatistics();
    int zeros = 0;
    for (double units : history) {
      statistics.addValue(Require.notNegative("a value in history", units));
      zeros += units == 0 ? 1 : 0;
    }
    OptionalDouble sd =
        history.length > 1
            ? OptionalDouble.of(statistics.getStandardDeviation())
            : OptionalDouble.empty();
    return new DemandSummary(
        history.length, statistics.getSum() / history.length, sd, (double) zeros / history.length);
  }

  /** Half the width of a 90% interval for the mean. */
  public OptionalDouble margin() {
    return sd.stream()
        .map(
            s ->
                s
                    / Math.sqrt(periods)
                    * STUDENT.computeIfAbsent(
                        periods - 1,
                        freedom ->
                            new TDistribution(null, freedom).inverseCumulativeProbability(0.95)))
        .findFirst();
  }
}
