package org.stockade.cell;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A number as people type it: "$1,200.00", "1.200,5", "95%", "18 days".
 *
 * @param withPoint its value if the decimal mark is a point; NaN if it cannot be read that way
 * @param withComma likewise for a comma
 * @param unit the words that followed it
 */
public record NumberText(double withPoint, double withComma, Phrase unit) {
  private static final int LONGEST = 80;
  private static final Phrase NO_UNIT = Phrase.of("");
  private static final Set<String> COUNTING_WORDS =
      Set.of(
          "",
          "unit",
          "units",
          "pcs",
          "pc",
          "pieces",
          "ea",
          "each",
          "perunit",
          "perorder",
          "stk",
          "stuck",
          "unites",
          "uds",
          "unidades");

  /** Business Central's date formulas. A small m could be minutes. */
  private static final Pattern SHORT_SPAN = Pattern.compile("<?(\\d[\\d.,]*) ?([DWwMQY])>?");

  private static final Map<String, String> SPAN_LETTERS =
      Map.of("D", "days", "W", "weeks", "w", "weeks", "M", "months", "Q", "quarters", "Y", "years");
  private static final Pattern TRAILING_MINUS = Pattern.compile("(\\d[\\d.,' ]*)-");
  private static final Pattern SHAPE =
      Pattern.compile(
          "'?(?<open>\\()?(?<sign>[-+]?) ?(?:[A-Z]{0,2}\\p{Sc}|(?<code>[A-Za-z]{2,3}))?"
              + " ?(?<sign2>-?)(?<digits>[.,]?\\d(?:[\\d.,'"
              + " ]*\\d)?\\.?)(?<exponent>[eE][-+]?\\d{1,3})?"
              + " ?(?<unit>[\\p{L}\\p{Sc}%/][\\p{L}\\p{Sc}%/. ]*)?(?<close>\\))?");
  private static final Pattern POINT =
      Pattern.compile(
          "(?:\\d*|[1-9]\\d{0,2}(?:[,' ]\\d{3})+|[1-9]\\d?(?:,\\d\\d)+,\\d{3})(?:\\.\\d*)?");
  private static final Pattern COMMA =
      Pattern.compile("(?:\\d*|[1-9]\\d{0,2}(?:[.' ]\\d{3})+)(?:,\\d+)?");

  /** A decimal mark. */
  public enum Mark {
    POINT,
    COMMA
  }

  public static Optional<NumberText> parse(String typed) {
    String text = trimmed(typed);
    if (text.isEmpty() || text.length() > LONGEST) {
      return Optional.empty();
    }
    Optional<NumberText> plain = plain(text);
    if (plain.isPresent()) {
      return plain;
    }
    Matcher parts =
        SHAPE.matcher(
            spelledOut(text)
                .replace('\u00a0', ' ')
                .replace('\u202f', ' ')
                .replace('\u2009', ' ')
                .replace('\u2212', '-')
                .replace('\u2019', '\'')
                .transform(NumberText::narrowed));
    if (!parts.matches()
        || (parts.group("open") == null) != (parts.group("close") == null)
        || (parts.group("code") != null && !Phrase.isCurrency(parts.group("code")))) {
      return Optional.empty();
    }
    Phrase unit = parts.group("unit") == null ? NO_UNIT : Phrase.of(parts.group("unit"));
    if (!COUNTING_WORDS.contains(unit.key()) || unit.spans().size() > 1) {
      return Optional.empty();
    }
    boolean negative =
        parts.group("open") != null
            || parts.group("sign").equals("-")
            || parts.group("sign2").equals("-");
    String digits = parts.group("digits");
    String exponent = Objects.requireNonNullElse(parts.group("exponent"), "");
    double factor = (negative ? -1 : 1) * unit.scale();
    double divisor = unit.percent() ? 100 : 1;
    double withPoint =
        POINT.matcher(digits).matches()
            ? value(digits, '.', exponent) * factor / divisor
            : Double.NaN;
    double withComma =
        COMMA.matcher(digits).matches()
            ? value(digits, ',', exponent) * factor / divisor
            : Double.NaN;
    return Double.isFinite(withPoint) || Double.isFinite(withComma)
        ? Optional.of(new NumberText(withPoint, withComma, unit))
        : Optional.empty();
  }

  /** Whether it is one number with a decimal point and another with a decimal comma. */
  public boolean isAmbiguous() {
    return Double.isFinite(withPoint) && Double.isFinite(withComma) && withPoint != withComma;
  }

  /** The decimal mark that this number proves, if it can be read in one way only. */
  public Optional<Mark> evidence() {
    if (Double.isFinite(withPoint) == Double.isFinite(withComma)) {
      return Optional.empty();
    }
    return Optional.of(Double.isFinite(withPoint) ? Mark.POINT : Mark.COMMA);
  }

  /** Its value, with {@code mark} deciding only where it is ambiguous. */
  public double value(Mark mark) {
    return evidence().orElse(mark) == Mark.POINT ? withPoint : withComma;
  }

  /** Whether it is ambiguous because of a comma, as "1,200" is, and not of a point. */
  public boolean hasDoubtfulComma() {
    return isAmbiguous() && Math.abs(withPoint) > Math.abs(withComma);
  }

  /** Without white space, no-break spaces or zero-width marks at its ends. */
  static String trimmed(String text) {
    int from = 0;
    int to = text.length();
    while (from < to && isSpace(text.charAt(from))) {
      from++;
    }
    while (from < to && isSpace(text.charAt(to - 1))) {
      to--;
    }
    return text.substring(from, to);
  }

  static boolean isSpace(char c) {
    return c <= ' ' || (c > '~' && (Character.isSpaceChar(c) || c == '\u200b' || c == '\ufeff'));
  }

  /**
   * Digits with at most one point: nearly every cell of a large file, so it avoids the patterns.
   */
  private static Optional<NumberText> plain(String text) {
    int point = text.indexOf('.');
    int from = text.length() > 1 && text.charAt(0) == '-' ? 1 : 0;
    for (int i = from; i < text.length(); i++) {
      if ((text.charAt(i) < '0' || text.charAt(i) > '9') && i != point) {
        return Optional.empty();
      }
    }
    if (point == from || (point > 0 && text.length() - point == 4)) {
      return Optional.empty();
    }
    double value =
        point < 0 && text.length() < 10 ? Integer.parseInt(text) : Double.parseDouble(text);
    return Optional.of(new NumberText(value, point < 0 ? value : Double.NaN, NO_UNIT));
  }

  /** "2W" as "2 weeks", and SAP's "100-" as "-100". */
  private static String spelledOut(String text) {
    Matcher parts = SHORT_SPAN.matcher(text);
    if (parts.matches()) {
      return parts.group(1) + " " + SPAN_LETTERS.get(parts.group(2));
    }
    return parts.usePattern(TRAILING_MINUS).matches() ? "-" + parts.group(1).strip() : text;
  }

  /** Full-width digits and signs, as East Asian keyboards type them, in their ASCII forms. */
  private static String narrowed(String text) {
    char[] letters = text.toCharArray();
    for (int i = 0; i < letters.length; i++) {
      letters[i] =
          letters[i] >= '\uff01' && letters[i] <= '\uff5e'
              ? (char) (letters[i] - 0xfee0)
              : letters[i];
    }
    return new String(letters);
  }

  private static double value(String digits, char mark, String exponent) {
    StringBuilder number = new StringBuilder();
    for (int i = 0; i < digits.length(); i++) {
      char c = digits.charAt(i);
      if (c == mark || Character.isDigit(c)) {
        number.append(c == mark ? '.' : c);
      }
    }
    return Double.parseDouble(number + exponent);
  }
}
