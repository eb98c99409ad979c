package org.stockade.workbook.xml;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import org.jspecify.annotations.Nullable;
import org.stockade.workbook.format.Digits;
import org.stockade.workbook.format.References;

/**
 * Recognises in one step the cell that nearly all of a sheet is made of: {@code <c r="B7" s="3"
 * t="s"><v>12.5</v></c>}, with or without its style and type. Any other is read tag by tag.
 */
public final class PlainCell implements XmlScanner.Shortcut {
  /** Up to this many digits and their power of ten are exact, so their quotient rounds rightly. */
  private static final int EXACT_DIGITS = 15;

  private static final int LONGEST_NUMBER = 30;
  private static final int LONGEST_CELL = 100;

  /** Cells from this column on are not recognised. */
  public int beforeColumn = References.COLUMNS;

  public int column;
  public int style;
  public boolean isSharedString;

  private double digits;
  private double scale;
  private @Nullable String longNumber;

  /** The number, or the index of the shared string. */
  public double value() {
    return longNumber == null ? digits / scale : Digits.parse(longNumber);
  }

  @Override
  public int endOfMatch(byte[] xml, int start, int limit) {
    if (start + LONGEST_CELL > limit
        || xml[start] != '<'
        || xml[start + 1] != 'c'
        || !opensAttribute(xml, start + 2, 'r')) {
      return -1;
    }
    int at = afterAddress(xml, start + 6);
    style = 0;
    isSharedString = false;
    at = at >= 0 && opensAttribute(xml, at, 's') ? afterStyle(xml, at + 4) : at;
    at = at >= 0 && opensAttribute(xml, at, 't') ? afterType(xml, at + 4) : at;
    if (at < 0
        || xml[at] != '>'
        || xml[at + 1] != '<'
        || xml[at + 2] != 'v'
        || xml[at + 3] != '>') {
      return -1;
    }
    at = afterNumber(xml, at + 4);
    return at >= 0 && closes(xml, at, 'v') && closes(xml, at + 4, 'c') ? at + 8 : -1;
  }

  private int afterAddress(byte[] xml, int start) {
    int at = start;
    int letters = 0;
    for (; at < start + 3 && xml[at] >= 'A' && xml[at] <= 'Z'; at++) {
      letters = 26 * letters + xml[at] - 'A' + 1;
    }
    while (at < start + 10 && isDigit(xml[at])) {
      at++;
    }
    column = letters - 1;
    return xml[at] == '"' && column >= 0 && column < beforeColumn ? at + 1 : -1;
  }

  private int afterStyle(byte[] xml, int start) {
    int at = start;
    for (; at < start + 6 && isDigit(xml[at]); at++) {
      style = 10 * style + xml[at] - '0';
    }
    return xml[at] == '"' ? at + 1 : -1;
  }

  private int afterType(byte[] xml, int at) {
    isSharedString = xml[at] == 's';
    return (isSharedString || xml[at] == 'n') && xml[at + 1] == '"' ? at + 2 : -1;
  }

  private int afterNumber(byte[] xml, int start) {
    long whole = 0;
    long power = 0;
    int at = start;
    for (; at < start + LONGEST_NUMBER; at++) {
      if (isDigit(xml[at])) {
        whole = 10 * whole + xml[at] - '0';
        power *= 10;
      } else if (xml[at] == '.' && power == 0 && at > start) {
        power = 1;
      } else {
        break;
      }
    }
    digits = (double) whole;
    scale = power == 0 ? 1 : (double) power;
    longNumber = at - start > EXACT_DIGITS ? new String(xml, start, at - start, ISO_8859_1) : null;
    return at > start ? at : -1;
  }

  private static boolean opensAttribute(byte[] xml, int at, char name) {
    return xml[at] == ' ' && xml[at + 1] == name && xml[at + 2] == '=' && xml[at + 3] == '"';
  }

  private static boolean closes(byte[] xml, int at, char name) {
    return xml[at] == '<' && xml[at + 1] == '/' && xml[at + 2] == name && xml[at + 3] == '>';
  }

  private static boolean isDigit(byte b) {
    return b >= '0' && b <= '9';
  }
}
