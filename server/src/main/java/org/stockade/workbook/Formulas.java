package org.stockade.workbook;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.apache.poi.openxml4j.exceptions.InvalidFormatException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackageAccess;
import org.apache.poi.openxml4j.util.ZipSecureFile;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.CellValue;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.FormulaEvaluator;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellAddress;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.xmlbeans.XmlObject;
import org.stockade.cell.Cell;
import org.stockade.core.Deadline;
import org.stockade.core.InputException;
import org.stockade.core.Words;
import org.stockade.table.Area;
import org.stockade.table.Grid;
import org.stockade.table.RowEdit;
import org.stockade.table.Sheet;
import org.stockade.table.SheetEdit;

/** Calculates, with POI, our own formulas and those that were saved without a value. */
final class Formulas {
  static final Cell UNSAVED =
      new Cell.Fault(
          "#N/A",
          "a formula with no saved value, which could not be calculated (open the workbook in Excel"
              + " and save it)");
  private static final String CELL_WARNING = "Formula in ";
  private static final int LISTED = 20;

  /** A formula cell; for an array formula, its first cell and its whole range. */
  private record Formula(
      org.apache.poi.ss.usermodel.Cell cell, int sheet, CellRangeAddress range, String text) {}

  private final Workbook workbook;
  private final Consumer<String> warnings;
  private final FunctionPack pack = new FunctionPack();
  private final FormulaEvaluator evaluator;
  private final List<Formula> formulas = new ArrayList<>();
  private final boolean mayAlter;
  private boolean settledOnSavedValues;
  private int problems;

  /** With {@code mayAlter}, the workbook is a copy that will not be saved. */
  Formulas(Workbook workbook, boolean mayAlter, Consumer<String> warnings) {
    this.workbook = workbook;
    this.mayAlter = mayAlter;
    this.warnings = warnings;
    workbook.addToolPack(pack);
    evaluator = workbook.getCreationHelper().createFormulaEvaluator();
    evaluator.setIgnoreMissingWorkbooks(true);
    for (int sheet = 0; sheet < workbook.getNumberOfSheets(); sheet++) {
      int index = sheet;
      workbook.getSheetAt(sheet).forEach(row -> row.forEach(cell -> collect(cell, index)));
    }
  }

  /** False, with a warning, if POI cannot load the file. */
  static boolean withXlsx(Path file, Consumer<String> warnings, Consumer<Formulas> work) {
    // The package has passed our own limits, and POI's would refuse some ordinary workbooks.
    ZipSecureFile.setMinInflateRatio(0);
    ZipSecureFile.setMaxFileCount(Integer.MAX_VALUE);
    OPCPackage opened = null;
    try {
      opened = OPCPackage.open(file.toFile(), PackageAccess.READ);
      work.accept(new Formulas(new XSSFWorkbook(opened), true, warnings));
      return true;
    } catch (Deadline.Stopped e) {
      throw e;
    } catch (IOException | InvalidFormatException | RuntimeException e) {
      warnings.accept(
          "The workbook's formulas could not be calculated here, so their saved values were used."
              + " If it is Strict Open XML, save it as an ordinary .xlsx.");
      return false;
    } finally {
      if (opened != null) {
        opened.revert();
      }
    }
  }

  static boolean isAboutACell(String warning) {
    return warning.startsWith(CELL_WARNING);
  }

  /** Whether results will overwrite formulas. Refuses to write into part of an array or a pivot. */
  static boolean replacedBy(SheetEdit edit, Sheet sheet, Consumer<String> warnings) {
    int replaced = 0;
    for (int row = 0; row <= edit.lastRow(); row++) {
      RowEdit changes = edit.row(row);
      for (int i = 0; i < changes.size(); i++) {
        int column = changes.column(i);
        for (Area area : sheet.reserved()) {
          if (area.contains(row, column)) {
            throw new InputException(
                "On "
                    + Words.quote(sheet.name())
                    + ", "
                    + area.reference()
                    + " is an array formula or a pivot table under a Policy header; rename that"
                    + " header, or clear the range");
          }
        }
        replaced += sheet.cells().isFormula(row, column) ? 1 : 0;
      }
    }
    if (replaced > 0) {
      warnings.accept(
          "On "
              + Words.quote(sheet.name())
              + ", results replaced "
              + Words.count(replaced, "formula")
              + " under Policy headers. To keep a formula, give its column another header.");
    }
    return replaced > 0;
  }

  boolean callsOwnFunctions() {
    return formulas.stream().anyMatch(formula -> OwnCalls.in(formula.text()));
  }

  /** Puts fresh values in the sheets for our own formulas, and for those that have none. */
  void renew(List<Sheet> sheets) {
    for (Formula formula : formulas) {
      String name = workbook.getSheetName(formula.sheet());
      Grid cells =
          sheets.stream()
              .filter(sheet -> sheet.name().equals(name))
              .findFirst()
              .map(Sheet::cells)
              .orElseGet(Grid::new);
      Cell saved = cells.get(formula.cell().getRowIndex(), formula.cell().getColumnIndex());
      // An xls file has no way to leave a value out, so programs that cannot calculate store 0.
      boolean unsaved =
          saved.equals(UNSAVED)
              || (!mayAlter && saved instanceof Cell.Numeric number && number.value() == 0);
      if (unsaved || OwnCalls.in(formula.text())) {
        calculate(formula, cells, false, true);
      }
    }
  }

  /** The fresh values of our own formulas. When freezing, one in error is left as a formula. */
  List<SheetEdit> ownValues(boolean freeze) {
    Map<Integer, Grid> values = new TreeMap<>();
    for (Formula formula : formulas) {
      if (OwnCalls.in(formula.text())) {
        calculate(
            formula, values.computeIfAbsent(formula.sheet(), sheet -> new Grid()), freeze, false);
      }
    }
    List<SheetEdit> edits = new ArrayList<>();
    values.forEach(
        (sheet, grid) -> {
          SheetEdit edit = new SheetEdit(workbook.getSheetName(sheet), false);
          edit.add(grid);
          edits.add(edit);
        });
    return edits;
  }

  private void collect(org.apache.poi.ss.usermodel.Cell cell, int sheet) {
    if (cell.getCellType() != CellType.FORMULA) {
      return;
    }
    CellRangeAddress range =
        cell.isPartOfArrayFormulaGroup()
            ? cell.getArrayFormulaRange()
            : new CellRangeAddress(
                cell.getRowIndex(),
                cell.getRowIndex(),
                cell.getColumnIndex(),
                cell.getColumnIndex());
    if (range.getFirstRow() == cell.getRowIndex()
        && range.getFirstColumn() == cell.getColumnIndex()) {
      formulas.add(new Formula(cell, sheet, range, textOf(cell)));
    }
  }

  private static String textOf(org.apache.poi.ss.usermodel.Cell cell) {
    if (cell instanceof XSSFCell stored
        && stored.getCTCell().isSetF()
        && OwnCalls.in(stored.getCTCell().getF().getStringValue())) {
      var formula = stored.getCTCell().getF();
      formula.setStringValue(OwnCalls.normalised(formula.getStringValue()));
      if (formula.isSetSi() && stored.getSheet().getSharedFormula((int) formula.getSi()) != null) {
        stored
            .getSheet()
            .getSharedFormula((int) formula.getSi())
            .setStringValue(formula.getStringValue());
      }
      return formula.getStringValue();
    }
    return readable(cell);
  }

  /** The formula's text, or nothing if POI cannot make it out. */
  static String readable(org.apache.poi.ss.usermodel.Cell cell) {
    try {
      return cell.getCellFormula();
    } catch (RuntimeException unparsable) {
      return "";
    }
  }

  private void calculate(Formula formula, Grid into, boolean freeze, boolean asInput) {
    Deadline.check();
    boolean own = OwnCalls.in(formula.text());
    CellRangeAddress range = formula.range();
    try {
      Cell first = evaluate(formula.cell());
      Cell result = pack.lastResultAt(formula.sheet(), range.getFirstRow(), range.getFirstColumn());
      if (own && first instanceof Cell.Fault fault) {
        warn(
            formula,
            "gives "
                + fault.code()
                + (result instanceof Cell.Fault cause ? ": " + cause.message() : ""));
        if (freeze) {
          return;
        }
      }
      boolean spills = result instanceof Cell.Range && OwnCalls.isSingleCall(formula.text());
      if (spills && result instanceof Cell.Range whole && whole.size() > range.getNumberOfCells()) {
        warn(
            formula,
            "now returns more cells than it had when saved"
                + (freeze ? ", so it was left as a formula" : "; Excel will show the rest"));
        if (freeze) {
          return;
        }
      }
      Map<CellAddress, Cell> values = new LinkedHashMap<>();
      for (CellAddress address : range) {
        Row row = workbook.getSheetAt(formula.sheet()).getRow(address.getRow());
        org.apache.poi.ss.usermodel.Cell cell =
            row == null ? null : row.getCell(address.getColumn());
        Cell value =
            spills
                ? element(
                    (Cell.Range) result,
                    address.getRow() - range.getFirstRow(),
                    address.getColumn() - range.getFirstColumn())
                : cell == null ? Cell.BLANK : evaluate(cell);
        values.put(
            address,
            asInput && cell != null && value instanceof Cell.Numeric number
                ? new Cell.Numeric(number.value(), XlsBook.formatOf(cell))
                : value);
      }
      values.forEach((address, value) -> into.set(address.getRow(), address.getColumn(), value));
    } catch (Deadline.Stopped e) {
      throw e;
    } catch (RuntimeException | StackOverflowError e) {
      if (own) {
        warn(formula, "uses something that cannot be calculated here, and was left alone");
      }
    }
  }

  private static Cell element(Cell.Range range, int row, int column) {
    return row < range.rows().size() && column < range.width()
        ? range.rows().get(row).get(column)
        : Cell.BLANK;
  }

  private Cell evaluate(org.apache.poi.ss.usermodel.Cell cell) {
    CellValue value;
    try {
      value = evaluator.evaluate(cell);
    } catch (RuntimeException e) {
      if (settledOnSavedValues || !mayAlter || e instanceof Deadline.Stopped) {
        throw e;
      }
      settleOnSavedValues();
      value = evaluator.evaluate(cell);
    }
    if (value == null) {
      return Cell.BLANK;
    }
    return switch (value.getCellType()) {
      case NUMERIC -> Cell.of(value.getNumberValue());
      case STRING -> Cell.of(value.getStringValue());
      case BOOLEAN -> Cell.of(value.formatAsString());
      case ERROR -> {
        FormulaError error = FormulaError.forInt(value.getErrorValue());
        if (!error.getString().startsWith("#")) {
          throw new IllegalStateException("circular or not implemented");
        }
        yield new Cell.Fault(error.getString(), "");
      }
      default -> Cell.BLANK;
    };
  }

  /** Other people's formulas that POI cannot calculate stand for the values that Excel saved. */
  private void settleOnSavedValues() {
    settledOnSavedValues = true;
    for (Formula formula : formulas) {
      if (!OwnCalls.in(formula.text())
          && formula.cell() instanceof XSSFCell cell
          && cell.getCTCell().isSetV()) {
        try {
          evaluator.evaluate(cell);
        } catch (RuntimeException unsupported) {
          if (cell.isPartOfArrayFormulaGroup()) {
            keepArrayValues(cell);
          }
          if (cell.getCTCell().isSetF()) {
            cell.getCTCell().unsetF();
          }
        }
      }
    }
    evaluator.clearAllCachedResultValues();
  }

  /** Removing an array formula blanks its cells, so their saved values are put back. */
  private static void keepArrayValues(XSSFCell first) {
    Map<XSSFCell, XmlObject> saved = new HashMap<>();
    for (CellAddress address : first.getArrayFormulaRange()) {
      XSSFRow row = first.getSheet().getRow(address.getRow());
      XSSFCell cell = row == null ? null : row.getCell(address.getColumn());
      if (cell != null) {
        saved.put(cell, cell.getCTCell().copy());
      }
    }
    first.getSheet().removeArrayFormula(first);
    saved.forEach((cell, xml) -> cell.getCTCell().set(xml));
  }

  private void warn(Formula formula, String what) {
    if (++problems <= LISTED) {
      warnings.accept(
          CELL_WARNING
              + Words.quote(workbook.getSheetName(formula.sheet()))
              + " "
              + formula.cell().getAddress()
              + " "
              + what
              + ".");
    } else if (problems == LISTED + 1) {
      warnings.accept(
          CELL_WARNING + "further cells also failed; only the first " + LISTED + " are listed.");
    }
  }
}
