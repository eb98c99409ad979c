package org.stockade.table.report;

import java.util.List;
import org.stockade.cell.Cell;
import org.stockade.core.InputException;
import org.stockade.function.SeasonalFunctions;
import org.stockade.model.seasonal.Levels;
import org.stockade.table.OwnSheet;
import org.stockade.table.plan.Advice;
import org.stockade.table.row.ItemRow;

/** Lays out the Policy plan sheet: each seasonal item's levels through the year. */
final class PlanSheet {
  final OwnSheet sheet = new OwnSheet(OwnSheet.Kind.PLAN);

  PlanSheet() {
    sheet.heading(OwnSheet.Kind.PLAN.header("Reorder point", "Order up to", "Note"));
  }

  void add(ItemRow row, Advice advice) {
    if (sheet.rows() + advice.plan.size() > OwnSheet.MOST_ROWS) {
      throw new InputException(
          "The seasonal plans need more than the "
              + OwnSheet.MOST_ROWS
              + " rows of a sheet; split the items over several files");
    }
    for (int step = 0; step < advice.plan.size(); step++) {
      Levels levels = advice.plan.get(step);
      sheet.add(
          List.of(
              Cell.of(row.name()),
              SeasonalFunctions.period(step, advice.plan.size()).asWhole(),
              Cell.of(levels.reorderPoint()),
              Cell.of(levels.orderUpTo()),
              Cell.of(SeasonalFunctions.stepNote(levels))));
    }
  }
}
