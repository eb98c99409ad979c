package org.stockade.workbook.formula;

import java.util.Optional;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.util.CellAddress;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.jspecify.annotations.Nullable;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCellFormula;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STCellFormulaType;
import org.stockade.table.Area;
import org.stockade.workbook.format.References;

/**
 * A formula of a loaded workbook.
 *
 * @param cell for an array formula, its first cell
 * @param text empty if POI cannot make it out
 * @param writtenFor the cell that the text is written for: this one, or the first of a shared
 *     formula that POI cannot parse
 * @param isOwn whether it calls one of Stockade's functions
 */
public record StoredFormula(
    org.apache.poi.ss.usermodel.Cell cell,
    int sheet,
    CellRangeAddress range,
    boolean isArray,
    String text,
    CellAddress writtenFor,
    boolean isOwn) {

  /**
   * Empty for a value, and for the later cells of an array formula. An xlsx cell is read from its
   * XML, since XSSFCell searches all of a sheet's array formulas at each question, and Excel saves
   * every call of ours as one.
   */
  static Optional<StoredFormula> in(org.apache.poi.ss.usermodel.Cell cell, int sheet) {
    if (cell instanceof XSSFCell stored) {
      return stored.getCTCell().isSetF() ? inXlsx(stored, sheet) : Optional.empty();
    }
    if (cell.getCellType() != CellType.FORMULA) {
      return Optional.empty();
    }
    boolean isArray = cell.isPartOfArrayFormulaGroup();
    return startingAt(
        cell,
        sheet,
        isArray ? cell.getArrayFormulaRange() : null,
        readable(cell),
        cell.getAddress());
  }

  /** The formula's text, or nothing if POI cannot make it out. */
  public static String readable(org.apache.poi.ss.usermodel.Cell cell) {
    try {
      return cell.getCellFormula();
    } catch (RuntimeException unparsable) {
      return "";
    }
  }

  /** By its cell alone, which is much quicker than by all its parts. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof StoredFormula that && cell.equals(that.cell);
  }

  @Override
  public int hashCode() {
    return cell.hashCode();
  }

  int row() {
    return range.getFirstRow();
  }

  int column() {
    return range.getFirstColumn();
  }

  private static Optional<StoredFormula> inXlsx(XSSFCell cell, int sheet) {
    CTCellFormula xml = cell.getCTCell().getF();
    CTCellFormula shared =
        xml.isSetSi() ? cell.getSheet().getSharedFormula((int) xml.getSi()) : null;
    String text = xml.getStringValue();
    if (text.isEmpty()) {
      // With no shared formula, it is a data table or a spill's cell marked for recalculation.
      return shared == null ? Optional.empty() : derived(cell, sheet, shared);
    }
    if (OwnCalls.in(text)) {
      text = OwnCalls.normalised(text);
      if (shared != null) {
        shared.setStringValue(text);
      }
    }
    boolean isArray = xml.getT() == STCellFormulaType.ARRAY && xml.isSetRef();
    return startingAt(
        cell,
        sheet,
        isArray ? CellRangeAddress.valueOf(xml.getRef()) : null,
        text,
        cell.getAddress());
  }

  private static Optional<StoredFormula> derived(XSSFCell cell, int sheet, CTCellFormula shared) {
    String text = readable(cell);
    Area group = References.area(shared.getRef());
    return text.isEmpty()
        ? startingAt(
            cell, sheet, null, shared.getStringValue(), new CellAddress(group.top(), group.left()))
        : startingAt(cell, sheet, null, text, cell.getAddress());
  }

  private static Optional<StoredFormula> startingAt(
      org.apache.poi.ss.usermodel.Cell cell,
      int sheet,
      @Nullable CellRangeAddress array,
      String text,
      CellAddress writtenFor) {
    int row = cell.getRowIndex();
    int column = cell.getColumnIndex();
    CellRangeAddress range = array == null ? new CellRangeAddress(row, row, column, column) : array;
    return range.getFirstRow() == row && range.getFirstColumn() == column
        ? Optional.of(
            new StoredFormula(
                cell, sheet, range, array != null, text, writtenFor, OwnCalls.in(text)))
        : Optional.empty();
  }
}
