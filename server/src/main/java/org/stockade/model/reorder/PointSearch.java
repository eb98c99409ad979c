package org.stockade.model.reorder;

import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.stockade.model.reorder.Valleys.Sample;

/** Finds the best reorder point for one quantity after another. For one thread. */
final class PointSearch {
  private static final double TINY = 1e-15;

  private final LongRun figures;
  private final ReorderCosts costs;
  private final @Nullable Target target;
  private final Placeable placeable;
  private final double annualDemand;
  private final double logAllowed;
  private final double firstGuess;
  private final Crossing toTarget;
  private final Crossing toValley;

  /** What holds a reorder point where it is. */
  enum Held {
    BY_COST,
    BY_TARGET,
    AT_LOWEST,
    AT_HIGHEST
  }

  /**
   * The best point for a quantity.
   *
   * @param stockCost the yearly cost of holding and shortages
   * @param rounding the part of that cost which comes of meeting the target with a whole point
   * @param unitStep what the last whole unit of the point costs, where the target holds it
   */
  record Choice(
      double quantity,
      double point,
      Held held,
      double orderingCost,
      double stockCost,
      double rounding,
      double unitStep) {
    double cost() {
      return orderingCost + stockCost;
    }

    OrderRule rule() {
      return new OrderRule((long) quantity, (long) point);
    }
  }

  PointSearch(LongRun figures, ReorderItem item, Placeable placeable) {
    this.figures = figures;
    this.costs = item.costs();
    this.target = item.target().orElse(null);
    this.placeable = placeable;
    annualDemand = item.demand().annual();
    logAllowed = target == null ? 0 : Math.log(1 - target.level() + Target.TIE);
    double spread =
        Math.hypot(
            figures.grain(figures.meanToCover()), item.demand().mean() * item.leadTime().sdDays());
    firstGuess = figures.meanToCover() + spread;
    toTarget = new Crossing(spread / 2);
    toValley = new Crossing(spread / 2);
  }

  /** Whether the highest point that the limits allow meets the target. */
  boolean canMeetTarget(double quantity) {
    return target == null || margin(target, quantity, placeable.highestPoint(quantity)) >= 0;
  }

  Choice best(double quantity) {
    return best(quantity, firstGuess);
  }

  /** If the limits keep the target from being met, the point is the highest that they allow. */
  Choice best(double quantity, double guess) {
    double low = placeable.lowestPoint();
    double high = placeable.highestPoint(quantity);
    Target aim = target;
    if (aim != null) {
      low = Math.min(high, toTarget.least(r -> margin(aim, quantity, r), low, high, guess));
    }
    double point = costs.setReorderPoint() ? cheapest(quantity, low, high, guess) : low;
    double ordering = costs.order() * figures.ordersPerYear(quantity);
    double cost = stockCost(quantity, point);
    if (point == low && point > placeable.lowestPoint() && aim != null) {
      double unitStep = Math.max(0, cost - stockCost(quantity, point - 1));
      return new Choice(
          quantity,
          point,
          Held.BY_TARGET,
          ordering,
          cost,
          unitStep * toTarget.overshoot(),
          unitStep);
    }
    Held held = point == low ? Held.AT_LOWEST : point == high ? Held.AT_HIGHEST : Held.BY_COST;
    return new Choice(quantity, point, held, ordering, cost, 0, 0);
  }

  /** 0 or more where the target is met. Logarithms make it nearly straight in the point. */
  private double margin(Target aim, double quantity, double point) {
    double missed =
        aim.measure() == Target.Measure.CYCLE
            ? figures.uncoveredShare(quantity, point)
            : figures.unfilledShare(quantity, point);
    return logAllowed - Math.log(missed + TINY);
  }

  private double cheapest(double quantity, double low, double high, double guess) {
    DoubleUnaryOperator rise = point -> rise(quantity, point);
    double point = Math.min(high, toValley.least(rise, low, high, guess));
    if (costs.shortage() == 0) {
      return point;
    }
    if (!figures.hasOneValley()) {
      point = lowestValley(rise, quantity, low, high, point);
    }
    // Far below the demand to cover, every unit is short whatever the point, and the cost is flat.
    double cost = stockCost(quantity, point);
    boolean flat = cost > 0.999 * costs.shortage() * annualDemand;
    return flat && stockCost(quantity, low) <= cost * (1 + 1e-7) ? low : point;
  }

  /** Above 0 where one more unit adds to the cost: it adds a position and drops the lowest. */
  private double rise(double quantity, double point) {
    double added = costs.holding() * quantity + figures.riskCost(point + quantity, costs);
    double dropped = Math.max(TINY * added, figures.riskCost(point, costs));
    // Rounding must not pass for a rise where nothing is ever on hand.
    double rounding = point + quantity < figures.meanToCover() ? 1e-9 : 0;
    return Math.log(Math.max(TINY * dropped, added) / dropped) - rounding;
  }

  private double lowestValley(
      DoubleUnaryOperator rise, double quantity, double low, double high, double point) {
    Sample known = sample(quantity, point);
    double affordable = figures.meanToCover() + known.cost() / costs.holding() - quantity / 2;
    return new Valleys(r -> sample(quantity, r), rise, r -> figures.grain(r) / 2, known)
        .lowest(low, Math.max(point, Math.min(high, Math.ceil(affordable))));
  }

  private double stockCost(double quantity, double point) {
    return sample(quantity, point).cost();
  }

  private Sample sample(double quantity, double point) {
    double owed = figures.owed(quantity, point);
    double unfilled = costs.shortage() == 0 ? 0 : figures.unfilledShare(quantity, point);
    return new Sample(
        point,
        costs.holding() * figures.stock(quantity, point, owed),
        costs.backorder() * owed + costs.shortage() * annualDemand * unfilled);
  }
}
