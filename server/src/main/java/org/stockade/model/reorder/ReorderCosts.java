package org.stockade.model.reorder;

import org.stockade.core.Require;

/**
 * An item's costs. One that is not known is 0.
 *
 * @param order per order. Without it, or without a holding cost, the quantity is not optimised
 * @param holding per unit per year. Without it only a target can set the reorder point
 * @param shortage charged once for each unit not met at once
 * @param backorder per unit owed per year
 */
public record ReorderCosts(double order, double holding, double shortage, double backorder) {
  public static final ReorderCosts UNKNOWN = new ReorderCosts(0, 0, 0, 0);

  public ReorderCosts {
    Require.notNegative("order_cost", order);
    Require.notNegative("holding_cost", holding);
    Require.notNegative("shortage_cost", shortage);
    Require.notNegative("backorder_cost", backorder);
  }

  /** Whether there is an order cost to weigh against a holding cost. */
  public boolean setQuantity() {
    return order > 0 && holding > 0;
  }

  /** Whether there is a cost of running short to weigh against a holding cost. */
  public boolean setReorderPoint() {
    return holding > 0 && (shortage > 0 || backorder > 0);
  }
}
