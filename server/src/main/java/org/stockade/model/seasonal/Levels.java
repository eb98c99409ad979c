package org.stockade.model.seasonal;

import org.stockade.model.continuous.Policy;

/**
 * Order up to {@code orderUpTo} when the stock left is at most {@code reorderPoint}; a reorder
 * point of -1 means no order. A fraction is split between the two nearest whole numbers.
 */
public record Levels(double reorderPoint, double orderUpTo) {
  static Levels of(Policy policy) {
    return new Levels(policy.reorderPoint(), policy.orderUpTo());
  }

  /** In lots, with the reorder point kept where an order still raises the stock. */
  Levels inLots(double lot) {
    double top = orderUpTo / lot;
    return new Levels(Math.min(reorderPoint < 0 ? reorderPoint : reorderPoint / lot, top - 1), top);
  }
}
