package org.stockade.cell;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.stockade.core.InputException;
import org.stockade.core.Words;

/** Reads function arguments as numbers. Without a column to judge by, a point is decimal. */
public final class Numbers {
  private Numbers() {}

  /** A plain number, or a length of time in days if {@code inDays}. Empty for any other text. */
  public static OptionalDouble read(String name, Cell cell, boolean inDays) {
    if (cell instanceof Cell.Numeric number) {
      return OptionalDouble.of(number.value());
    }
    Optional<NumberText> parsed =
        cell instanceof Cell.Text text ? NumberText.parse(text.value()) : Optional.empty();
    if (parsed.isEmpty()) {
      return OptionalDouble.empty();
    }
    NumberText number = parsed.get();
    if (number.hasDoubtfulComma()) {
      throw ambiguous(name, cell, number, "type it as a number, or without the separator");
    }
    Optional<Span> span = number.unit().span();
    if (span.isPresent() && (!inDays || number.unit().per())) {
      return OptionalDouble.empty();
    }
    return OptionalDouble.of(
        number.value(NumberText.Mark.POINT) * span.map(s -> s.in(Span.DAY)).orElse(1.0));
  }

  public static double require(String name, Cell cell, boolean inDays) {
    return cell instanceof Cell.Numeric number
        ? number.value()
        : read(name, cell, inDays).orElseThrow(() -> refusal(name, cell, "a number"));
  }

  /** The numbers of a range or of one cell, with blanks skipped. */
  public static double[] all(String name, Cell cell, boolean inDays) {
    List<Cell> cells = cell instanceof Cell.Range range ? range.cells() : List.of(cell);
    return cells.stream()
        .filter(c -> !c.isBlank())
        .mapToDouble(c -> require("a value in " + name, c, inDays))
        .toArray();
  }

  public static InputException refusal(String name, Cell got, String allowed) {
    return new InputException(name + " is " + got.shown() + "; it must be " + allowed);
  }

  public static InputException ambiguous(String name, Cell cell, NumberText number, String cure) {
    return new InputException(
        name
            + " is "
            + cell.shown()
            + ", which could be "
            + Words.number(number.withPoint())
            + " or "
            + Words.number(number.withComma())
            + "; "
            + cure);
  }
}
