package org.stockade.workbook.format;

import java.util.List;
import org.stockade.table.Area;
import org.stockade.table.Grid;
import org.stockade.table.Sheet;

/** Charts, pictures, shapes and buttons, which float over the cells and would hide new results. */
public final class Floating {
  private Floating() {}

  /**
   * Reserves the empty cells under them, once the sheet has been read. A cell that holds something
   * stays as it is: a header under a logo is still a header.
   */
  public static void reserve(List<Area> covered, Sheet sheet) {
    Grid cells = sheet.cells();
    for (Area area : covered) {
      int lastUsed = Math.min(area.right(), cells.lastColumn());
      for (int column = area.left(); column <= lastUsed; column++) {
        int from = area.top();
        for (int row = from; row <= Math.min(area.bottom(), cells.lastRow()); row++) {
          if (cells.isSet(row, column)) {
            add(new Area(from, column, row - 1, column), sheet);
            from = row + 1;
          }
        }
        add(new Area(from, column, area.bottom(), column), sheet);
      }
      add(
          new Area(area.top(), Math.max(area.left(), lastUsed + 1), area.bottom(), area.right()),
          sheet);
    }
  }

  /** The last row or column that is covered, given the one in which the far corner lies. */
  public static int lastCovered(int first, int corner, long offset) {
    return Math.max(first, offset > 0 ? corner : corner - 1);
  }

  private static void add(Area area, Sheet sheet) {
    if (area.top() <= area.bottom() && area.left() <= area.right()) {
      sheet.reserved().add(area);
    }
  }
}
