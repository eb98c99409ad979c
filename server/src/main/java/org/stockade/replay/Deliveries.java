package org.stockade.replay;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.random.Well19937c;
import org.stockade.model.continuous.Supply;
import org.stockade.model.exposure.LeadTime;
import org.stockade.model.reorder.ReorderItem;

/**
 * Draws, for each day, when an order placed on it would arrive, so that every method meets the same
 * luck. Lead times are independent, and an order placed in an outage ships when that ends. Uptimes
 * and outages are gamma, with the item's means and sds.
 */
final class Deliveries {
  /** The supplier runs for this many cycles before day 0, so that day 0 is like any other. */
  private static final int CYCLES_BEFORE = 10;

  /** Shorter cycles than this, in days, hold no order for long enough to matter. */
  private static final double SHORTEST_CYCLE = 0.01;

  private Deliveries() {}

  /** An order that would come after the last day is given the day after it. */
  static int[] arrivals(ReorderItem terms, int days, SplittableRandom random) {
    double[] ships = shipDays(terms.supply(), days, random.split());
    DoubleSupplier leadTimes = leadTimes(terms.leadTime(), random);
    int[] arrivals = new int[days];
    for (int day = 0; day < days; day++) {
      // Rounding at random keeps the mean of a lead time that falls between two days.
      arrivals[day] =
          (int) Math.min(days, ships[day] + leadTimes.getAsDouble() + random.nextDouble());
    }
    return arrivals;
  }

  private static double[] shipDays(Supply supply, int days, SplittableRandom random) {
    double[] ships = new double[days];
    Arrays.setAll(ships, day -> day);
    if (!(supply instanceof Supply.Unreliable failing)) {
      return ships;
    }
    double cycle = failing.uptime().meanDays() + failing.outage().meanDays();
    DoubleSupplier uptimes = gamma(failing.uptime().meanDays(), failing.uptime().sdDays(), random);
    DoubleSupplier outages = gamma(failing.outage().meanDays(), failing.outage().sdDays(), random);
    double time = -(CYCLES_BEFORE + random.nextDouble()) * cycle;
    while (time < days && cycle >= SHORTEST_CYCLE) {
      double fails = time + uptimes.getAsDouble();
      time = fails + outages.getAsDouble();
      for (int day = (int) Math.max(0, Math.ceil(fails)); day < Math.min(days, time); day++) {
        ships[day] = Math.ceil(time);
      }
    }
    return ships;
  }

  private static DoubleSupplier leadTimes(LeadTime leadTime, SplittableRandom random) {
    return leadTime instanceof LeadTime.Observed past
        ? () -> past.days().get(random.nextInt(past.days().size()))
        : gamma(leadTime.meanDays(), leadTime.sdDays(), random);
  }

  private static DoubleSupplier gamma(double mean, double sd, SplittableRandom random) {
    if (sd == 0) {
      return () -> mean;
    }
    double scale = sd * sd / mean;
    return new GammaDistribution(new Well19937c(random.nextLong()), mean / scale, scale)::sample;
  }
}
