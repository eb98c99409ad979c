package org.stockade.model.wholelist;

import java.util.List;
import org.stockade.model.reorder.OrderRule;

/**
 * A rule for an item of a list, with what it adds to the list's totals.
 *
 * @param cost a year, without the price on shortages
 * @param unmet the weighted units a year that are not met at once
 * @param value the average stock at unit cost
 */
record Option(long quantity, long point, double cost, double unmet, double value) {
  /** The totals, which stand for no one rule. */
  static Option sum(List<Option> options) {
    double cost = 0;
    double unmet = 0;
    double value = 0;
    for (Option option : options) {
      cost += option.cost;
      unmet += option.unmet;
      value += option.value;
    }
    return new Option(0, 0, cost, unmet, value);
  }

  OrderRule rule() {
    return new OrderRule(quantity, point);
  }
}
