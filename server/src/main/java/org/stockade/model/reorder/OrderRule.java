package org.stockade.model.reorder;

import org.stockade.core.Require;

/**
 * At each review, if the position (on hand, plus on order, less what is owed) is at most {@code
 * reorderPoint}, order the fewest lots of {@code quantity} that lift it above. A reorder point of
 * -1 orders only once a customer is waiting.
 */
public record OrderRule(long quantity, long reorderPoint) {
  static final long MOST_UNITS = 1_000_000_000_000_000L;

  public OrderRule {
    Require.whole("quantity", (double) quantity, 1, MOST_UNITS);
    Require.whole("reorder_point", (double) reorderPoint, -1, MOST_UNITS);
  }

  /** A rule from outside, in whole units: the nearest quantity, and the point rounded down. */
  public static OrderRule given(double quantity, double reorderPoint) {
    Require.check(reorderPoint >= -1, "reorder_point", reorderPoint, "-1 or more");
    return new OrderRule(wholeQuantity(quantity), (long) Math.floor(reorderPoint + 1e-9));
  }

  static long wholeQuantity(double quantity) {
    return Math.max(1, Math.round(Require.positive("quantity", quantity)));
  }

  /** The highest that the position goes: the "max" of a min/max system. */
  public long orderUpTo() {
    return reorderPoint + quantity;
  }

  /** The units to order at this position; 0 above the reorder point. */
  public double orderNow(double position) {
    return position > reorderPoint
        ? 0
        : quantity * (Math.floor((reorderPoint - position) / quantity) + 1);
  }

  /** The position above the order-up-to level. */
  public double excess(double position) {
    return Math.max(0, position - orderUpTo());
  }
}
