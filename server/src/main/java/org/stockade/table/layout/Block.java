package org.stockade.table.layout;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.stockade.cell.Cell;
import org.stockade.cell.DateText;
import org.stockade.cell.PeriodText;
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
      Optional<Period> period) {
    public Column withMeaning(Optional<HeaderMeaning> other) {
      return new Column(index, header, other, result, period);
    }

    Column withPeriod(Optional<Period> other) {
      return new Column(index, header, meaning, result, other);
    }

    public boolean means(Field field) {
      return meaning.isPresent() && meaning.get().field() == field;
    }

    public String shown() {
      return Words.quote(header) + " (column " + Area.letters(index) + ")";
    }
  }

  /** What heads a period of demand history: a date, or else a label. */
  public record Period(Cell date, Optional<PeriodText> label) {
    static Period dated(Cell date) {
      return new Period(date, Optional.empty());
    }

    static Period labelled(PeriodText label) {
      return new Period(Cell.BLANK, Optional.of(label));
    }
  }

  public Cell cell(int row, Column column) {
    return sheet.cells().get(row, column.index());
  }

  /** The columns that could be the field: the mapped ones, or else the best spelled. */
  public List<Column> candidates(Field field) {
    List<Column> named = columns.stream().filter(c -> c.means(field)).toList();
    int best = named.stream().mapToInt(Block::standing).min().orElse(0);
    return named.stream().filter(column -> standing(column) == best).toList();
  }

  public boolean has(Field field) {
    return columns.stream().anyMatch(column -> column.means(field));
  }

  /** The columns of a wide demand history, or none if the headers are not a run of periods. */
  public List<Column> periods() {
    return columns.stream().filter(column -> column.period().isPresent()).toList();
  }

  public Block withMeanings(Function<Column, Optional<HeaderMeaning>> meaning) {
    return withColumns(columns.stream().map(c -> c.withMeaning(meaning.apply(c))).toList());
  }

  /** The first cells of a column that are not blank, if they lie near its top. */
  public List<Cell> firstCells(Column column, int most) {
    return IntStream.rangeClosed(firstRow, Math.min(lastRow, firstRow + 200))
        .mapToObj(row -> cell(row, column))
        .filter(cell -> !cell.isBlank())
        .limit(most)
        .toList();
  }

  private static int standing(Column column) {
    HeaderMeaning meaning = column.meaning().orElseThrow();
    return meaning.mapped()
        ? -1
        : meaning.isClear() ? meaning.spelling().rank() : Integer.MAX_VALUE;
  }

  Block endingAt(int row) {
    return new Block(sheet, headerRow, firstRow, row, columns, table);
  }

  public Block withColumns(List<Column> others) {
    return new Block(sheet, headerRow, firstRow, lastRow, others, table);
  }

  /** Up to three values from the top of a column. */
  public List<String> samples(Column column) {
    return firstCells(column, 3).stream()
        .map(sheet::countedFrom1900)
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
