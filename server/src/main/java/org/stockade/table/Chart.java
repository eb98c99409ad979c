package org.stockade.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.stockade.cell.Cell;

/**
 * Fill rate against stock, drawn from the cells of one of our own sheets.
 *
 * @param place the cells that it covers
 */
public record Chart(String title, String stockTitle, Area place, List<Series> series) {
  /** A run of rows, each with a name, a stock and a fill rate in its first three cells. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Series(String name, int firstRow, double[] stocks, double[] fillRates) {
    public int lastRow() {
      return firstRow + stocks.length - 1;
    }
  }

  private static final int ROWS = 22;
  private static final int COLUMNS = 7;

  /** Of a listing whose first row is at {@code firstRow}, with its corner at the given cell. */
  public static Chart of(String title, Listing points, int firstRow, int top, int left) {
    List<Series> series = new ArrayList<>();
    for (int from = 0, to = 1; from < points.size(); from = to++) {
      Cell name = points.row(from).get(0);
      while (to < points.size() && points.row(to).get(0).equals(name)) {
        to++;
      }
      series.add(
          new Series(
              name.text(),
              firstRow + from,
              numbers(points, 1, from, to),
              numbers(points, 2, from, to)));
    }
    return new Chart(
        title, points.headers().get(1), new Area(top, left, top + ROWS, left + COLUMNS), series);
  }

  /** Where the axis starts: low enough for every lone point, and for the curves down to 70%. */
  public double lowestFillRate() {
    double lowest =
        series.stream()
            .mapToDouble(
                one ->
                    one.fillRates().length == 1
                        ? one.fillRates()[0] - 0.01
                        : Math.max(0.7, Arrays.stream(one.fillRates()).min().orElseThrow()))
            .min()
            .orElse(0);
    return Math.max(0, Math.floor(20 * Math.min(lowest, 0.95)) / 20);
  }

  private static double[] numbers(Listing points, int column, int from, int to) {
    return IntStream.range(from, to)
        .mapToDouble(row -> ((Cell.Numeric) points.row(row).get(column)).value())
        .toArray();
  }
}
