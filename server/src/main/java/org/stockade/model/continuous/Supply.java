package org.stockade.model.continuous;

import org.stockade.core.Require;
import org.stockade.probability.PhaseType;

/** How long a supplier runs and how long it is then out, or a supplier that never fails. */
public sealed interface Supply {
  double DAYS_PER_YEAR = 365;

  /** Failures per year of uptime. */
  double failureRate();

  /** Recoveries per year of outage. */
  double recoveryRate();

  boolean isExponential();

  /** The long-run share of time that the supplier is down. */
  default double downShare() {
    return failureRate() / (failureRate() + recoveryRate());
  }

  static Supply reliable() {
    return new Reliable();
  }

  static Supply exponential(double uptimeDays, double outageDays) {
    return new Unreliable(
        PhaseType.exponential(Require.positive("uptime_days", uptimeDays)),
        PhaseType.exponential(Require.positive("outage_days", outageDays)));
  }

  /** A supplier that never fails. */
  record Reliable() implements Supply {
    @Override
    public double failureRate() {
      return 0;
    }

    /** Never weighs in a result; any positive rate keeps the formulas finite. */
    @Override
    public double recoveryRate() {
      return 1;
    }

    @Override
    public boolean isExponential() {
      return true;
    }
  }

  /** Uptime runs from the end of one outage to the start of the next. */
  record Unreliable(PhaseType uptime, PhaseType outage) implements Supply {
    @Override
    public double failureRate() {
      return DAYS_PER_YEAR / uptime.meanDays();
    }

    @Override
    public double recoveryRate() {
      return DAYS_PER_YEAR / outage.meanDays();
    }

    @Override
    public boolean isExponential() {
      return uptime.phases() == 1 && outage.phases() == 1;
    }
  }
}
