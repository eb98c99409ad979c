package org.stockade.model.periodic;

import org.stockade.core.Require;
import org.stockade.probability.Periods;

/**
 * A supplier that, each period, ships all that it owes or nothing.
 *
 * @param reliability the chance of shipping, if it shipped in the period before
 * @param recovery the chance of shipping, if it failed in the period before
 * @param transitPeriods whole periods from shipment to arrival
 */
public record PeriodicSupply(double reliability, double recovery, int transitPeriods) {
  public PeriodicSupply {
    Require.chance("reliability", reliability);
    Require.chance("recovery", recovery);
    Require.whole("transit_periods", transitPeriods, 0, Periods.MOST);
  }

  /** Failures independent from period to period, and no transit. */
  public static PeriodicSupply of(double reliability) {
    return new PeriodicSupply(reliability, reliability, 0);
  }

  /** The periods in transit and in the current run of failures, plus {@code more}. */
  Periods exposure(int more) {
    double failure = 1 - reliability;
    return new Periods.Run(transitPeriods + more, failure / (failure + recovery), recovery);
  }
}
