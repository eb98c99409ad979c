package org.stockade.cell;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The label of a period: "2025-W01", "Q1 2025", "März", "202501".
 *
 * @param year 0 if it names none
 * @param number its place in the year, from 1
 */
public record PeriodText(Kind kind, int year, int number) {
  /** What the label itself says of the period's length. */
  public enum Kind {
    WEEK(53),
    MONTH(12),
    QUARTER(4),
    YEAR(1),
    /** As in 2025-03: a month, unless others run past 12. */
    PAIR(53),
    /** As in 202503, or a 3 beside a year: a month or a week. */
    NUMBER(53),
    /** As in "P3": a month or four weeks. */
    PERIOD(53);

    private final int most;

    Kind(int most) {
      this.most = most;
    }
  }

  private static final int LONGEST = 30;
  private static final int EARLIEST_BARE_YEAR = 1980;
  private static final Pattern SHAPE = Pattern.compile("[a-z0-9][-a-z0-9/.,_'#() ]*");
  private static final Pattern TOKEN = Pattern.compile("([a-z]+)|(\\d+)(?:st|nd|rd|th)?");
  private static final Pattern DECIMAL = Pattern.compile("\\d{4}(\\.\\d|,\\d+)");
  private static final Set<String> YEAR_WORDS = Set.of("fy", "cy", "gj", "year", "y");
  private static final Set<String> FILLERS = Set.of("of", "de", "no", "nr");
  private static final Map<String, Kind> UNITS = new HashMap<>();

  static {
    Map.of(
            Kind.WEEK, "w wk ww week cw kw woche s sem semaine semana",
            Kind.MONTH, "m mo mth month monat mois mes",
            Kind.QUARTER, "q qtr quarter quartal t trim trimestre",
            Kind.PERIOD, "p per period periode periodo")
        .forEach((kind, words) -> List.of(words.split(" ", -1)).forEach(w -> UNITS.put(w, kind)));
  }

  /** A whole date is no label, and a bare 3 is one only as {@link Kind#NUMBER}, with no year. */
  public static Optional<PeriodText> parse(String typed) {
    String text = typed.length() > LONGEST ? "" : Phrase.plain(NumberText.trimmed(typed));
    if (!SHAPE.matcher(text).matches() || DECIMAL.matcher(text).matches()) {
      return Optional.empty();
    }
    List<String> numbers = new ArrayList<>();
    String word = "";
    int beforeWord = 0;
    boolean saysYear = false;
    for (Matcher token = TOKEN.matcher(text); token.find(); ) {
      String letters = token.group(1);
      if (letters == null) {
        numbers.add(token.group(2));
      } else if (YEAR_WORDS.contains(letters)) {
        saysYear = true;
      } else if (!FILLERS.contains(letters)) {
        if (!word.isEmpty()) {
          return Optional.empty();
        }
        word = letters;
        beforeWord = numbers.size();
      }
    }
    if (numbers.size() > 2 || numbers.stream().anyMatch(number -> number.length() > 7)) {
      return Optional.empty();
    }
    int month = MonthNames.number(word);
    if (month > 0) {
      return numbers.size() > 1 || (beforeWord == 1 && numbers.get(0).length() < 4)
          ? Optional.empty()
          : of(Kind.MONTH, numbers.isEmpty() ? "" : numbers.get(0), "" + month);
    }
    if (numbers.isEmpty() || !(word.isEmpty() || UNITS.containsKey(word))) {
      return Optional.empty();
    }
    return word.isEmpty()
        ? ofNumbers(numbers, saysYear)
        : ofUnit(UNITS.getOrDefault(word, Kind.NUMBER), numbers, beforeWord);
  }

  public boolean hasYear() {
    return year > 0;
  }

  public PeriodText inYear(int other) {
    return new PeriodText(kind, other, number);
  }

  private static Optional<PeriodText> ofNumbers(List<String> numbers, boolean saysYear) {
    String first = numbers.get(0);
    if (numbers.size() == 2) {
      String second = numbers.get(1);
      return first.length() == 4
          ? of(Kind.PAIR, first, second)
          : second.length() == 4 ? of(Kind.PAIR, second, first) : Optional.empty();
    }
    return first.length() == 4 || saysYear
        ? of(Kind.YEAR, first, "1").filter(label -> label.year >= EARLIEST_BARE_YEAR)
        : ofUnit(Kind.NUMBER, numbers, 0);
  }

  private static Optional<PeriodText> ofUnit(Kind kind, List<String> numbers, int beforeUnit) {
    String first = numbers.get(0);
    if (numbers.size() == 1) {
      return first.length() >= 6
          ? of(kind, first.substring(0, 4), first.substring(4))
          : of(kind, "", first);
    }
    String second = numbers.get(1);
    boolean yearFirst =
        first.length() == 4 || (second.length() < 4 && beforeUnit == 1 && first.length() == 2);
    return yearFirst ? of(kind, first, second) : of(kind, second, first);
  }

  private static Optional<PeriodText> of(Kind kind, String year, String number) {
    int place = Integer.parseInt(number);
    int full = year.length() == 2 || year.length() == 4 ? DateText.fullYear(year) : 0;
    boolean fits = year.isEmpty() || (full >= DateText.FIRST_YEAR && full <= DateText.LAST_YEAR);
    // With no year, weeks and months may be counted on past one.
    boolean runsOn = year.isEmpty() && kind != Kind.QUARTER;
    return fits && place >= 1 && (place <= kind.most || runsOn) && number.length() <= 3
        ? Optional.of(new PeriodText(kind, full, place))
        : Optional.empty();
  }
}
