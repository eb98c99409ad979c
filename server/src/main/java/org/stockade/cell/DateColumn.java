package org.stockade.cell;

import java.time.LocalDate;
import java.util.EnumSet;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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

  private static final int REMEMBERED = 20_000;
  private static final Pattern DOTTED = Pattern.compile("\\d\\d?\\. ?\\d\\d?\\..*");
  private static final Pattern NO_DATE =
      Pattern.compile(
          "0+([-/. ]+0+){0,2}|(0?1[-/.]0?0|0?0[-/.]0?1)[-/.](19)?00|1900-01-00|null|nat|false");

  /** What databases and programs write where they have no date. */
  private static final Set<Double> STAND_INS =
      Stream.of(
              "0001-01-01",
              "1753-01-01",
              "1754-01-01",
              "1800-01-01",
              "1899-12-30",
              "1899-12-31",
              "1900-01-01",
              "1901-01-01",
              "1904-01-01",
              "1969-12-31",
              "1970-01-01",
              "2099-01-01",
              "2099-12-31",
              "2999-12-31",
              "4712-12-31",
              "9999-01-01",
              "9999-12-31")
          .map(date -> DateText.serial(LocalDate.parse(date)))
          .collect(Collectors.toUnmodifiableSet());

  /** A long log has few dates, each many times. */
  private final Map<String, Optional<DateText>> parsed = new ConcurrentHashMap<>();

  private final Optional<Order> provenOrder;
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
      DateText date = cell instanceof Cell.Text text ? parse(text.text()).orElse(null) : null;
      if (date != null && date.isAmbiguous()) {
        doubtful = doubtful.isBlank() ? cell : doubtful;
      } else if (date != null && date.dayFirst() != date.monthFirst()) {
        proven.add(Double.isNaN(date.monthFirst()) ? Order.DMY : Order.MDY);
      }
    }
    // Nobody who writes dates with points puts the month first.
    boolean dotted = proven.isEmpty() && DOTTED.matcher(doubtful.text()).matches();
    if (!doubtful.isBlank() && proven.size() != 1 && dialect.order().isEmpty() && !dotted) {
      throw unclear.apply(
          name
              + " has dates such as "
              + doubtful.shown()
              + " that could be day-first or month-first");
    }
    provenOrder = proven.stream().filter(only -> proven.size() == 1).findFirst();
    order = provenOrder.or(dialect::order).orElse(Order.DMY);
  }

  /** Whether the text is what some system writes where it has no date. */
  public static boolean isEmptyDate(String text) {
    return NO_DATE.matcher(DateText.withoutTime(text)).matches()
        || DateText.parse(text)
            .filter(
                date ->
                    STAND_INS.contains(date.dayFirst()) || STAND_INS.contains(date.monthFirst()))
            .isPresent();
  }

  /** The order of day and month, if the column's own dates show it. */
  public Optional<Order> provenOrder() {
    return provenOrder;
  }

  /**
   * The serial in the 1900 system. Empty for a blank, for the 0 that Excel sends in its place, and
   * for a system's empty date, such as 00.00.0000 or 1970-01-01.
   */
  public OptionalDouble at(int index) {
    Cell cell = cells.apply(index);
    if (cell.isBlank() || (cell instanceof Cell.Numeric number && number.value() == 0)) {
      return OptionalDouble.empty();
    }
    double serial = serial(cell);
    // A bare 1 or 2 is more likely a count than the first day of Excel's calendar.
    boolean count = serial >= 1 && serial < 3 && !isShownAsDate(cell);
    if ((STAND_INS.contains(Math.floor(serial)) && !count)
        || (!DateText.isPlausible(serial)
            && NO_DATE.matcher(DateText.withoutTime(cell.text())).matches())) {
      return OptionalDouble.empty();
    }
    if (!DateText.isPlausible(serial)) {
      throw Numbers.refusal(
          name, cell, "a date from " + DateText.FIRST_YEAR + " to " + DateText.LAST_YEAR);
    }
    return OptionalDouble.of(serial);
  }

  private boolean isShownAsDate(Cell cell) {
    return cell instanceof Cell.Numeric number
        ? number.format() == Cell.Format.DATE
        : parse(cell.text()).isPresent();
  }

  private Optional<DateText> parse(String text) {
    Optional<DateText> known = parsed.get(text);
    if (known != null) {
      return known;
    }
    return parsed.size() < REMEMBERED
        ? parsed.computeIfAbsent(text, DateText::parse)
        : DateText.parse(text);
  }

  private double serial(Cell cell) {
    int shift = dialect.counts1904() ? DAYS_1900_TO_1904 : 0;
    if (cell instanceof Cell.Numeric number && number.value() < 1e7) {
      return number.value() + shift;
    }
    DateText date = parse(cell.text()).orElse(null);
    if (date != null) {
      boolean dayFirst = date.isAmbiguous() ? order == Order.DMY : Double.isNaN(date.monthFirst());
      return dayFirst ? date.dayFirst() : date.monthFirst();
    }
    return NumberText.parse(cell.text())
        .map(number -> number.value(NumberText.Mark.POINT) + shift)
        .orElse(Double.NaN);
  }
}
