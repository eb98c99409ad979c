package org.stockade.history;

import java.util.Optional;
import org.stockade.core.Require;

/** Days on any one scale. An outage with no end yet has an infinite one. */
public record Outage(double start, double end) {
  public Outage {
    Require.check(Double.isFinite(start), "the start", start, "a date");
    Require.check(end >= start, "the end", end, "on or after the start");
  }

  /** A supplier counts as down from the due date plus grace until receipt. */
  public static Optional<Outage> ofDelivery(double due, double received, double graceDays) {
    double late = due + Require.notNegative("grace_days", graceDays);
    return received > late ? Optional.of(new Outage(late, received)) : Optional.empty();
  }
}
