package org.stockade.model.reorder;

import org.stockade.core.Require;

/** The least service that a policy must give. */
public record Target(double level, Measure measure) {
  /** Service this close below a target meets it, so that exact ties survive rounding. */
  static final double TIE = 1e-9;

  /** How service is counted. */
  public enum Measure {
    /** The share of orders whose position covered the demand until they arrived. */
    CYCLE,
    /** The share of units met at once from stock. */
    FILL_RATE
  }

  public Target {
    Require.target("target", level);
  }

  public static Target cycle(double level) {
    return new Target(level, Measure.CYCLE);
  }

  public static Target fillRate(double level) {
    return new Target(level, Measure.FILL_RATE);
  }

  /** The service that a policy gives, by this target's measure. */
  public double achievedBy(Performance performance) {
    return measure == Measure.CYCLE ? performance.serviceLevel() : performance.fillRate();
  }

  public boolean isMetBy(Performance performance) {
    return achievedBy(performance) >= level - 1.001 * TIE;
  }
}
