package org.stockade.table;

/** A rectangle of cells, counted from 0 and including both ends. */
public record Area(int top, int left, int bottom, int right) {
  public boolean contains(int row, int column) {
    return row >= top && row <= bottom && column >= left && column <= right;
  }

  public boolean overlaps(Area other) {
    return top <= other.bottom && other.top <= bottom && left <= other.right && other.left <= right;
  }

  /** "A" for column 0, "AA" for column 26. */
  public static String letters(int column) {
    char last = (char) ('A' + column % 26);
    return column < 26 ? String.valueOf(last) : letters(column / 26 - 1) + last;
  }

  public static String address(int row, int column) {
    return letters(column) + (row + 1);
  }

  /** As in "A1:G20". */
  public String reference() {
    return address(top, left) + ":" + address(bottom, right);
  }
}
