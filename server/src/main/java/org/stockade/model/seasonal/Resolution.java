package org.stockade.model.seasonal;

import org.stockade.model.continuous.Item;

/**
 * How finely stock is counted. The work of a year grows as demand times stock, both in lots.
 *
 * @param unitWork the most work for which single units are kept
 * @param lotWork the work to aim for otherwise
 */
record Resolution(double unitWork, double lotWork, int fewestLevels, int mostLevels) {
  static final Resolution PRICING = new Resolution(2.5e6, 1e6, 60, 1000);
  static final Resolution TUNING = new Resolution(4e4, 1.5e4, 24, 120);

  long lot(Item item, double highestLevel) {
    double phases = Math.max(2, new SupplierPhases(item.supply()).count);
    double work = item.annualDemand() * highestLevel * phases / 2;
    if (work <= unitWork && highestLevel <= 2 * mostLevels) {
      return 1;
    }
    double affordable = Math.max(Math.sqrt(work / lotWork), highestLevel / mostLevels);
    return Math.max(1, Math.round(Math.min(affordable, highestLevel / fewestLevels)));
  }

  /**
   * The value for single units. Lots add noise and holding in proportion to their size, so the line
   * through two sizes leads back to it.
   */
  static double toUnits(long lot, double atLot, double atDoubleLot) {
    return atLot - (atDoubleLot - atLot) * (lot - 1) / lot;
  }
}
