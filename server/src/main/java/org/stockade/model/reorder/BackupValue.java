package org.stockade.model.reorder;

/**
 * What a backup supplier is worth. It never fails, and takes each order that an outage would hold
 * for too long.
 *
 * @param without the best rule without it
 * @param with the best rule with it, whose costs leave out the premium
 * @param share the share of orders, and of units, that it supplies
 * @param premiumCost what its higher price adds in a year
 */
public record BackupValue(Performance without, Performance with, double share, double premiumCost) {
  public static final int MOST_DAYS = 3650;

  public double annualCostWith() {
    return with.annualCost() + premiumCost;
  }

  /** The most that the contract is worth a year; negative if using it does not pay. */
  public double saving() {
    return without.annualCost() - annualCostWith();
  }
}
