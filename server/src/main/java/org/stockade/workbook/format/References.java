package org.stockade.workbook.format;

import org.stockade.table.Area;

/** Cell addresses as a sheet's XML gives them. */
public final class References {
  public static final int ROWS = 1_048_576;
  public static final int COLUMNS = 16_384;

  private References() {}

  /** "A1:C9", or a single cell. */
  public static Area area(String reference) {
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
}
