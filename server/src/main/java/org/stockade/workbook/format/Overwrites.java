package org.stockade.workbook.format;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.stockade.core.InputException;
import org.stockade.core.Words;
import org.stockade.table.Area;
import org.stockade.table.RowEdit;
import org.stockade.table.Sheet;
import org.stockade.table.SheetEdit;

/** What an edit writes over. */
public final class Overwrites {
  private Overwrites() {}

  /** Whether results will overwrite formulas. Refuses to write into part of an array or a pivot. */
  public static boolean replacesFormulas(
      SheetEdit edit, Sheet sheet, List<Area> unwritable, Consumer<String> warnings) {
    int replaced = 0;
    for (int row = 0; row <= edit.lastRow(); row++) {
      RowEdit changes = edit.row(row);
      for (int i = 0; i < changes.size(); i++) {
        int column = changes.column(i);
        for (Area area : unwritable) {
          if (area.contains(row, column)) {
            throw new InputException(
                "On "
                    + Words.quote(sheet.name())
                    + ", "
                    + area.reference()
                    + " is an array formula or a pivot table under a Policy header; rename that"
                    + " header, or clear the range");
          }
        }
        replaced += sheet.cells().isFormula(row, column) ? 1 : 0;
      }
    }
    if (replaced > 0) {
      warnings.accept(
          "On "
              + Words.quote(sheet.name())
              + ", results replaced "
              + Words.count(replaced, "formula")
              + " under Policy headers. To keep a formula, give its column another header.");
    }
    return replaced > 0;
  }

  /** For each column that the edit writes in, the rows from its first change to its last. */
  public static List<Area> areas(SheetEdit edit) {
    Map<Integer, Area> byColumn = new HashMap<>();
    for (int row = 0; row <= edit.lastRow(); row++) {
      RowEdit changes = edit.row(row);
      for (int i = 0; i < changes.size(); i++) {
        int column = changes.column(i);
        Area earlier = byColumn.get(column);
        byColumn.put(column, new Area(earlier == null ? row : earlier.top(), column, row, column));
      }
    }
    return List.copyOf(byColumn.values());
  }
}
