package org.stockade.table.layout;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.stockade.cell.Cell;
import org.stockade.cell.DateText;
import org.stockade.core.Words;
import org.stockade.table.Area;
import org.stockade.table.Sheet;
import org.stockade.table.header.Field;
import org.stockade.table.header.HeaderMeaning;
import org.stockade.table.header.PolicyColumn;

/**
 * Headed rows on a sheet.
 *
 * @param headerRow the row that takes new headers
 */
public record Block(
    Sheet sheet,
    int headerRow,
    int firstRow,
    int lastRow,
    List<Column> columns,
    Optional<Sheet.Table> table) {
  /** A headed column: an input, one of our results, a period of demand history, or none of them. */
  public record Column(
      int index,
      String header,
      Optional<HeaderMeaning> meaning,
      Optional<PolicyColumn> result,
      OptionalDouble month) {
    public String shown() {
      return Words.quote(header) + " (column " + Area.letters(index) + ")";
    }
  }

  public Cell cell(int row, Column column) {
    return sheet.cells().get(row, column.index());
  }

  /** The columns that could be the field. Those that the user mapped hide the others. */
  public List<Column> candidates(Field field) {
    List<Column> named =
        columns.stream()
            .filter(c -> c.meaning().filter(m -> m.field() == field).isPresent())
            .toList();
    List<Column> mapped = named.stream().filter(c -> c.meaning().orElseThrow().mapped()).toList();
    List<Column> clear = named.stream().filter(c -> c.meaning().orElseThrow().isClear()).toList();
    return !mapped.isEmpty() ? mapped : !clear.isEmpty() ? clear : named;
  }

  public boolean has(Field field) {
    return !candidates(field).isEmpty();
  }

  /** The columns of a wide demand history, or none if the headers are not a run of dates. */
  public List<Column> months() {
    List<Column> dated = columns.stream().filter(c -> c.month().isPresent()).toList();
    boolean distinct = dated.stream().map(Column::month).distinct().count() == dated.size();
    return dated.size() >= 3 && distinct ? dated : List.of();
  }

  Block endingAt(int row) {
    return new Block(sheet, headerRow, firstRow, row, columns, table);
  }

  public Block withColumns(List<Column> others) {
    return new Block(sheet, headerRow, firstRow, lastRow, others, table);
  }

  /** Up to three values from the top of a column. */
  public List<String> samples(Column column) {
    return IntStream.rangeClosed(firstRow, Math.min(lastRow, firstRow + 200))
        .mapToObj(row -> sheet.countedFrom1900(cell(row, column)))
        .filter(cell -> !cell.isBlank())
        .limit(3)
        .map(
            cell ->
                cell instanceof Cell.Numeric n
                        && n.format() == Cell.Format.DATE
                        && DateText.isPlausible(n.value())
                    ? DateText.date(n.value()).toString()
                    : cell.text())
        .map(text -> text.length() > 40 ? text.substring(0, 40) + "..." : text)
        .toList();
  }
}
