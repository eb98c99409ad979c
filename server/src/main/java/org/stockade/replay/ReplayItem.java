package org.stockade.replay;

import java.util.Optional;
import java.util.OptionalDouble;
import org.stockade.core.Require;
import org.stockade.model.reorder.OrderRule;
import org.stockade.model.reorder.ReorderItem;

/**
 * An item to replay.
 *
 * @param row its place in the panel
 * @param terms its supply, costs, target and limits. The demand in it is never read
 * @param present the planner's own rule
 */
public record ReplayItem(
    int row, ReorderItem terms, OptionalDouble unitCost, Optional<OrderRule> present) {
  public ReplayItem {
    Require.notNegative("unit_cost", unitCost.orElse(0));
  }

  double daysToCover() {
    return ReorderItem.daysToCover(terms.leadTime(), terms.supply(), terms.reviewDays());
  }

  ReplayItem with(ReorderItem other) {
    return new ReplayItem(row, other, unitCost, present);
  }
}
