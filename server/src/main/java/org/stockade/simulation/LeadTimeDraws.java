package org.stockade.simulation;

import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.random.Well19937c;
import org.stockade.model.exposure.LeadTime;

/**
 * The lead times of successive shipments, in whole days, which never overtake each other. A
 * shipment draws its own lead time, but keeps the last one's if the two differ by more than the
 * days between them. That test is the same both ways, so each lead time stays as likely as it was.
 */
final class LeadTimeDraws {
  private final RandomGenerator random;
  private final DoubleSupplier days;
  private final long longest;
  private long last;
  private long lastShipped;

  LeadTimeDraws(LeadTime leadTime, RandomGenerator random) {
    this.random = random;
    double mean = leadTime.meanDays();
    if (leadTime instanceof LeadTime.Observed past) {
      days = () -> past.days().get(random.nextInt(past.days().size()));
      longest = (long) Math.ceil(past.days().stream().reduce(0.0, Math::max));
    } else if (leadTime instanceof LeadTime.Gamma gamma) {
      double scale = gamma.sdDays() * gamma.sdDays() / mean;
      days = new GammaDistribution(new Well19937c(random.nextLong()), mean / scale, scale)::sample;
      longest = (long) Math.ceil(mean + Math.min(20_000, 4 * gamma.sdDays() + 6 * scale));
    } else {
      days = () -> mean;
      longest = (long) Math.ceil(mean);
    }
  }

  /** The day on which a shipment that leaves on {@code day} arrives. */
  long arrival(long day) {
    long drawn = draw();
    if (Math.abs(drawn - last) <= day - lastShipped) {
      last = drawn;
    }
    lastShipped = day;
    return day + last;
  }

  /**
   * Forgets the last lead time, which frequent orders might otherwise keep for ever.
   *
   * @return the days until shipments that may now be overtaken are in
   */
  long startAfresh() {
    last = draw();
    return longest;
  }

  private long draw() {
    return (long) (days.getAsDouble() + random.nextDouble());
  }
}
