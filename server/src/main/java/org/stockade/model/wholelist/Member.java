package org.stockade.model.wholelist;

import java.util.ArrayList;
import java.util.List;
import org.stockade.core.Deadline;
import org.stockade.model.exposure.DailyDemand;
import org.stockade.model.reorder.OrderRule;
import org.stockade.model.reorder.Performance;
import org.stockade.model.reorder.Placeable;
import org.stockade.model.reorder.Reorder;
import org.stockade.model.reorder.ReorderCosts;
import org.stockade.model.reorder.ReorderItem;
import org.stockade.model.reorder.Target;

/**
 * An item as a list weighs it.
 *
 * @param item with a holding cost in every case
 * @param weight what one unit short counts for
 */
record Member(ReorderItem item, double unitCost, double weight) {
  private static final double QUANTITY_RATIO = 1.04;
  private static final int POINTS = 256;

  /** Stock without a holding cost is weighed by its unit cost, at {@code carryingRate}. */
  static Member of(ListItem listed, double weight, double carryingRate) {
    ReorderItem item = listed.item();
    if (item.costs().holding() == 0) {
      item = item.withCosts(new ReorderCosts(0, carryingRate * listed.unitCost(), 0, 0));
    }
    return new Member(item, listed.unitCost(), weight);
  }

  double weightedDemand() {
    return weight * item.demand().annual();
  }

  /** The cost of holding one order and one standard deviation: the scale of a price's effect. */
  double holdingScale() {
    DailyDemand demand = item.demand();
    ReorderCosts costs = item.costs();
    double days = item.leadTime().meanDays() + item.reviewDays();
    return Math.sqrt(2 * costs.order() * demand.annual() * costs.holding())
        + costs.holding() * Math.sqrt(demand.mean() * days * Math.max(1, demand.dispersion()));
  }

  /** The item with a further price on each weighted unit short. */
  ReorderItem priced(double price) {
    ReorderCosts own = item.costs();
    double shortage = Math.min(1e15, own.shortage() + price * weight);
    return item.withCosts(new ReorderCosts(own.order(), own.holding(), shortage, own.backorder()));
  }

  /** The item with a fill-rate target of these odds in place of its own target. */
  ReorderItem atOdds(double odds) {
    return item.withTarget(Target.fillRate(odds / (1 + odds)));
  }

  Option option(Performance performance) {
    ReorderCosts own = item.costs();
    double unmet = item.demand().annual() * (1 - performance.fillRate());
    return new Option(
        performance.rule().quantity(),
        performance.rule().reorderPoint(),
        own.order() * performance.ordersPerYear()
            + own.holding() * performance.averageStock()
            + own.backorder() * performance.averageOwed()
            + own.shortage() * unmet,
        weight * unmet,
        unitCost * performance.averageStock());
  }

  /**
   * Rules that keep the item's target and limits: all of a small item's, and a fine grid of a large
   * one's, for quantities near those of two options and holding costs up to {@code mostCost}.
   */
  List<Option> optionsAround(Option one, Option other, double mostCost) {
    List<Option> options = new ArrayList<>(List.of(one, other));
    if (item.demand().isNone()) {
      return options;
    }
    Reorder model = Reorder.of(item);
    Placeable placeable = Placeable.of(item);
    double step = placeable.step();
    double from = placeable.nearest(Math.min(one.quantity(), other.quantity()) / 3.0);
    double to = placeable.nearest(3.0 * Math.max(one.quantity(), other.quantity()) + 3 * step);
    double cover = model.meanToCover() + mostCost / item.costs().holding();
    ReorderItem floorOnly = item.withCosts(ReorderCosts.UNKNOWN);
    for (double quantity = from; quantity <= to; ) {
      Deadline.check();
      Performance lowest = model.aiming(floorOnly.keepingQuantity(quantity)).cheapest();
      if (!model.missesTarget(lowest)) {
        addPoints(model, lowest.rule(), placeable, cover, options);
      }
      quantity += step * Math.max(1, Math.floor(quantity * (QUANTITY_RATIO - 1) / step));
    }
    return options;
  }

  private void addPoints(
      Reorder model, OrderRule lowest, Placeable placeable, double cover, List<Option> options) {
    long quantity = lowest.quantity();
    long highest =
        (long) Math.min(placeable.highestPoint((double) quantity), cover - quantity / 2.0);
    long stride = 1 + Math.max(0, highest - lowest.reorderPoint()) / POINTS;
    for (long point = lowest.reorderPoint(); point <= highest; point += stride) {
      options.add(option(model.evaluate(new OrderRule(quantity, point))));
    }
  }
}
