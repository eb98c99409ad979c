package org.stockade.workbook;

import org.stockade.table.Area;

/** Cell addresses as a sheet's XML gives them. */
final class References {
  static final int ROWS = 1_048_576;
  static final int COLUMNS = 16_384;

  private References() {}

  /** The column of the cell at hand, or the one after {@code previous} if it has no address. */
  static int column(XmlScanner cell, int previous) {
    return next(cell.lettersOf("r"), previous, COLUMNS);
  }

  static int column(PlainCell cell, int previous) {
    return next(cell.column + 1, previous, COLUMNS);
  }

  /** The row at hand, or the one after {@code previous} if it has no number. */
  static int row(XmlScanner row, int previous) {
    return next(row.digitsOf("r"), previous, ROWS);
  }

  /** "A1:C9", or a single cell. */
  static Area area(String reference) {
    String[] corners = reference.replace("$", "").split(":", -1);
    String last = corners[corners.length - 1];
    return new Area(
        rowOf(corners[0], 0),
        columnOf(corners[0], 0),
        rowOf(last, ROWS - 1),
        columnOf(last, COLUMNS - 1));
  }

  private static int rowOf(String address, int ifWholeColumn) {
    String digits = address.replaceAll("\\D", "");
    return digits.isEmpty() ? ifWholeColumn : Integer.parseInt(digits) - 1;
  }

  private static int columnOf(String address, int ifWholeRow) {
    int number =
        address
            .chars()
            .filter(Character::isLetter)
            .reduce(0, (sum, letter) -> 26 * sum + (letter & 0x1f));
    return number == 0 ? ifWholeRow : number - 1;
  }

  /**
   * Excel repairs a sheet whose rows or cells are out of order; writing into one would lose cells.
   */
  private static int next(int number, int previous, int limit) {
    int index = number == 0 ? previous + 1 : number - 1;
    if (index <= previous || index >= limit) {
      throw Formats.damaged();
    }
    return index;
  }
}
