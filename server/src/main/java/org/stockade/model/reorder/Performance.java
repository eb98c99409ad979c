package org.stockade.model.reorder;

/**
 * What a rule gives in the long run. Costs are per year, and one that the item lacks counts as 0.
 *
 * @param serviceLevel the share of orders whose position covered the demand until they arrived
 * @param fillRate the share of units met at once from stock
 * @param averageStock units on hand at the close of a day
 * @param averageOwed units that customers are waiting for then
 * @param safetyStock the mean stock, less what is owed, just before an order arrives
 * @param shortageCost includes the backorder cost
 */
public record Performance(
    OrderRule rule,
    double serviceLevel,
    double fillRate,
    double averageStock,
    double averageOwed,
    double safetyStock,
    double ordersPerYear,
    double orderingCost,
    double holdingCost,
    double shortageCost) {
  public double annualCost() {
    return orderingCost + holdingCost + shortageCost;
  }
}
