package org.stockade.model.wholelist;

import org.stockade.core.Require;

/** One goal for a {@link WholeList}. */
public sealed interface ListGoal {
  /** The least share of all demand to meet at once, at the least cost. */
  record OverallFillRate(double level) implements ListGoal {
    public OverallFillRate {
      Require.target("overall_fill_rate", level);
    }
  }

  /** The most average stock, at unit cost, to be put where it buys the most service. */
  record StockBudget(double value) implements ListGoal {
    public StockBudget {
      Require.positive("stock_budget", value);
    }
  }
}
