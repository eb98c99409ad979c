package org.stockade.model.reorder;

import org.stockade.core.Deadline;
import org.stockade.model.reorder.PointSearch.Choice;
import org.stockade.model.reorder.PointSearch.Held;

/**
 * Finds the cheapest rule. The cost is jagged in the quantity and may have several valleys, so each
 * range of quantities is halved until a lower estimate shows that it holds nothing cheaper.
 */
final class QuantitySearch {
  /** A saving smaller than this share of the cost is not looked for. */
  private static final double TOLERANCE = 1e-5;

  /** Likewise, where a saving could come only of a larger quantity needing less stock. */
  private static final double COARSE_TOLERANCE = 4e-4;

  private static final double LOW_TARGET = 0.7;

  private final PointSearch points;
  private final Placeable placeable;
  private final double holding;

  /** How much of a unit's cost may hide between two points; more where demand is coarse. */
  private final double coarseness;

  /** Below this quantity, most reviews order, and a cycle target can get cheaper as it grows. */
  private final double oneReview;

  /**
   * Whether service comes in steps, as with several peaks in the wait, or ever faster, as at a low
   * target. A larger quantity, which spreads the position out, may then need less stock.
   */
  private final boolean uneven;

  private Choice best;

  private QuantitySearch(
      PointSearch points, Placeable placeable, ReorderItem item, LongRun figures, Choice first) {
    this.points = points;
    this.placeable = placeable;
    this.holding = item.costs().holding();
    this.oneReview = item.demand().mean() * item.reviewDays();
    this.coarseness = 1 / (1 + figures.grain(figures.meanToCover()));
    this.uneven =
        !figures.hasOneValley() || item.target().filter(t -> t.level() < LOW_TARGET).isPresent();
    this.best = first;
  }

  /** If no rule within the limits meets the target, the one that comes nearest. */
  static OrderRule cheapest(LongRun figures, ReorderItem item) {
    Placeable placeable = Placeable.of(item);
    PointSearch points = new PointSearch(figures, item, placeable);
    double most =
        item.limits().maximumStock() > 0 ? mostMeeting(points, placeable) : placeable.most();
    Choice choice;
    if (most == placeable.least()) {
      choice = points.best(most);
    } else {
      ReorderCosts costs = item.costs();
      double eoq = Math.sqrt(2 * costs.order() * item.demand().annual() / costs.holding());
      Choice first = points.best(Math.min(most, placeable.nearest(eoq)));

      choice = new QuantitySearch(points, placeable, item, figures, first).upTo(most);
    }
    if (choice.quantity() + choice.point() >= Placeable.countable(item.demand())) {
      throw Placeable.tooLarge();
    }
    return choice.rule();
  }

  /** Under a maximum stock, a larger quantity leaves less room for the reorder point. */
  private static double mostMeeting(PointSearch points, Placeable placeable) {
    double meets = placeable.least();
    double fails = placeable.most();
    if (points.canMeetTarget(fails)) {
      return fails;
    }
    while (fails - meets > placeable.step()) {
      double middle = placeable.nearest((meets + fails) / 2);
      if (points.canMeetTarget(middle)) {
        meets = middle;
      } else {
        fails = middle;
      }
    }
    return meets;
  }

  private Choice upTo(double most) {
    Choice first = best;
    for (Choice low = first; low.quantity() < most && leastStockCostFrom(low) < best.cost(); ) {
      Choice high = consider(Math.min(most, 2 * low.quantity()), low.point());
      between(low, high);
      low = high;
    }
    Choice high = first;
    while (high.quantity() > placeable.least() && high.orderingCost() < best.cost()) {
      double fewer = high.quantity() / (high.quantity() < first.quantity() ? 8 : 2);
      Choice low = consider(placeable.nearest(fewer), high.point());
      between(low, high);
      high = low;
    }
    return best;
  }

  private void between(Choice low, Choice high) {
    double step = placeable.step();
    if (high.quantity() - low.quantity() <= step
        || Math.max(high.orderingCost(), lowerEstimate(low, high) - dip(low, high))
            >= best.cost() * (1 - TOLERANCE)) {
      return;
    }
    double quantity = placeable.nearest(Math.sqrt(low.quantity() * high.quantity()));
    quantity = Math.max(low.quantity() + step, Math.min(high.quantity() - step, quantity));
    Choice middle = consider(quantity, (low.point() + high.point()) / 2);
    if (low.cost() < high.cost()) {
      between(low, middle);
      between(middle, high);
    } else {
      between(middle, high);
      between(low, middle);
    }
  }

  /**
   * Ordering costs fall as the quantity grows, and the others rise. Unless a bound takes hold on
   * the way, their sum also sags below its ends by no more than the EOQ's cost would.
   */
  private double lowerEstimate(Choice low, Choice high) {
    double monotone = high.orderingCost() + Math.min(leastStockCost(low), leastStockCost(high));
    double gap = high.quantity() - low.quantity();
    boolean byTarget = low.held() == Held.BY_TARGET || high.held() == Held.BY_TARGET;
    if (byTarget && low.quantity() < oneReview && isWide(low, high)) {
      monotone -= Math.max(0, holding * gap / 8 - COARSE_TOLERANCE * best.cost());
    }
    if (low.held() != high.held() && (isAtBound(low) || isAtBound(high))) {
      return monotone;
    }

    double logRatioSquared = gap * gap / (low.quantity() * high.quantity());
    double sag = (low.orderingCost() + holding * high.quantity()) * logRatioSquared / 8;
    double ends =
        low.point() == high.point() && logRatioSquared < 0.1
            ? Math.min(low.cost(), high.cost())
            : Math.min(
                low.orderingCost() + leastStockCost(low),
                high.orderingCost() + leastStockCost(high));
    return Math.max(monotone, ends - sag);
  }

  /** The stock that a falling reorder point could save between two quantities, unseen at either. */
  private double dip(Choice low, Choice high) {
    double fall =
        Math.min(Math.abs(low.point() - high.point()), (high.quantity() - low.quantity()) / 2);
    return uneven && isWide(low, high)
        ? Math.max(0, holding * fall / 2 - COARSE_TOLERANCE * best.cost())
        : 0;
  }

  /** For this quantity and all larger ones, whose order-up-to level is no lower. */
  private double leastStockCostFrom(Choice choice) {
    return leastStockCost(choice) - (uneven ? holding * (choice.point() + 1) / 2 : 0);
  }

  /** The cost of holding and shortages if the reorder point did not have to be whole. */
  private double leastStockCost(Choice choice) {
    return choice.stockCost()
        - Math.min(choice.unitStep(), choice.rounding() + coarseness * choice.unitStep());
  }

  /** Where the cost is flat, a hunt for dips in ever narrower ranges would try every quantity. */
  private static boolean isWide(Choice low, Choice high) {
    return high.quantity() > 1.004 * low.quantity();
  }

  private static boolean isAtBound(Choice choice) {
    return choice.held() == Held.AT_LOWEST || choice.held() == Held.AT_HIGHEST;
  }

  private Choice consider(double quantity, double guess) {
    Deadline.check();
    Choice choice = points.best(quantity, guess);
    if (choice.cost() < best.cost()) {
      best = choice;
    }
    return choice;
  }
}
