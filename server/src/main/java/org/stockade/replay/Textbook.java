package org.stockade.replay;

import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.stockade.model.continuous.OrderLimits;
import org.stockade.model.exposure.DailyDemand;
import org.stockade.model.reorder.OrderRule;
import org.stockade.model.reorder.ReorderCosts;
import org.stockade.model.reorder.ReorderItem;
import org.stockade.model.reorder.Target;

/**
 * The usual formulas: the EOQ, and a reorder point of mean demand plus z standard deviations,
 * rounded up, over the lead time and the review interval. Demand is normal, with the plain mean and
 * sd of the past. Outages are left out.
 */
final class Textbook {
  private static final NormalDistribution NORMAL = new NormalDistribution(null, 0, 1);

  /** For an item with no aim of its own, as under one goal for the whole list. */
  private static final double USUAL_SERVICE = 0.95;

  private static final double MOST_Z = 8;

  private Textbook() {}

  static Decision decide(ReplayItem item, DailyDemand demand) {
    ReorderItem terms = item.terms();
    double quantity = quantity(terms, demand);
    double days = terms.leadTime().meanDays() + terms.reviewDays();
    double mean = demand.mean() * days;
    double sd =
        Math.hypot(
            Math.sqrt(mean * demand.dispersion()), demand.mean() * terms.leadTime().sdDays());
    double point = Math.ceil(mean + (sd > 0 ? sd * z(terms, demand, quantity, sd) : 0) - 1e-9);
    if (terms.limits().maximumStock() > 0) {
      double room = terms.limits().maximumStock() + demand.mean() * terms.leadTime().meanDays();
      point = Math.min(point, Math.floor(room - quantity));
    }
    point = Math.max(0, point);
    double fillRate = sd > 0 ? fillRate((point - mean) / sd, quantity / sd) : 1;
    return Decision.of(OrderRule.given(quantity, point), item, demand, fillRate);
  }

  private static double quantity(ReorderItem terms, DailyDemand demand) {
    ReorderCosts costs = terms.costs();
    OrderLimits limits = terms.limits();
    double wanted = (double) terms.keptQuantity().orElse(1);
    if (terms.keptQuantity().isEmpty() && costs.setQuantity()) {
      wanted = Math.sqrt(2 * costs.order() * demand.annual() / costs.holding());
    }
    double pack = limits.packSize() > 0 ? limits.packSize() : 1;
    double packs = Math.rint(wanted / pack);
    if (limits.maximumStock() > 0) {
      packs = Math.min(packs, Math.floor(limits.maximumStock() / pack));
    }
    double least = Math.ceil(Math.max(1, limits.minimumOrder()) / pack - 1e-9);
    return Math.rint(pack * Math.max(least, packs));
  }

  /** The highest that any of the item's aims asks for. */
  private static double z(ReorderItem terms, DailyDemand demand, double quantity, double sd) {
    if (!terms.hasAim()) {
      return NORMAL.inverseCumulativeProbability(USUAL_SERVICE);
    }
    double z = -MOST_Z;
    if (terms.target().isPresent()) {
      Target target = terms.target().get();
      z =
          target.measure() == Target.Measure.CYCLE
              ? NORMAL.inverseCumulativeProbability(target.level())
              : zForFillRate(target.level(), quantity / sd);
    }
    ReorderCosts costs = terms.costs();
    if (costs.holding() > 0 && costs.shortage() > 0) {
      double risk = costs.holding() * quantity / (costs.shortage() * demand.annual());
      z = Math.max(z, risk < 0.5 ? -NORMAL.inverseCumulativeProbability(risk) : 0);
    }
    if (costs.holding() > 0 && costs.backorder() > 0) {
      double inStock = costs.backorder() / (costs.backorder() + costs.holding());
      z = Math.max(z, zForFillRate(inStock, quantity / sd));
    }
    return Math.min(MOST_Z, z);
  }

  private static double zForFillRate(double fillRate, double lotInSds) {
    double lowest = -lotInSds - MOST_Z;
    double wanted = Math.max(1e-4, Math.min(1 - 1e-9, fillRate));
    return new BrentSolver(1e-6).solve(1000, z -> fillRate(z, lotInSds) - wanted, lowest, MOST_Z);
  }

  private static double fillRate(double z, double lotInSds) {
    return lotInSds < 1e-4
        ? NORMAL.cumulativeProbability(z)
        : 1 - (loss(z) - loss(z + lotInSds)) / lotInSds;
  }

  /** The standard normal's mean excess over z. */
  private static double loss(double z) {
    return NORMAL.density(z) - z * NORMAL.cumulativeProbability(-z);
  }
}
