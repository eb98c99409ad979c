package org.stockade.workbook.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Workbook;
import org.stockade.core.Deadline;
import org.stockade.table.Area;
import org.stockade.workbook.format.References;

/** A loaded workbook's formulas, in reading order and by the cells that they fill. */
final class FormulaIndex {
  final List<StoredFormula> all = new ArrayList<>();

  /** For each sheet: by column, then by the first row. */
  private final List<NavigableMap<Integer, NavigableMap<Integer, StoredFormula>>> places =
      new ArrayList<>();

  FormulaIndex(Workbook workbook) {
    for (int sheet = 0; sheet < workbook.getNumberOfSheets(); sheet++) {
      places.add(new TreeMap<>());
      for (Row row : workbook.getSheetAt(sheet)) {
        Deadline.check();
        for (org.apache.poi.ss.usermodel.Cell cell : row) {
          StoredFormula.in(cell, sheet).ifPresent(this::add);
        }
      }
    }
  }

  Optional<StoredFormula> at(int sheet, int row, int column) {
    NavigableMap<Integer, StoredFormula> rows = places.get(sheet).get(column);
    return rows == null ? Optional.empty() : covering(rows, row);
  }

  /** The formulas that fill a cell of the area. An array formula may be listed more than once. */
  List<StoredFormula> within(int sheet, Area area) {
    List<StoredFormula> found = new ArrayList<>();
    for (var rows : places.get(sheet).subMap(area.left(), true, area.right(), true).values()) {
      covering(rows, area.top()).ifPresent(found::add);
      found.addAll(rows.subMap(area.top(), false, area.bottom(), true).values());
    }
    return found;
  }

  private static Optional<StoredFormula> covering(
      NavigableMap<Integer, StoredFormula> rows, int row) {
    return Optional.ofNullable(rows.floorEntry(row))
        .map(Map.Entry::getValue)
        .filter(formula -> row <= formula.range().getLastRow());
  }

  private void add(StoredFormula formula) {
    all.add(formula);
    int last = Math.min(formula.range().getLastColumn(), References.COLUMNS - 1);
    for (int column = formula.column(); column <= last; column++) {
      places
          .get(formula.sheet())
          .computeIfAbsent(column, key -> new TreeMap<>())
          .put(formula.row(), formula);
    }
  }
}
