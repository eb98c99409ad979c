package org.stockade.workbook.xml;

import org.stockade.workbook.format.References;
import org.stockade.workbook.format.Unreadable;

/** Where the row or cell at hand stands. Its address is optional, and must follow the last. */
public final class NextPosition {
  private NextPosition() {}

  /** The column of the cell at hand, or the one after {@code previous} if it has no address. */
  public static int column(XmlScanner cell, int previous) {
    return next(cell.lettersOf("r"), previous, References.COLUMNS);
  }

  public static int column(PlainCell cell, int previous) {
    return next(cell.column + 1, previous, References.COLUMNS);
  }

  /** The row at hand, or the one after {@code previous} if it has no number. */
  public static int row(XmlScanner row, int previous) {
    return next(row.digitsOf("r"), previous, References.ROWS);
  }

  /**
   * Excel repairs a sheet whose rows or cells are out of order; writing into one would lose cells.
   */
  private static int next(int number, int previous, int limit) {
    int index = number == 0 ? previous + 1 : number - 1;
    if (index <= previous || index >= limit) {
      throw Unreadable.damaged();
    }
    return index;
  }
}
