package org.stockade.replay;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Spreads each period's demand over its days. It comes in equal lots on random days, and the lot is
 * the size that would explain how much the item varied before the cut: a lumpy item's month is one
 * order, and a steady item's is many small ones.
 */
final class DailySales {
  /** Beyond this many lots a day, their count is drawn as normal. */
  private static final int MANY_LOTS = 8;

  /** Demand that varies less than this, over its mean, is steadier than whole units can be. */
  private static final double STEADY = 0.5;

  private DailySales() {}

  /** Each day's demand, with NaN throughout an unknown period. */
  static double[] of(double[] row, Schedule schedule, SplittableRandom random) {
    double lot = lot(row, schedule.cut());
    double[] days = new double[schedule.days()];
    for (int period = schedule.cut(); period < schedule.periods(); period++) {
      int from = schedule.firstDayOf(period);
      int to = schedule.firstDayOf(period + 1);
      SplittableRandom own = random.split();
      if (Double.isNaN(row[period])) {
        Arrays.fill(days, from, to, Double.NaN);
      } else if (row[period] > 0) {
        spread(row[period], lot, days, from, to, own);
      }
    }
    return days;
  }

  /** Variance over mean, the variance being from successive changes so that drift adds little. */
  private static double lot(double[] row, int cut) {
    double changes = 0;
    double total = 0;
    double last = Double.NaN;
    double largest = 0;
    for (int t = 0; t < cut; t++) {
      if (!Double.isNaN(row[t])) {
        if (!Double.isNaN(last)) {
          changes += (row[t] - last) * (row[t] - last);
          total += row[t] + last;
        }
        last = row[t];
        largest = Math.max(largest, last);
      }
    }
    return total > 0 ? changes / total : largest;
  }

  private static void spread(
      double demand, double lot, double[] days, int from, int to, SplittableRandom random) {
    boolean whole = demand == Math.rint(demand) && lot >= STEADY;
    double lots = Math.max(1, Math.rint(demand / (whole ? Math.max(1, lot) : lot)));
    int length = to - from;
    if (lots > MANY_LOTS * length) {
      for (int day = from; day < to; day++) {
        days[day] = Math.max(0.01, 1 + random.nextGaussian() * Math.sqrt(length / lots));
      }
    } else {
      for (int i = 0; i < lots; i++) {
        days[from + random.nextInt(length)]++;
      }
    }
    double shares = Arrays.stream(days, from, to).sum();
    double sharesSoFar = 0;
    double given = 0;
    for (int day = from; day < to; day++) {
      sharesSoFar += days[day];
      double due = demand * (sharesSoFar / shares);
      days[day] = Math.max(0, (whole ? Math.rint(due) : due) - given);
      given += days[day];
    }
  }
}
