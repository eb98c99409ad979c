package org.stockade.workbook;

import org.jspecify.annotations.Nullable;
import org.stockade.table.Area;

/** Cell addresses as a sheet's XML gives them. They are read millions of times, so by hand. */
final class References {
  static final int ROWS = 1_048_576;
  static final int COLUMNS = 16_384;

  private References() {}

  /** The column of "AB12", or the one after {@code previous} if the cell has no address. */
  static int column(@Nullable String address, int previous) {
    int column = address == null ? previous + 2 : 0;
    for (int i = 0;
        address != null && i < Math.min(4, address.length()) && address.charAt(i) >= 'A';
        i++) {
      column = column * 26 + (address.charAt(i) & 0x1f);
    }
    return inOrder(column - 1, previous, COLUMNS);
  }

  /** The row numbered "12", or the one after {@code previous} if it has no number. */
  static int row(@Nullable String number, int previous) {
    return inOrder(number == null ? previous + 1 : Integer.parseInt(number) - 1, previous, ROWS);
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
    return digits.isEmpty() ? ifWholeColumn : row(digits, -1);
  }

  private static int columnOf(String address, int ifWholeRow) {
    return address.charAt(0) < 'A' ? ifWholeRow : column(address, -1);
  }

  /**
   * Excel repairs a sheet whose rows or cells are out of order; writing into one would lose cells.
   */
  private static int inOrder(int index, int previous, int limit) {
    if (index <= previous || index >= limit) {
      throw Formats.damaged();
    }
    return index;
  }
}
