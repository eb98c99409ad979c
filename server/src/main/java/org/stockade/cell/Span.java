package org.stockade.cell;

import java.util.Optional;

/** A unit of time. A year has 365 days, and a month is a twelfth of that. */
public enum Span {
  HOUR(1.0 / 24),
  DAY(1),
  WEEK(7),
  MONTH(365.0 / 12),
  QUARTER(365.0 / 4),
  YEAR(365),
  FORTNIGHT(14),
  FOUR_WEEK_PERIOD(28);

  private final double days;

  Span(double days) {
    this.days = days;
  }

  /** How many of {@code other} make one of this. */
  public double in(Span other) {
    return days / other.days;
  }

  /** The unit that a number's display format shows, as in {@code 0 "weeks"}. */
  public static Optional<Span> shownBy(Cell.Format format) {
    return switch (format) {
      case HOURS -> Optional.of(HOUR);
      case DAYS -> Optional.of(DAY);
      case WEEKS -> Optional.of(WEEK);
      case MONTHS -> Optional.of(MONTH);
      case YEARS -> Optional.of(YEAR);
      default -> Optional.empty();
    };
  }
}
