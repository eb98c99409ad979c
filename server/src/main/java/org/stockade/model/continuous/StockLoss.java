package org.stockade.model.continuous;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.stockade.core.InputException;
import org.stockade.core.Minima;
import org.stockade.core.Require;

/**
 * Outages, plus events that destroy all stock (Sevgen 2016). The cost includes purchases, so the
 * shortage cost is the whole lost revenue. See docs/models/stock-loss.md.
 */
public record StockLoss(Item item, double lossesPerYear, double unitCost) implements ReorderModel {
  public StockLoss {
    Require.notNegative("losses_per_year", lossesPerYear);
    Require.notNegative("unit_cost", unitCost);
    if (!item.supply().isExponential()) {
      throw new InputException(
          "uptime_days and outage_days must be plain means (exponential times) when stock can be"
              + " destroyed; give each as one number");
    }
  }

  @Override
  public AnnualCost cost(Policy policy) {
    double demand = item.annualDemand();
    double failure = item.supply().failureRate();
    double recovery = item.supply().recoveryRate();
    double lasts = policy.quantity() / demand;
    double reserve = policy.reorderPoint() / demand;
    double intact = Decay.span(lossesPerYear, lasts);
    double waits = waitChance(lasts);
    double length =
        intact + failure * Decay.span(lossesPerYear + failure + recovery, lasts) / recovery;
    double stocked = intact + waits * Decay.span(lossesPerYear + recovery, reserve);
    double held =
        demand
            * (Decay.ramp(lossesPerYear, lasts)
                + reserve * intact
                + waits * Decay.ramp(lossesPerYear + recovery, reserve));
    double bought = lossesPerYear * held + demand * stocked;
    return AnnualCost.ofCycle(item, length, Math.max(0, length - stocked), held, unitCost * bought);
  }

  @Override
  public double bestReorderPoint(double quantity) {
    double lasts = quantity / item.annualDemand();
    double ending = lossesPerYear + item.supply().recoveryRate();
    double waits = waitChance(lasts);
    double intact = Decay.span(lossesPerYear, lasts);
    double gain = waits * (item.shortageCost() - unitCost) / carryingCost() - intact;
    return gain > 0
        ? item.annualDemand() / ending * Math.log1p(gain / (intact + waits / ending))
        : 0;
  }

  @Override
  public Policy optimum() {
    DoubleUnaryOperator total = q -> cost(new Policy(q, bestReorderPoint(q))).total();
    double known =
        total.applyAsDouble(Math.sqrt(2 * item.orderCost() * item.annualDemand() / carryingCost()));
    double smallest = item.annualDemand() * item.orderCost() / (known * longestStretch());
    List<Minima.Point> scan =
        Minima.scan(total, smallest, largestQuantityWithin(known), scanDensity());
    double quantity = Minima.least(Minima.valleys(total, scan, 1e-9)).at();
    return new Policy(quantity, bestReorderPoint(quantity));
  }

  /** Until the reorder point, the stock averages at least half the quantity. */
  @Override
  public double largestQuantityWithin(double annualCost) {
    return 2 * annualCost * longestStretch() / carryingCost();
  }

  @Override
  public int scanDensity() {
    return 4;
  }

  /** The most by which waiting can multiply the length of a cycle. */
  private double longestStretch() {
    return 1 + item.supply().failureRate() / item.supply().recoveryRate();
  }

  private double carryingCost() {
    return item.holdingCost() + unitCost * lossesPerYear;
  }

  /** The chance of reaching the reorder point with the supplier down. */
  private double waitChance(double lasts) {
    double failure = item.supply().failureRate();
    return Math.exp(-lossesPerYear * lasts)
        * failure
        * Decay.span(failure + item.supply().recoveryRate(), lasts);
  }
}
