package org.stockade.function;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.stockade.cell.Cell;
import org.stockade.cell.Numbers;
import org.stockade.core.InputException;
import org.stockade.core.Require;
import org.stockade.forecast.Forecast;
import org.stockade.forecast.Forecasts;
import org.stockade.forecast.Panel;
import org.stockade.function.SheetFunction.Trait;

/** DEMAND_FORECAST, and the reading of demand histories. */
final class ForecastFunctions {
  private static final double MOST_COVER_DAYS = 36_500;

  private ForecastFunctions() {}

  static List<SheetFunction> all() {
    return List.of(
        SheetFunction.named(
                "DEMAND_FORECAST",
                "The forecast of demand per period, and beside it a standard deviation that"
                    + " includes the forecast's own error. A row for each item.")
            .takes(
                Parameter.of(
                        "history",
                        "Past demand, oldest first, without labels: one row or column for one item,"
                            + " or a table with an item in each row, which learn from each other."
                            + " Select filled cells only: desktop Excel sends a blank as 0.")
                    .orRange(),
                EverydayParameters.PERIOD_DAYS,
                Parameter.of(
                        "cover_days",
                        "The days to forecast: the lead time plus the days between reviews, such as"
                            + " 37. Also a range with one for each item.")
                    .orRange())
            .is(Trait.SPILLS, Trait.SLOW)
            .example("{210,260,190,330,240,280,170,300,260,220,350,240}, \"month\", 37")
            .returns(ForecastFunctions::forecast));
  }

  /** A row for each item, with NaN for a blank. One column is one item too. */
  static double[][] histories(String name, Cell cell) {
    List<List<Cell>> rows =
        cell instanceof Cell.Range range
            ? (range.width() == 1 ? List.of(range.cells()) : range.rows())
            : List.of(List.of(cell));
    double[][] histories =
        rows.stream()
            .map(row -> row.stream().mapToDouble(value -> units(name, value)).toArray())
            .toArray(double[][]::new);
    if (Arrays.stream(histories).flatMapToDouble(Arrays::stream).allMatch(Double::isNaN)) {
      throw new InputException(name + " holds no numbers; select cells with past demand");
    }
    return histories;
  }

  private static double units(String name, Cell value) {
    if (value.isBlank()) {
      return Double.NaN;
    }
    double units = Numbers.require("a value in " + name, value, false);
    Require.check(Math.abs(units) <= 1e15, "a value in " + name, units, "at most 1e15");
    return units;
  }

  private static Cell forecast(Arguments arguments) {
    double[][] histories = histories("history", arguments.get("history"));
    Catalogue.requireSpillFits(2L * histories.length);
    double periodDays = EverydayCall.periodDays(arguments);
    double[] covers = coverDays(arguments.get("cover_days"), histories.length);
    Forecasts forecasts = Forecasts.fit(Panel.of(histories, periodDays));
    return new Cell.Range(
        IntStream.range(0, histories.length)
            .mapToObj(item -> row(forecasts.of(item, covers[item % covers.length])))
            .toList());
  }

  private static double[] coverDays(Cell cell, int items) {
    List<Cell> cells = cell instanceof Cell.Range range ? range.cells() : List.of(cell);
    if (cells.size() != 1 && cells.size() != items) {
      throw Numbers.refusal("cover_days", cell, "one number, or one for each item in history");
    }
    double[] days =
        cells.stream().mapToDouble(c -> Numbers.require("cover_days", c, true)).toArray();
    for (double cover : days) {
      Require.check(
          cover > 0 && cover <= MOST_COVER_DAYS, "cover_days", cover, "above 0 and at most 36500");
    }
    return days;
  }

  private static List<Cell> row(Forecast forecast) {
    return List.of(Cell.of(forecast.mean()), Cell.of(forecast.sd()));
  }
}
