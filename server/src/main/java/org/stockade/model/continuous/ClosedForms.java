package org.stockade.model.continuous;

/**
 * The approximations of Heimann and Waage (2007) and Snyder (2014), which take the supplier to be
 * down at the reorder point with its long-run chance. They use mean durations only. Rates are per
 * year.
 */
public record ClosedForms(
    double demand,
    double orderCost,
    double holdingCost,
    double shortageCost,
    double failureRate,
    double recoveryRate) {

  public static ClosedForms of(Item item) {
    return new ClosedForms(
        item.annualDemand(),
        item.orderCost(),
        item.holdingCost(),
        item.shortageCost(),
        item.supply().failureRate(),
        item.supply().recoveryRate());
  }

  /** With the demand and the failure rate multiplied, as in one part of a season. */
  public ClosedForms scaled(double demandFactor, double riskFactor) {
    return new ClosedForms(
        demand * demandFactor,
        orderCost,
        holdingCost,
        shortageCost,
        failureRate * riskFactor,
        recoveryRate);
  }

  public Policy eoq() {
    return new Policy(Math.sqrt(2 * orderCost * demand / holdingCost), 0);
  }

  public Policy orderingAtZero() {
    return new Policy(quantityFor(0), 0);
  }

  public Policy withReorderPoint() {
    double outageDemand = demand / recoveryRate * (1 - downShare());
    double quantity =
        outageDemand
            + Math.sqrt(2 * orderCost * demand / holdingCost + outageDemand * outageDemand);
    double reorderPoint = reorderPointFor(quantity);
    return reorderPoint > 0 ? new Policy(quantity, reorderPoint) : orderingAtZero();
  }

  /** Zero where the formula has no positive answer. */
  public double quantityFor(double reorderPoint) {
    double mu = recoveryRate;
    double x = reorderPoint == 0 ? 0 : mu * reorderPoint / demand;
    double wait = (Math.exp(-x) * shortageCost * mu + Math.expm1(-x) * holdingCost) / (mu * mu);
    double under = 2 * demand * (orderCost + downShare() * demand * wait) / holdingCost;
    double offset = downShare() * demand / mu;
    return under > 0 ? under / (Math.sqrt(offset * offset + under) + offset) : 0;
  }

  public double reorderPointFor(double quantity) {
    return reorderPointFor(quantity, downShare());
  }

  /** The best reorder point if the supplier is down there with the given chance. */
  double reorderPointFor(double quantity, double down) {
    double gain = down * demand * shortageCost / holdingCost - quantity;
    if (!(gain > 0)) {
      return 0;
    }
    double ratio = gain / (down * demand / recoveryRate + quantity);
    return demand / recoveryRate * (ratio > 0.25 ? Math.log(1 + ratio) : Math.log1p(ratio));
  }

  /** The approximate annual cost, which the closed forms minimise. */
  public double approximateCost(Item item, Policy policy) {
    return ExponentialEoqd.cost(item, policy, downShare()).total();
  }

  private double downShare() {
    return failureRate / (failureRate + recoveryRate);
  }
}
