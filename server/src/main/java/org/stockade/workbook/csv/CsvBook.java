package org.stockade.workbook.csv;

import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import org.stockade.cell.Cell;
import org.stockade.cell.NumberText;
import org.stockade.core.InputException;
import org.stockade.core.Words;
import org.stockade.table.FillOptions;
import org.stockade.table.Filling;
import org.stockade.table.Grid;
import org.stockade.table.OwnSheet;
import org.stockade.table.RowEdit;
import org.stockade.table.Sheet;
import org.stockade.table.SheetEdit;
import org.stockade.workbook.format.Book;

/** A CSV or TSV file, written back in its own dialect. */
public record CsvBook(Path file, CsvDialect dialect, Sheet sheet) implements Book {
  public static CsvBook open(Path file, String name, FillOptions options) throws IOException {
    CsvDialect dialect = CsvDialect.sniff(file);
    // A file's name says nothing of its kind, so the ending stays and "demand.csv" may hold items.
    Sheet sheet =
        new Sheet(
            name.contains(".") ? name : name + ".csv",
            new Sheet.Traits(true, dialect.likelyMark(), false, Integer.MAX_VALUE),
            options);
    try (Reader in = dialect.open(file)) {
      CsvRecords records = new CsvRecords(in, dialect.separator());
      for (int row = 0; records.next(); row++) {
        for (int column = 0; column < records.fields.size(); column++) {
          Cell cell = Cell.of(dialect.decode(records.fields.get(column)));
          if (!cell.isBlank()) {
            sheet.put(row, column, cell);
          }
        }
      }
    } catch (CharacterCodingException e) {
      throw new InputException(
          "its text is cut off or wrongly encoded; save it again as CSV UTF-8");
    }
    return new CsvBook(file, dialect, sheet);
  }

  @Override
  public List<Sheet> sheets() {
    return List.of(sheet);
  }

  @Override
  public boolean callsOwnFunctions() {
    return false;
  }

  @Override
  public List<String> warnings() {
    return List.of();
  }

  /** A history alone has no rows to fill, so its estimates are the result. */
  @Override
  public Map<String, Path> write(
      Optional<Filling> filled, boolean freeze, Path target, SpareFiles spare) throws IOException {
    Filling filling = filled.orElseThrow();
    boolean hasItems = !filling.itemEdits().isEmpty();
    if (hasItems) {
      rewrite(filling.itemEdits().get(0), filling.decimalMark(), target);
    }
    Map<String, Path> further = new LinkedHashMap<>();
    for (OwnSheet own : filling.ownSheets()) {
      if (own.kind() == OwnSheet.Kind.ESTIMATES && !hasItems) {
        writeGrid(own.cells(), filling.decimalMark(), target);
      } else if (own.kind() != OwnSheet.Kind.SUMMARY) {
        Path path = spare.next();
        writeGrid(own.cells(), filling.decimalMark(), path);
        further.put("-" + Words.label(own.kind()), path);
      }
    }
    return further;
  }

  private void rewrite(SheetEdit edit, NumberText.Mark mark, Path target) throws IOException {
    String separator = String.valueOf(dialect.separator());
    int firstNew =
        edit.newColumns().stream()
            .mapToInt(SheetEdit.NewColumns::first)
            .min()
            .orElse(Integer.MAX_VALUE);
    try (Reader in = dialect.open(file);
        Writer out = dialect.create(target)) {
      CsvRecords records = new CsvRecords(in, dialect.separator());
      for (int row = 0; records.next(); row++) {
        List<String> fields = records.fields;
        RowEdit cells = edit.row(row);
        // Rows as wide as the table grow with it, so that the file stays a rectangle.
        int width =
            cells.size() > 0
                ? cells.column(cells.size() - 1) + 1
                : fields.size() >= firstNew ? edit.lastColumn() + 1 : 0;
        while (fields.size() < width) {
          fields.add("");
        }
        for (int i = 0; i < cells.size(); i++) {
          fields.set(cells.column(i), dialect.encode(cells.cell(i), mark));
        }
        out.append(String.join(separator, fields)).append(records.lineEnd);
      }
    }
  }

  private void writeGrid(Grid grid, NumberText.Mark mark, Path target) throws IOException {
    try (Writer out = dialect.create(target)) {
      for (int row = 0; row <= grid.lastRow(); row++) {
        StringJoiner line =
            new StringJoiner(String.valueOf(dialect.separator()), "", dialect.lineEnd());
        for (int column = 0; column <= grid.lastColumn(); column++) {
          line.add(dialect.encode(grid.get(row, column), mark));
        }
        out.write(line.toString());
      }
    }
  }

  @Override
  public void close() {}
}
