package org.stockade.table.report;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.stockade.cell.Cell;
import org.stockade.table.OwnSheet;
import org.stockade.table.header.PolicyColumn;
import org.stockade.table.items.SolvedTable;
import org.stockade.table.records.History;

/** Lays out the Policy estimates and Policy rejects sheets. */
final class HistorySheets {
  private HistorySheets() {}

  /**
   * The items of a sales list have no rows of their own, so their policies follow their estimates.
   */
  static OwnSheet estimates(History history, List<SolvedTable> solved) {
    OwnSheet sheet = new OwnSheet(OwnSheet.Kind.ESTIMATES);
    Optional<SolvedTable> derived =
        solved.stream().filter(done -> done.table.isDerived()).findFirst();
    for (List<List<Cell>> section : history.estimates(derived.isPresent())) {
      Optional<SolvedTable> policies = derived.filter(first -> sheet.rows() == 0);
      List<PolicyColumn> columns = policies.map(SolvedTable::columns).orElse(List.of());
      if (sheet.rows() > 0) {
        sheet.add(List.of());
      }
      sheet.heading(followedBy(section.get(0), columns, column -> Cell.of(column.header())));
      for (int i = 1; i < section.size(); i++) {
        int row = i;
        sheet.add(
            followedBy(
                section.get(row), columns, column -> policies.orElseThrow().get(row, column)));
      }
    }
    if (sheet.rows() == 0) {
      sheet.heading(OwnSheet.Kind.ESTIMATES.header());
    }
    return sheet;
  }

  private static List<Cell> followedBy(
      List<Cell> cells, List<PolicyColumn> columns, Function<PolicyColumn, Cell> result) {
    return Stream.concat(cells.stream(), columns.stream().map(result)).toList();
  }

  static OwnSheet rejects(History history) {
    OwnSheet sheet = new OwnSheet(OwnSheet.Kind.REJECTS);
    sheet.heading(OwnSheet.Kind.REJECTS.header("Why it was left out"));
    history.rejected().stream().limit(OwnSheet.MOST_ROWS - 1).forEach(sheet::add);
    return sheet;
  }
}
