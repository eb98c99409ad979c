package org.stockade.cell;

import java.util.EnumSet;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.stockade.core.InputException;

/** The dates of one column, with the order of day and month decided from the whole of it. */
public final class DateColumn {
  public static final int DAYS_1900_TO_1904 = 1462;

  /** Which of day and month comes first in 03/04/2024. */
  public enum Order {
    DMY,
    MDY
  }

  /** How a source writes its dates, as far as is known beforehand. */
  public record Dialect(boolean counts1904, Optional<Order> order, String cure) {}

  private final String name;
  private final IntFunction<Cell> cells;
  private final Dialect dialect;
  private final Order order;

  /** Refuses a column whose order of day and month cannot be told. */
  public DateColumn(String name, int size, IntFunction<Cell> cells, Dialect dialect) {
    this(
        name, size, cells, dialect, problem -> new InputException(problem + "; " + dialect.cure()));
  }

  /** Likewise, with the refusal made from the problem by {@code unclear}. */
  public DateColumn(
      String name,
      int size,
      IntFunction<Cell> cells,
      Dialect dialect,
      Function<String, RuntimeException> unclear) {
    this.name = name;
    this.cells = cells;
    this.dialect = dialect;
    Set<Order> proven = EnumSet.noneOf(Order.class);
    Cell doubtful = Cell.BLANK;
    for (int i = 0; i < size; i++) {
      Cell cell = cells.apply(i);
      DateText date =
          cell instanceof Cell.Text text ? DateText.parse(text.value()).orElse(null) : null;
      if (date != null && date.isAmbiguous()) {
        doubtful = doubtful.isBlank() ? cell : doubtful;
      } else if (date != null && date.dayFirst() != date.monthFirst()) {
        proven.add(Double.isNaN(date.monthFirst()) ? Order.DMY : Order.MDY);
      }
    }
    if (!doubtful.isBlank() && proven.size() != 1 && dialect.order().isEmpty()) {
      throw unclear.apply(
          name
              + " has dates such as "
              + doubtful.shown()
              + " that could be day-first or month-first");
    }
    order = proven.size() == 1 ? proven.iterator().next() : dialect.order().orElse(Order.DMY);
  }

  /**
   * The serial in the 1900 system; empty for a blank, or for the 0 that Excel sends in its place.
   */
  public OptionalDouble at(int index) {
    Cell cell = cells.apply(index);
    if (cell.isBlank() || (cell instanceof Cell.Numeric number && number.value() == 0)) {
      return OptionalDouble.empty();
    }
    double serial = serial(cell);
    if (!DateText.isPlausible(serial)) {
      throw Numbers.refusal(
          name, cell, "a date from " + DateText.FIRST_YEAR + " to " + DateText.LAST_YEAR);
    }
    return OptionalDouble.of(serial);
  }

  private double serial(Cell cell) {
    int shift = dialect.counts1904() ? DAYS_1900_TO_1904 : 0;
    if (cell instanceof Cell.Numeric number && number.value() < 1e7) {
      return number.value() + shift;
    }
    Optional<DateText> parsed = DateText.parse(cell.text());
    if (parsed.isPresent()) {
      DateText date = parsed.get();
      boolean dayFirst = date.isAmbiguous() ? order == Order.DMY : Double.isNaN(date.monthFirst());
      return dayFirst ? date.dayFirst() : date.monthFirst();
    }
    return NumberText.parse(cell.text())
        .map(number -> number.value(NumberText.Mark.POINT) + shift)
        .orElse(Double.NaN);
  }
}
