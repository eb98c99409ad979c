package org.stockade.cell;

import java.util.List;
import java.util.OptionalDouble;
import org.stockade.core.InputException;
import org.stockade.core.Words;

/** A value as a spreadsheet holds it. */
public sealed interface Cell {
  Cell BLANK = new Blank();

  static Cell of(double value) {
    return new Numeric(value, Format.PLAIN);
  }

  /** Text of nothing but spaces is blank. */
  static Cell of(String text) {
    return NumberText.trimmed(text).isEmpty() ? BLANK : new Text(text);
  }

  static Cell of(OptionalDouble value) {
    return value.isPresent() ? of(value.getAsDouble()) : BLANK;
  }

  static Cell percent(double fraction) {
    return new Numeric(fraction, Format.PERCENT);
  }

  default boolean isBlank() {
    return this instanceof Blank;
  }

  /** A number to be shown without decimals; any other cell as it is. */
  default Cell asWhole() {
    return this instanceof Numeric number ? new Numeric(number.value(), Format.WHOLE) : this;
  }

  /** The value as plain text, without spaces at its ends. */
  String text();

  /** The value as a message shows it. */
  default String shown() {
    return text();
  }

  /** What a number's display format says about it. */
  enum Format {
    PLAIN,
    WHOLE,
    PERCENT,
    DATE,
    HOURS,
    DAYS,
    WEEKS,
    MONTHS,
    YEARS,
    MONEY
  }

  /** An empty cell or an omitted argument. It is never zero. */
  final class Blank implements Cell {
    private Blank() {}

    @Override
    public String toString() {
      return "Blank";
    }

    @Override
    public String text() {
      return "";
    }

    @Override
    public String shown() {
      return "empty";
    }
  }

  /** A number; a date is its serial number. */
  record Numeric(double value, Format format) implements Cell {
    @Override
    public String text() {
      // Long part numbers must keep every digit.
      return value == Math.rint(value) && Math.abs(value) < 1e18
          ? Long.toString((long) value)
          : Words.number(value);
    }
  }

  /** Text as it was typed. */
  record Text(String value) implements Cell {
    @Override
    public String text() {
      return NumberText.trimmed(value);
    }

    @Override
    public String shown() {
      return Words.quote(value);
    }
  }

  /** An error value such as #VALUE!, with its reason. */
  record Fault(String code, String message) implements Cell {
    public static Fault invalid(String message) {
      return new Fault("#VALUE!", message);
    }

    @Override
    public String text() {
      return code;
    }

    @Override
    public String shown() {
      return message.isEmpty() ? "the error " + code : message;
    }
  }

  /** Rows of equal length. */
  record Range(List<List<Cell>> rows) implements Cell {
    public Range {
      if (rows.isEmpty() || rows.get(0).isEmpty()) {
        throw new InputException("a range is empty; it must have at least one cell");
      }
      for (List<Cell> row : rows) {
        if (row.size() != rows.get(0).size()) {
          throw new InputException("the rows of a range differ in length; they must be equal");
        }
      }
    }

    public int width() {
      return rows.get(0).size();
    }

    public long size() {
      return (long) rows.size() * width();
    }

    public List<Cell> cells() {
      return rows.stream().flatMap(List::stream).toList();
    }

    @Override
    public String text() {
      return "a range of " + size() + " cells";
    }
  }
}
