package org.stockade.cell;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A date as people type it, as an Excel serial number. A time of day is dropped.
 *
 * @param dayFirst its value if the day comes before the month; NaN if it cannot be read that way
 * @param monthFirst likewise if the month comes first
 */
public record DateText(double dayFirst, double monthFirst) {
  public static final int FIRST_YEAR = 1950;
  public static final int LAST_YEAR = 2100;

  private static final long EPOCH = LocalDate.of(1899, 12, 30).toEpochDay();
  private static final List<String> MONTHS =
      List.of(
          "january",
          "february",
          "march",
          "april",
          "may",
          "june",
          "july",
          "august",
          "september",
          "october",
          "november",
          "december");
  private static final Pattern TIME =
      Pattern.compile(
          "[t ,] ?\\d{1,2}:\\d\\d(?::\\d\\d(?:\\.\\d+)?)? ?(?:[ap]m|z|utc|[-+]\\d\\d:?\\d\\d)?$");
  private static final Pattern PARTS =
      Pattern.compile(
          "(\\d{1,4}|[a-z]{3,9})(?:st|nd|rd|th)?[-/.,"
              + " ]+(\\d{1,4}|[a-z]{3,9})(?:st|nd|rd|th)?(?:[-/., ]+(\\d{1,4}))?");
  private static final Pattern RUN_TOGETHER = Pattern.compile("(\\d{4})(\\d\\d)(\\d\\d)");

  /** A date, or a month alone ("2024-03", "Mar-24"), which stands for its first day. */
  public static Optional<DateText> parse(String typed) {
    if (typed.length() > 40) {
      return Optional.empty();
    }
    String text =
        TIME.matcher(NumberText.trimmed(typed).replace('\u00a0', ' ').toLowerCase(Locale.ROOT))
            .replaceFirst("");
    Matcher parts = RUN_TOGETHER.matcher(text);
    if (!parts.matches() && !parts.usePattern(PARTS).matches()) {
      return Optional.empty();
    }
    String first = parts.group(1);
    String second = parts.group(2);
    String third = parts.group(3);
    if (third == null) {
      if (isYear(first)) {
        return text.contains(".") || text.contains(",")
            ? Optional.empty()
            : fixed(serial(first, second, "1"));
      }
      return isName(first) || (isYear(second) && !text.contains(","))
          ? fixed(serial(second, first, "1"))
          : Optional.empty();
    }
    if (isYear(first)) {
      return fixed(serial(first, second, third));
    }
    if (isName(first) || isName(second)) {
      return fixed(isName(first) ? serial(third, first, second) : serial(third, second, first));
    }
    DateText either = new DateText(serial(third, second, first), serial(third, first, second));
    return Double.isNaN(either.dayFirst) && Double.isNaN(either.monthFirst)
        ? Optional.empty()
        : Optional.of(either);
  }

  public static double serial(LocalDate date) {
    return (double) (date.toEpochDay() - EPOCH);
  }

  public static LocalDate date(double serial) {
    return LocalDate.ofEpochDay(EPOCH + (long) Math.floor(serial));
  }

  public static boolean isPlausible(double serial) {
    return serial >= serial(LocalDate.of(FIRST_YEAR, 1, 1))
        && serial < serial(LocalDate.of(LAST_YEAR + 1, 1, 1));
  }

  public boolean isAmbiguous() {
    return !Double.isNaN(dayFirst) && !Double.isNaN(monthFirst) && dayFirst != monthFirst;
  }

  private static Optional<DateText> fixed(double serial) {
    return Double.isNaN(serial) ? Optional.empty() : Optional.of(new DateText(serial, serial));
  }

  private static boolean isName(String part) {
    return Character.isLetter(part.charAt(0));
  }

  private static boolean isYear(String part) {
    return part.length() == 4 && !isName(part);
  }

  private static double serial(String year, String month, String day) {
    if (isName(year) || isName(day) || (year.length() != 2 && year.length() != 4)) {
      return Double.NaN;
    }
    int fullYear = Integer.parseInt(year);
    if (year.length() == 2) {
      fullYear += fullYear < FIRST_YEAR % 100 ? 2000 : 1900;
    }
    int monthNumber =
        isName(month)
            ? 1
                + IntStream.range(0, 12)
                    .filter(i -> MONTHS.get(i).startsWith(month))
                    .findFirst()
                    .orElse(-1)
            : Integer.parseInt(month);
    if (monthNumber < 1
        || monthNumber > 12
        || !YearMonth.of(fullYear, monthNumber).isValidDay(Integer.parseInt(day))) {
      return Double.NaN;
    }
    return serial(LocalDate.of(fullYear, monthNumber, Integer.parseInt(day)));
  }
}
