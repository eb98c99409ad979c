package org.stockade.workbook.format;

/** What a written cell does to the one it replaces. */
public enum WriteMode {
  /** A result: a plain value with a number format. */
  FILL,
  /** A formula's saved value is renewed, and the formula stays. */
  REFRESH,
  /** A formula gives way to its value, and the style stays. */
  FREEZE
}
