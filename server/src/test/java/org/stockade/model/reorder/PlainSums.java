package org.stockade.model.reorder;

import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.special.Gamma;
import org.stockade.model.exposure.DailyDemand;
import org.stockade.model.exposure.Days;
import org.stockade.model.exposure.Waits;

/** The formulas of docs/models/reorder.md term by term: every day, every part, and no short cut. */
final class PlainSums {
  final double serviceLevel;
  final double fillRate;
  final double stock;
  final double orders;

  PlainSums(ReorderItem item, OrderRule rule) {
    DailyDemand demand = item.demand();
    int review = item.reviewDays();
    int point = (int) rule.reorderPoint() * demand.parts();
    int lot = (int) rule.quantity() * demand.parts();
    int levels = point + lot + 1;
    Days wait = Waits.of(item.leadTime(), item.supply());
    double[] waits = new double[(int) wait.day(wait.size() - 1) + 2];
    for (int i = 0; i < wait.size(); i++) {
      waits[(int) wait.day(i)] += wait.chance(i);
    }
    IntToDoubleFunction waitOf = day -> day >= 0 && day < waits.length ? waits[day] : 0;
    double[] arrival = new double[levels];
    double[] next = new double[levels];
    double[] close = new double[levels];
    for (int day = 0; day < waits.length + review; day++) {
      double closing = 0;
      for (int i = 1; i <= review; i++) {
        closing += waitOf.applyAsDouble(day - i) / review;
      }
      double[] upTo = atMost(demand, day, levels);
      for (int x = 0; x < levels; x++) {
        arrival[x] += waitOf.applyAsDouble(day) * upTo[x];
        next[x] += waitOf.applyAsDouble(day - review) * upTo[x];
        close[x] += closing * upTo[x];
      }
    }
    double[] between = atMost(demand, review, levels + 1);
    double ordered = 0;
    for (int x = 0; x < lot; x++) {
      ordered += 1 - between[x];
    }
    double covered = 0;
    for (int u = 0; u <= point; u++) {
      covered += (between[u + lot] - between[u]) * arrival[point - u];
    }
    serviceLevel = covered / ordered;
    orders = 365.0 / review * ordered / lot;
    stock = meanLeft(close, point, lot) / demand.parts();
    fillRate =
        (meanLeft(arrival, point, lot) - meanLeft(next, point, lot))
            / (demand.meanInParts() * review);
  }

  private static double meanLeft(double[] atMost, int point, int lot) {
    double left = 0;
    double sum = 0;
    for (int y = 1; y <= point + lot; y++) {
      left += atMost[y - 1];
      sum += y > point ? left : 0;
    }
    return sum / lot;
  }

  /** Outwards from the mean, where the chance cannot underflow. */
  private static double[] atMost(DailyDemand demand, int days, int levels) {
    double mean = demand.meanInParts() * days;
    double v = demand.dispersionInParts();
    double[] chances = new double[levels];
    int start = (int) Math.min(levels - 1, mean);
    double shape = mean / (v - 1);
    double log =
        v == 1
            ? start * Math.log(mean) - mean
            : Gamma.logGamma(start + shape)
                - Gamma.logGamma(shape)
                - shape * Math.log(v)
                + start * Math.log1p(-1 / v);
    chances[start] = days == 0 ? 1 : Math.exp(log - Gamma.logGamma(start + 1.0));
    for (int x = start; x + 1 < levels && chances[x] > 1e-30; x++) {
      chances[x + 1] = chances[x] * (mean + x * (v - 1)) / (v * (x + 1));
    }
    for (int x = start - 1; x >= 0 && chances[x + 1] > 1e-30; x--) {
      chances[x] = chances[x + 1] * (v * (x + 1)) / (mean + x * (v - 1));
    }
    for (int x = 1; x < levels; x++) {
      chances[x] += chances[x - 1];
    }
    return chances;
  }
}
