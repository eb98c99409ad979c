package org.stockade.table;

import java.util.Arrays;
import org.stockade.cell.Cell;

/** The cells to write in one row, in the order of their columns. A blank clears its cell. */
public final class RowEdit {
  private int[] columns = new int[8];
  private Cell[] cells = new Cell[8];
  private int size;

  /** A later cell for the same column replaces the earlier one. */
  public void put(int column, Cell cell) {
    int at = size;
    while (at > 0 && columns[at - 1] >= column) {
      at--;
    }
    if (at == size || columns[at] != column) {
      if (size == columns.length) {
        columns = Arrays.copyOf(columns, 2 * size);
        cells = Arrays.copyOf(cells, 2 * size);
      }
      for (int i = size++; i > at; i--) {
        columns[i] = columns[i - 1];
        cells[i] = cells[i - 1];
      }
    }
    columns[at] = column;
    cells[at] = cell;
  }

  public int size() {
    return size;
  }

  public int column(int index) {
    return columns[index];
  }

  public Cell cell(int index) {
    return cells[index];
  }

  public Cell at(int column) {
    int index = Arrays.binarySearch(columns, 0, size, column);
    return index < 0 ? Cell.BLANK : cells[index];
  }

  public boolean hasValues() {
    return Arrays.stream(cells, 0, size).anyMatch(cell -> !cell.isBlank());
  }
}
