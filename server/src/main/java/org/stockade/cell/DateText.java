package org.stockade.cell;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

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
  private static final double EARLIEST = serial(LocalDate.of(FIRST_YEAR, 1, 1));
  private static final double TOO_LATE = serial(LocalDate.of(LAST_YEAR + 1, 1, 1));
  private static final int LONGEST = 64;
  private static final Pattern TIME =
      Pattern.compile(
          "(?:t|,? +(?:at |um |a )?|,)\\d{1,2}:\\d\\d(?::\\d\\d(?:[.,]\\d+)?)?(?: ?[ap]\\.?"
              + " ?m\\b\\.?)?(?: ?(?:z|uhr|utc?|gmt|[a-z]{1,3}[tz]|[a-z]+/[a-z_]+)\\b)?(?:"
              + " ?[-+]\\d\\d?(?::?\\d\\d)?)?(?: \\([a-z ]+\\))?(?=$| \\d{4}$)");

  /** "Mar" is a month before it is a Tuesday. */
  private static final Pattern WEEKDAY =
      Pattern.compile(
          "^(?:(?:mon|tues?|wed(?:nes)?|thu(?:rs?)?|fri|sat(?:ur)?|sun)(?:day)?"
              + "|mo|di|mi|do|fr|sa|so|[a-z]+tag|mittwoch|[a-z]+di|dimanche|lun|mer|jeu|ven|sam|dim"
              + "|lunes|martes|miercoles|jueves|viernes|sabado|domingo|mie|jue|vie|sab|dom)[., ]+"
              + "|,? \\(?(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\\)?$");

  private static final Pattern GLUED_MONTH = Pattern.compile("^(\\d\\d?)([a-z]{3})(\\d+)$");
  private static final Pattern ISO =
      Pattern.compile("(\\d{4})-(\\d\\d)-(\\d\\d)(?:[T ]\\d\\d:\\d\\d[-+:.\\dZ]*)?");
  private static final Pattern PARTS =
      Pattern.compile(
          "(\\d{1,4}|[a-z]{3,10})(?:st|nd|rd|th|er)?[-/., ]+(?:de |of )?"
              + "(\\d{1,4}|[a-z]{3,10})(?:st|nd|rd|th)?(?:[-/., ]+(?:de )?(\\d{1,4}))?");
  private static final Pattern RUN_TOGETHER = Pattern.compile("(\\d{4})(\\d\\d)(\\d\\d)");

  /** A date, or a month alone ("2024-03", "Mar-24"), which stands for its first day. */
  public static Optional<DateText> parse(String typed) {
    if (typed.length() > LONGEST) {
      return Optional.empty();
    }
    Matcher iso = ISO.matcher(typed);
    if (iso.matches()) {
      return fixed(serial(iso.group(1), iso.group(2), iso.group(3)));
    }
    String text = withoutTime(typed);
    text = GLUED_MONTH.matcher(WEEKDAY.matcher(text).replaceAll("")).replaceFirst("$1 $2 $3");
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
    return serial >= EARLIEST && serial < TOO_LATE;
  }

  public boolean isAmbiguous() {
    return !Double.isNaN(dayFirst) && !Double.isNaN(monthFirst) && dayFirst != monthFirst;
  }

  /** In lower case and without accents. */
  static String withoutTime(String typed) {
    String text = Phrase.plain(NumberText.trimmed(typed));
    return text.indexOf(':') < 0 ? text : TIME.matcher(text).replaceFirst("");
  }

  static int fullYear(String digits) {
    int year = Integer.parseInt(digits);
    return digits.length() != 2 ? year : year + (year < FIRST_YEAR % 100 ? 2000 : 1900);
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
    int fullYear = fullYear(year);
    int monthNumber = isName(month) ? MonthNames.number(month) : Integer.parseInt(month);
    if (monthNumber < 1
        || monthNumber > 12
        || !YearMonth.of(fullYear, monthNumber).isValidDay(Integer.parseInt(day))) {
      return Double.NaN;
    }
    return serial(LocalDate.of(fullYear, monthNumber, Integer.parseInt(day)));
  }
}
