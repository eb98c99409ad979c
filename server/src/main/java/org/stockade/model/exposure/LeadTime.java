package org.stockade.model.exposure;

import java.util.Arrays;
import java.util.List;
import org.stockade.core.Require;

/** The days from order to delivery while the supplier is running. It may be 0. */
public sealed interface LeadTime {
  double MOST_DAYS = 10_000;

  double meanDays();

  double sdDays();

  static LeadTime fixed(double days) {
    return new Fixed(days);
  }

  /** Gamma, or fixed if the sd is 0. A mean of 0 leaves no room for a spread. */
  static LeadTime of(double meanDays, double sdDays) {
    return Require.notNegative("lead_time_sd", sdDays) < 1e-6
        ? new Fixed(meanDays)
        : new Gamma(meanDays, sdDays);
  }

  /** Each of the past lead times equally likely. */
  static LeadTime observed(double... days) {
    return new Observed(Arrays.stream(days).sorted().boxed().toList());
  }

  private static void check(String name, double days) {
    Require.check(days >= 0 && days <= MOST_DAYS, name, days, "from 0 to 10000 days");
  }

  /** Always the same. */
  record Fixed(double meanDays) implements LeadTime {
    public Fixed {
      check("lead_time_days", meanDays);
    }

    @Override
    public double sdDays() {
      return 0;
    }
  }

  /** Gamma with this mean and standard deviation. */
  record Gamma(double meanDays, double sdDays) implements LeadTime {
    public Gamma {
      check("lead_time_days", meanDays);
      check("lead_time_sd", Require.positive("lead_time_sd", sdDays));
      Require.check(
          sdDays <= 1000 * meanDays,
          "lead_time_sd",
          sdDays,
          meanDays == 0 ? "left out when lead_time_days is 0" : "at most 1000 times the lead time");
    }
  }

  /** Equally likely values. */
  record Observed(List<Double> days) implements LeadTime {
    public Observed {
      Require.check(!days.isEmpty(), "the number of past lead times", 0, "1 or more");
      days.forEach(value -> check("a value in lead_time_days", value));
      days = List.copyOf(days);
    }

    @Override
    public double meanDays() {
      double sum = 0;
      for (double value : days) {
        sum += value;
      }
      return sum / days.size();
    }

    @Override
    public double sdDays() {
      double mean = meanDays();
      double squares = 0;
      for (double value : days) {
        squares += (value - mean) * (value - mean);
      }
      return Math.sqrt(squares / days.size());
    }
  }
}
