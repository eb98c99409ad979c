package org.stockade.table.layout;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.stockade.cell.Cell;
import org.stockade.table.Area;
import org.stockade.table.Grid;
import org.stockade.table.header.Field;
import org.stockade.table.header.Term;

/**
 * Copies a name that is merged over its group, or written only once for it, into the group's other
 * rows. Only the cells in memory change; a file is never written from them.
 */
public final class GroupNames {
  private static final List<Field> NAMES = List.of(Field.LOCATION, Field.SUPPLIER, Field.SKU);

  private final Block block;
  private final Grid cells;
  private final int[] labelColumns;
  private final int[] figures;

  private GroupNames(Block block) {
    this.block = block;
    cells = block.sheet().cells();
    labelColumns = TotalRows.labelColumns(block);
    figures =
        block.columns().stream()
            .filter(
                c ->
                    c.period().isPresent()
                        || c.meaning().filter(m -> m.field().kind != Field.Kind.TEXT).isPresent())
            .mapToInt(Block.Column::index)
            .toArray();
  }

  /** In a log, any name may head a group. In a list of items, one to the left of the other name. */
  public static void spread(Block block, boolean isLog) {
    GroupNames names = new GroupNames(block);
    for (Block.Column column : block.columns()) {
      Field field = column.meaning().map(meaning -> meaning.field()).orElse(Field.MODEL);
      boolean isName = NAMES.contains(field) && block.candidates(field).contains(column);
      if (isName || (isLog && (field == Field.DATE || field == Field.ORDERED))) {
        names.spreadMerged(column.index());
      }
      boolean heads =
          isLog
              || block.candidates(field == Field.SKU ? Field.LOCATION : Field.SKU).stream()
                  .anyMatch(inner -> inner.index() > column.index());
      if (isName && heads && names.isWrittenOnce(column.index())) {
        names.spreadDown(column.index());
      }
    }
    if (isLog) {
      block.candidates(Field.DOCUMENT).stream()
          .findFirst()
          .ifPresent(c -> names.spreadOverOrders(c.index()));
    }
  }

  private void spreadMerged(int column) {
    for (Area merge : block.sheet().merges()) {
      if (merge.left() == column
          && merge.top() >= block.firstRow()
          && cells.hasValue(merge.top(), column)) {
        for (int row = merge.top() + 1; row <= Math.min(merge.bottom(), block.lastRow()); row++) {
          if (hasFigures(row) && !isTotal(row)) {
            cells.set(row, column, cells.get(merge.top(), column));
          }
        }
      }
    }
  }

  /** Where a name is written twice running, or comes back, a blank is a name that is missing. */
  private boolean isWrittenOnce(int column) {
    if (IntStream.rangeClosed(block.firstRow(), block.lastRow())
        .allMatch(row -> cells.hasValue(row, column))) {
      return false;
    }
    Set<String> seen = new HashSet<>();
    String last = "";
    int written = 0;
    int blank = 0;
    for (int row = block.firstRow(); row <= block.lastRow(); row++) {
      if (!cells.hasValue(row, column)) {
        if (hasFigures(row) && !isTotal(row) && ++blank > 0 && written == 0) {
          return false;
        }
      } else if (isTotal(row)) {
        last = "";
      } else {
        String name = cells.get(row, column).text();
        if (name.equals(last) && cells.hasValue(row - 1, column)) {
          return false;
        }
        last = name;
        written++;
        seen.add(name);
      }
    }
    return blank > 0 && (blank >= written || (seen.size() == written && 4 * blank >= written));
  }

  private void spreadDown(int column) {
    Cell name = Cell.BLANK;
    for (int row = block.firstRow(); row <= block.lastRow(); row++) {
      if (isTotal(row)) {
        name = Cell.BLANK;
      } else if (cells.hasValue(row, column)) {
        name = cells.get(row, column);
      } else if (!name.isBlank() && hasFigures(row)) {
        cells.set(row, column, name);
      }
    }
  }

  /** Shopify and Odoo write what holds for a whole order only on its first line. */
  private void spreadOverOrders(int document) {
    int[] shared =
        List.of(Field.DATE, Field.ORDERED, Field.STATUS, Field.CANCELLED, Field.LOCATION).stream()
            .flatMap(field -> block.candidates(field).stream())
            .mapToInt(Block.Column::index)
            .toArray();
    int head = block.firstRow();
    for (int row = head + 1; row <= block.lastRow(); row++) {
      if (cells.hasValue(row, document)
          && !cells.get(row, document).equals(cells.get(head, document))) {
        head = row;
      } else if (cells.hasValue(head, document)
          && lacksOrderCells(row, head, shared)
          && hasFigures(row)
          && !isTotal(row)) {
        for (int column : shared) {
          if (!cells.hasValue(row, column) && cells.hasValue(head, column)) {
            cells.set(row, column, cells.get(head, column));
          }
        }
      }
    }
  }

  /** A line that lacks only the mark of cancellation is a live line of a partly cancelled order. */
  private boolean lacksOrderCells(int row, int head, int[] shared) {
    for (int column : shared) {
      if (!cells.hasValue(row, column)
          && cells.hasValue(head, column)
          && block.candidates(Field.CANCELLED).stream().noneMatch(c -> c.index() == column)
          && (!Term.CANCELLED.isIn(cells.get(head, column).text()) || block.has(Field.CANCELLED))) {
        return true;
      }
    }
    return false;
  }

  private boolean hasFigures(int row) {
    for (int column : figures) {
      if (cells.hasValue(row, column)) {
        return true;
      }
    }
    return figures.length == 0
        && block.candidates(Field.SKU).stream().anyMatch(sku -> cells.hasValue(row, sku.index()));
  }

  private boolean isTotal(int row) {
    return TotalRows.isTotal(
        block, labelColumns, row, label -> TotalRows.isTotalOfRecords(block, row));
  }
}
