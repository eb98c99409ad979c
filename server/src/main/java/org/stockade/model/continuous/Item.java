package org.stockade.model.continuous;

import org.stockade.core.Require;

/**
 * An item under continuous review.
 *
 * @param annualDemand units a year
 * @param orderCost money per order
 * @param holdingCost money per unit per year
 * @param shortageCost money per unit short, charged once
 */
public record Item(
    double annualDemand, double orderCost, double holdingCost, double shortageCost, Supply supply) {
  public Item {
    Require.positive("annual_demand", annualDemand);
    Require.positive("order_cost", orderCost);
    Require.positive("holding_cost", holdingCost);
    Require.notNegative("shortage_cost", shortageCost);
  }

  public Item withSupply(Supply other) {
    return new Item(annualDemand, orderCost, holdingCost, shortageCost, other);
  }

  /** The annual cost of stocking nothing and meeting no demand. */
  public double costOfNotStocking() {
    return shortageCost * annualDemand;
  }

  /** What a fixed lead time adds to the reorder point. */
  public double demandDuring(double leadTimeDays) {
    return annualDemand
        * Require.notNegative("lead_time_days", leadTimeDays)
        / Supply.DAYS_PER_YEAR;
  }
}
