package org.stockade.model.continuous;

/** What a policy costs a year in the long run, and the share of demand that it meets from stock. */
public record AnnualCost(
    double ordering,
    double holding,
    double shortage,
    double purchase,
    double fillRate,
    double ordersPerYear) {
  public double total() {
    return ordering + holding + shortage + purchase;
  }

  /** From what is expected per order: years in all, years out of stock, and unit-years held. */
  static AnnualCost ofCycle(Item item, double length, double empty, double held, double purchase) {
    return new AnnualCost(
        item.orderCost() / length,
        item.holdingCost() * held / length,
        item.costOfNotStocking() * empty / length,
        purchase / length,
        1 - empty / length,
        1 / length);
  }
}
