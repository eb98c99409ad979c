package org.stockade.workbook.format;

import com.fasterxml.jackson.core.io.NumberInput;
import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;

/**
 * Numbers as files store them. Jackson reads and prints them several times as fast as Java 17 does.
 */
public final class Digits {
  private Digits() {}

  public static double parse(String text) {
    return NumberInput.parseDouble(text, true);
  }

  /** Every digit needed to read the same number back, with no exponent. */
  public static String of(double value) {
    if (value == Math.rint(value) && Math.abs(value) < 1e15) {
      return Long.toString((long) value);
    }
    String text = NumberOutput.toString(value, true);
    return text.indexOf('E') < 0 ? text : new BigDecimal(text).stripTrailingZeros().toPlainString();
  }
}
