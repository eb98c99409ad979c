package org.stockade.replay;

import org.stockade.core.InputException;
import org.stockade.core.Words;
import org.stockade.forecast.Panel;

/**
 * When things happen. Day 0 is the first after the cut.
 *
 * @param cut the periods before the cut
 * @param stride the periods from one plan to the next
 */
record Schedule(int cut, int periods, double periodDays, int stride) {
  private static final int LEAST_PERIODS = 9;
  private static final int LEAST_DAYS = 84;
  private static final int MOST_DAYS_REPLAYED = 1096;
  private static final int LEAST_DAYS_BETWEEN_PLANS = 28;

  /** Replays the last third of the history, or its last three years if that is less. */
  static Schedule of(Panel panel, int mostPlans) {
    double days = panel.periodDays();
    if (days < 1 || days > 366) {
      throw new InputException("A replay needs a history whose periods are from a day to a year");
    }
    int least = Math.max(LEAST_PERIODS, (int) Math.ceil(LEAST_DAYS / days));
    if (panel.periods() < least) {
      throw new InputException(
          "The history is too short to replay: it has "
              + Words.count(panel.periods(), "period")
              + ", and a replay needs "
              + least
              + "; export a longer one");
    }
    int replayed = Math.min(panel.periods() / 3, Math.max(3, (int) (MOST_DAYS_REPLAYED / days)));
    double stride = Math.max(LEAST_DAYS_BETWEEN_PLANS / days, (double) replayed / mostPlans);
    return new Schedule(panel.periods() - replayed, panel.periods(), days, (int) Math.ceil(stride));
  }

  int plans() {
    return (periods - cut + stride - 1) / stride;
  }

  /** The periods that have ended when a plan is made; past the last plan, all of them. */
  int knownAt(int plan) {
    return Math.min(periods, cut + plan * stride);
  }

  int firstDayOf(int period) {
    return (int) Math.round((period - cut) * periodDays);
  }

  int dayOfPlan(int plan) {
    return firstDayOf(knownAt(plan));
  }

  int days() {
    return firstDayOf(periods);
  }
}
