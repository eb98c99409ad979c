package org.stockade.calc;

import com.sun.star.lang.IndexOutOfBoundsException;
import com.sun.star.table.XCellRange;
import com.sun.star.uno.Any;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.stockade.cell.Call;
import org.stockade.cell.Cell;
import org.stockade.function.Catalogue;
import org.stockade.table.PolicyTable;

/** Answers Calc's calls: its values in, the catalogue's answer out. */
final class Calls {
  private final Catalogue catalogue = PolicyTable.catalogue();
  private final Reasons reasons = new Reasons();

  Object answer(String function, Object[] arguments) throws IndexOutOfBoundsException {
    if (function.equals(Extension.WHY)) {
      return why(((XCellRange) arguments[0]).getCellByPosition(0, 0).getError());
    }
    return toCalc(
        catalogue.evaluate(
            new Call(function, Arrays.stream(arguments).map(Calls::toCell).toList())));
  }

  private String why(int error) {
    return error == 0
        ? ""
        : reasons
            .of(error)
            .orElse(
                "Press Ctrl+Shift+F9 to calculate again. If this text stays, the error is Calc's"
                    + " own: look for an error in the cells that the formula reads, or for too many"
                    + " arguments.");
  }

  /** An omitted argument is void, and an empty cell in a range is empty text. A lone one is 0. */
  private static Cell toCell(@Nullable Object value) {
    if (value instanceof Any wrapped) {
      return toCell(wrapped.getObject());
    }
    if (value instanceof Object[][] rows) {
      return new Cell.Range(
          Arrays.stream(rows).map(row -> Arrays.stream(row).map(Calls::toCell).toList()).toList());
    }
    if (value instanceof Number number) {
      return Double.isFinite(number.doubleValue())
          ? Cell.of(number.doubleValue())
          : new Cell.Fault("#VALUE!", "an error");
    }
    return value instanceof String text ? Cell.of(text) : Cell.BLANK;
  }

  private Object toCalc(Cell result) {
    if (result instanceof Cell.Range range) {
      return range.rows().stream()
          .map(row -> row.stream().map(this::toCalc).toArray())
          .toArray(Object[][]::new);
    }
    if (result instanceof Cell.Fault fault) {
      return reasons.errorFor(fault.message());
    }
    return result instanceof Cell.Numeric number ? number.value() : result.text();
  }
}
