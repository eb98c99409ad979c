package org.stockade.model.continuous;

import org.stockade.core.InputException;
import org.stockade.core.Require;
import org.stockade.core.Words;

/**
 * At stock {@code reorderPoint}, order up to {@code quantity + reorderPoint}; if the supplier is
 * down, do so when it returns. Both are in units, and lead-time demand is not included.
 */
public record Policy(double quantity, double reorderPoint) {
  public double orderUpTo() {
    return quantity + reorderPoint;
  }

  /** Checks a policy that comes from outside, and takes the lead-time demand off. */
  public static Policy given(double quantity, double reorderPoint, double leadTimeDemand) {
    return new Policy(
        Require.positive("quantity", quantity), netOfLeadTime(reorderPoint, leadTimeDemand));
  }

  public static double netOfLeadTime(double reorderPoint, double leadTimeDemand) {
    if (Require.notNegative("reorder_point", reorderPoint) < leadTimeDemand * (1 - 1e-12)) {
      throw new InputException(
          "reorder_point is "
              + Words.number(reorderPoint)
              + ", below the lead-time demand of "
              + Words.number(leadTimeDemand)
              + ", so stock runs short in every cycle; it must be at least that");
    }
    return Math.max(0, reorderPoint - leadTimeDemand);
  }
}
