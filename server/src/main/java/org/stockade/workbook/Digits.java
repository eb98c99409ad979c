package org.stockade.workbook;

import java.math.BigDecimal;

/** Numbers as files store them. */
final class Digits {
  private Digits() {}

  /** Every digit needed to read the same number back, with no exponent. */
  static String of(double value) {
    if (value == Math.rint(value) && Math.abs(value) < 1e15) {
      return Long.toString((long) value);
    }
    String text = Double.toString(value);
    return text.indexOf('E') < 0 ? text : new BigDecimal(text).stripTrailingZeros().toPlainString();
  }
}
