package org.stockade.model.periodic;

import org.stockade.core.Require;
import org.stockade.probability.TotalTable;

/** Money per unit per period, charged on the closing stock and on the closing backorders. */
public record StockCosts(double holding, double backorder) {
  public StockCosts {
    Require.positive("holding_cost", holding);
    Require.positive("backorder_cost", backorder);
    Require.check(
        backorder <= 1e8 * holding,
        "backorder_cost",
        backorder,
        "at most 1e8 times the holding cost");
  }

  /** The backorder cost that a service target implies. */
  public static StockCosts forTarget(double holding, double target) {
    Require.target("target", target);
    return new StockCosts(holding, holding * target / (1 - target));
  }

  /** The chance of no backorder at which one more unit just pays. */
  public double fractile() {
    return backorder / (backorder + holding);
  }

  double at(TotalTable shortfall, double level) {
    return holding * shortfall.leftOver(level) + backorder * shortfall.shortBy(level);
  }
}
