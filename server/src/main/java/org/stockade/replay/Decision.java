package org.stockade.replay;

import org.stockade.model.exposure.DailyDemand;
import org.stockade.model.reorder.OrderRule;

/**
 * What a method set for one item at one planning date.
 *
 * @param sd of the demand to be covered, as the method sees it: the step of its curve
 * @param dailyDemand what it expects, which weighs its promise
 */
record Decision(double quantity, double point, double sd, double dailyDemand, double fillRate) {
  /** Holds the place of an item that a method has no rule for. */
  static final Decision NONE = new Decision(1, -1, 0, 0, Double.NaN);

  static Decision of(OrderRule rule, ReplayItem item, DailyDemand demand, double fillRate) {
    double fromLeadTime = demand.mean() * item.terms().leadTime().sdDays();
    double variance = demand.mean() * demand.dispersion() * item.daysToCover();
    double sd = Math.sqrt(variance + fromLeadTime * fromLeadTime);
    return new Decision(
        (double) rule.quantity(),
        (double) rule.reorderPoint(),
        // Perfectly steady demand has no sd, yet its reorder point must be able to move.
        Math.max(sd, 0.02 * demand.mean() * item.daysToCover()),
        demand.mean(),
        fillRate);
  }

  /** The reorder point moved by so many sds. */
  double pointMoved(double sds) {
    return Math.max(-1, point + Math.rint(sds * sd));
  }
}
