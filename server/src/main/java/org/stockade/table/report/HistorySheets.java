package org.stockade.table.report;

import java.util.List;
import org.stockade.cell.Cell;
import org.stockade.table.OwnSheet;
import org.stockade.table.records.History;

/** Lays out the Policy estimates and Policy rejects sheets. */
final class HistorySheets {
  private HistorySheets() {}

  static OwnSheet estimates(History history) {
    OwnSheet sheet = new OwnSheet(OwnSheet.Kind.ESTIMATES);
    for (List<List<Cell>> section : history.estimates()) {
      if (sheet.rows() > 0) {
        sheet.add(List.of());
      }
      sheet.heading(section.get(0));
      section.stream().skip(1).forEach(sheet::add);
    }
    if (sheet.rows() == 0) {
      sheet.heading(OwnSheet.Kind.ESTIMATES.header());
    }
    return sheet;
  }

  static OwnSheet rejects(History history) {
    OwnSheet sheet = new OwnSheet(OwnSheet.Kind.REJECTS);
    sheet.heading(OwnSheet.Kind.REJECTS.header("Why it was left out"));
    history.rejected().stream().limit(OwnSheet.MOST_ROWS - 1).forEach(sheet::add);
    return sheet;
  }
}
