package org.stockade.model.exposure;

import org.stockade.core.Require;

/**
 * Demand on one day, independent of other days: negative binomial if it varies more than Poisson
 * demand, and otherwise Poisson counted in {@link #parts} of a unit.
 *
 * @param mean units a day; 0 for an item that does not sell
 * @param dispersion the variance over the mean, which is the same over any length of time: 1 for
 *     Poisson demand, 0 for steady demand
 */
public record DailyDemand(double mean, double dispersion) {
  private static final int MOST_PARTS = 1000;
  private static final double MOST_PARTS_A_DAY = 1e10;

  public DailyDemand {
    Require.check(
        mean == 0 || (mean >= 1e-9 && mean <= MOST_PARTS_A_DAY),
        "demand per day",
        mean,
        "from 1e-9 to 1e10; count it in another unit");
    Require.check(
        dispersion >= 0 && dispersion <= 1e13,
        "demand_sd squared over demand",
        dispersion,
        "from 0 to 1e13; check that both are in the same unit");
  }

  /** From the mean and standard deviation of one period's demand. An sd of 0 is steady demand. */
  public static DailyDemand of(double demand, double sd, double periodDays) {
    Require.notNegative("demand_sd", sd);
    return new DailyDemand(perDay(demand, periodDays), demand > 0 ? sd * sd / demand : 1);
  }

  /** For demand whose spread is not known. */
  public static DailyDemand poisson(double demand, double periodDays) {
    return new DailyDemand(perDay(demand, periodDays), 1);
  }

  private static double perDay(double demand, double periodDays) {
    return Require.notNegative("demand", demand) / Require.positive("period_days", periodDays);
  }

  public boolean isNone() {
    return mean == 0;
  }

  public double annual() {
    return 365 * mean;
  }

  /** How many parts a unit is counted in: the more, the steadier the demand. */
  public int parts() {
    double most = Math.min(MOST_PARTS, MOST_PARTS_A_DAY / mean);
    return (int) Math.max(1, Math.min(most, 1 / dispersion + 1e-9));
  }

  public double meanInParts() {
    return mean * parts();
  }

  public double dispersionInParts() {
    return Math.max(1, dispersion);
  }
}
