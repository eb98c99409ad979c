package org.stockade.table.column;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.stockade.cell.Cell;
import org.stockade.cell.DateText;
import org.stockade.cell.NumberText;
import org.stockade.core.InputException;
import org.stockade.core.Words;
import org.stockade.table.Grid;
import org.stockade.table.Sheet;

/** The rows of a Seasons sheet: each a name, followed by its weights. */
public final class Seasons {
  private static final int LAST_HEADER_ROW = 5;
  private static final Pattern QUARTER = Pattern.compile("(?i)(?:q|quarter ?)([1-4])");
  private static final Pattern HEADER_NAME = Pattern.compile("(?i)seasons?|months?|name");

  /** A column headed by a month or a quarter, and the month in which that starts. */
  private record Part(int column, int month) {}

  private record Weights(int row, int nameColumn, int count) {}

  private final Map<String, Cell> byName = new HashMap<>();

  public void read(Sheet sheet) {
    Grid cells = sheet.cells();
    Optional<List<Integer>> headed = columnsFromJanuary(sheet);
    Map<String, Weights> rows = weights(sheet);
    int widest = rows.values().stream().mapToInt(Weights::count).max().orElse(0);
    rows.forEach(
        (name, weights) -> {
          List<Integer> columns = headed.orElseGet(() -> unheadedColumns(weights, widest));
          List<Cell> row =
              columns.stream().map(column -> cells.get(weights.row(), column)).toList();
          byName.put(name, new Cell.Range(List.of(row)));
        });
  }

  /** The weights of the season so named, or else the cell itself. */
  public Cell lookUp(Cell cell) {
    return byName.getOrDefault(key(cell), cell);
  }

  private static Map<String, Weights> weights(Sheet sheet) {
    Grid cells = sheet.cells();
    Map<String, Weights> rows = new LinkedHashMap<>();
    for (int row = 0; row <= cells.lastRow(); row++) {
      int column = cells.firstValue(row);
      int end = cells.lastColumn();
      while (end > column && !isWeight(cells.get(row, end))) {
        end--;
      }
      Cell name = cells.get(row, column);
      if (end > column && rows.put(key(name), new Weights(row, column, end - column)) != null) {
        throw new InputException(
            "Sheet "
                + Words.quote(sheet.name())
                + " has two seasons named "
                + name.shown()
                + "; rename one");
      }
    }
    return rows;
  }

  /** Eleven weights beside rows of twelve is a blank December, not a year in eleven parts. */
  private static List<Integer> unheadedColumns(Weights weights, int widest) {
    int count = weights.count();
    int parts = Set.of(2, 4, 12, 13, 52).contains(count) && count != widest - 1 ? count : widest;
    return IntStream.rangeClosed(1, parts).mapToObj(i -> weights.nameColumn() + i).toList();
  }

  /** A fiscal year may start in any month, so headers decide the order. */
  private static Optional<List<Integer>> columnsFromJanuary(Sheet sheet) {
    for (int row = 0; row <= Math.min(sheet.cells().lastRow(), LAST_HEADER_ROW); row++) {
      List<Part> parts = parts(sheet, row);
      if (parts.size() < 2) {
        continue;
      }
      if (!IntStream.range(0, parts.size())
          .allMatch(i -> (parts.get(i).month() - 1) * parts.size() == 12 * i)) {
        throw new InputException(
            "The headers in row "
                + (row + 1)
                + " of sheet "
                + Words.quote(sheet.name())
                + " do not divide the year evenly; give each month or quarter one column, or remove"
                + " the headers and start the weights in January");
      }
      return Optional.of(parts.stream().map(Part::column).toList());
    }
    return Optional.empty();
  }

  private static List<Part> parts(Sheet sheet, int row) {
    Grid cells = sheet.cells();
    boolean numbered =
        HEADER_NAME.matcher(cells.get(row, cells.firstValue(row)).text()).matches()
            && IntStream.rangeClosed(0, cells.lastColumn())
                    .filter(column -> isWeight(cells.get(row, column)))
                    .count()
                == 12;
    return IntStream.rangeClosed(0, cells.lastColumn())
        .mapToObj(column -> new Part(column, month(cells.get(row, column), numbered, sheet)))
        .filter(part -> part.month() > 0)
        .sorted(Comparator.comparingInt(Part::month))
        .toList();
  }

  /** From 1 to 12, or 0 if the header names no part of the year. */
  private static int month(Cell header, boolean numbered, Sheet sheet) {
    if (sheet.countedFrom1900(header) instanceof Cell.Numeric date
        && date.format() == Cell.Format.DATE) {
      return DateText.date(date.value()).getMonthValue();
    }
    String text = header.text();
    if (isWeight(header)) {
      return numbered && text.matches("0?[1-9]|1[0-2]") ? Integer.parseInt(text) : 0;
    }
    Matcher quarter = QUARTER.matcher(text);
    if (quarter.matches()) {
      return 3 * Integer.parseInt(quarter.group(1)) - 2;
    }
    return DateText.parse(text)
        .or(() -> DateText.parse(text + " 2001"))
        .filter(date -> !date.isAmbiguous())
        .map(date -> Double.isNaN(date.dayFirst()) ? date.monthFirst() : date.dayFirst())
        .filter(DateText::isPlausible)
        .map(serial -> DateText.date(serial).getMonthValue())
        .orElse(0);
  }

  private static boolean isWeight(Cell cell) {
    return cell instanceof Cell.Numeric || NumberText.parse(cell.text()).isPresent();
  }

  private static String key(Cell name) {
    return name.text().toLowerCase(Locale.ROOT);
  }
}
