package org.stockade.workbook.formula;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.poi.ss.formula.CacheAreaEval;
import org.apache.poi.ss.formula.OperationEvaluationContext;
import org.apache.poi.ss.formula.eval.AreaEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.RefEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.StringValueEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.formula.functions.FreeRefFunction;
import org.apache.poi.ss.formula.udf.UDFFinder;
import org.jspecify.annotations.Nullable;
import org.stockade.cell.Call;
import org.stockade.cell.Cell;
import org.stockade.function.SheetFunction;

/** The catalogue as POI's formula evaluator calls it. */
public final class FunctionPack implements UDFFinder {
  private static final int WHOLE_COLUMN_ROWS = 65_536;

  private record Place(int sheet, int row, int column) {}

  /** POI keeps neither an error's message nor the rest of a spill, so both are kept here. */
  private final Map<Place, Cell> remembered = new HashMap<>();

  /** POI repeats a call for each of its cells that another formula reads. */
  private final Map<Call, Cell> spills = new HashMap<>();

  /** The range or the error that the last of our calls in a cell gave, if it gave one. */
  Cell lastResultAt(int sheet, int row, int column) {
    return remembered.getOrDefault(new Place(sheet, row, column), Cell.BLANK);
  }

  @Override
  public @Nullable FreeRefFunction findFunction(String name) {
    return OwnCalls.function(name)
        .<FreeRefFunction>map(
            function -> (arguments, context) -> evaluate(function, arguments, context))
        .orElse(null);
  }

  private ValueEval evaluate(
      SheetFunction function, ValueEval[] arguments, OperationEvaluationContext context) {
    Call call =
        new Call(
            function.name(),
            Arrays.stream(arguments).map(argument -> toCell(argument, context)).toList());
    Cell result =
        function.traits().contains(SheetFunction.Trait.SPILLS)
            ? spills.computeIfAbsent(call, OwnCalls.CATALOGUE::evaluate)
            : OwnCalls.CATALOGUE.evaluate(call);
    int row = context.getRowIndex();
    int column = context.getColumnIndex();
    remembered.compute(
        new Place(context.getSheetIndex(), row, column),
        (place, earlier) -> result instanceof Cell.Numeric ? null : result);
    if (result instanceof Cell.Range range) {
      return new CacheAreaEval(
          row,
          column,
          row + range.rows().size() - 1,
          column + range.width() - 1,
          range.cells().stream().map(FunctionPack::toValue).toArray(ValueEval[]::new));
    }
    return toValue(result);
  }

  private static ValueEval toValue(Cell cell) {
    return cell instanceof Cell.Numeric number
        ? new NumberEval(number.value())
        : cell instanceof Cell.Fault ? ErrorEval.VALUE_INVALID : new StringEval(cell.text());
  }

  private static Cell toCell(ValueEval value, OperationEvaluationContext context) {
    if (value instanceof RefEval reference) {
      return toCell(reference.getInnerValueEval(reference.getFirstSheetIndex()), context);
    }
    if (value instanceof AreaEval area) {
      int height =
          area.getHeight() < WHOLE_COLUMN_ROWS
              ? area.getHeight()
              : Math.min(
                  area.getHeight(),
                  Math.max(
                      1,
                      context.getWorkbook().getSheet(area.getFirstSheetIndex()).getLastRowNum()
                          + 1
                          - area.getFirstRow()));
      return new Cell.Range(
          IntStream.range(0, height)
              .mapToObj(
                  row ->
                      IntStream.range(0, area.getWidth())
                          .mapToObj(column -> toCell(area.getRelativeValue(row, column), context))
                          .toList())
              .toList());
    }
    return toCell(value);
  }

  public static Cell toCell(ValueEval value) {
    if (value instanceof NumberEval number) {
      return Cell.of(number.getNumberValue());
    }
    if (value instanceof ErrorEval error) {
      return new Cell.Fault(error.getErrorString(), "");
    }
    return value instanceof StringValueEval text ? Cell.of(text.getStringValue()) : Cell.BLANK;
  }
}
