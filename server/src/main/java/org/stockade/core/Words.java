package org.stockade.core;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Numbers and users' text as they appear in messages and notes, in every locale alike. */
public final class Words {
  private static final int LONGEST_QUOTE = 60;

  private Words() {}

  /** Ten significant digits, without trailing zeros. */
  public static String number(double value) {
    return rounded(value, 10);
  }

  /** Four significant digits, but never fewer than the whole part has. */
  public static String brief(double value) {
    return Math.abs(value) >= 1000 ? number(Math.rint(value)) : rounded(value, 4);
  }

  /** As {@link #brief}, with commas between the thousands, for sums that a planner reads. */
  public static String amount(double value) {
    return Math.abs(value) >= 1000 ? String.format(Locale.ROOT, "%,.0f", value) : brief(value);
  }

  public static String percent(double fraction) {
    return number(Math.rint(fraction * 1000) / 10) + "%";
  }

  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** The text on one line, in quotes, cut if it is long. */
  public static String quote(String text) {
    StringBuilder shown = new StringBuilder("\"");
    text.codePoints()
        .limit(LONGEST_QUOTE)
        .forEach(c -> shown.appendCodePoint(Character.isISOControl(c) ? ' ' : c));
    boolean cut = text.codePointCount(0, text.length()) > LONGEST_QUOTE;
    return shown.append(cut ? "...\"" : "\"").toString();
  }

  /** Joins the sentences that are not empty. */
  public static String sentences(String... parts) {
    String joined = "";
    for (String part : parts) {
      if (!part.isEmpty()) {
        joined = joined.isEmpty() ? part : joined + " " + part;
      }
    }
    return joined;
  }

  /** The spelling of a choice in a formula: {@code ZIO_APPROX} is {@code zio-approx}. */
  public static String label(Enum<?> choice) {
    return choice.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private static String rounded(double value, int digits) {
    if (!Double.isFinite(value)) {
      return "not a finite number";
    }
    BigDecimal exact = new BigDecimal(value, new MathContext(digits)).stripTrailingZeros();
    double size = Math.abs(value);
    return size == 0 || (size > 1e-7 && size < 1e16) ? exact.toPlainString() : exact.toString();
  }
}
