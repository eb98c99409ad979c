package org.stockade.cell;

import java.util.List;

/** A function's name and its arguments. */
public record Call(String function, List<Cell> arguments) {
  /**
   * Reads one call as it is typed in a cell: numbers, quoted text, {1,2;3,4} arrays and skipped
   * arguments. With {@code ;} between the arguments, decimal commas work.
   */
  public static Call parse(String formula) {
    return new CallParser(formula).call();
  }
}
