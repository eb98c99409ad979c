package org.stockade.workbook.formula;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.formula.EvaluationCell;
import org.apache.poi.ss.formula.EvaluationName;
import org.apache.poi.ss.formula.EvaluationSheet;
import org.apache.poi.ss.formula.EvaluationWorkbook;
import org.apache.poi.ss.formula.IStabilityClassifier;
import org.apache.poi.ss.formula.WorkbookEvaluator;
import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.formula.ptg.NamePtg;
import org.apache.poi.ss.formula.ptg.NameXPtg;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.apache.poi.ss.formula.udf.AggregatingUDFFinder;
import org.apache.poi.ss.formula.udf.UDFFinder;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.util.CellAddress;
import org.jspecify.annotations.Nullable;
import org.stockade.cell.Cell;
import org.stockade.core.Deadline;
import org.stockade.workbook.format.References;

/** A workbook as POI's evaluator is to see it: only the formulas that it may calculate are such. */
final class TrustedView implements EvaluationWorkbook {
  private final LoadedWorkbook loaded;
  private final EvaluationWorkbook parsed;
  private final Trust trust;
  private final FunctionPack pack;
  private final List<SheetView> sheets;
  private final WorkbookEvaluator evaluator;

  TrustedView(LoadedWorkbook loaded, Trust trust, FunctionPack pack) {
    this.loaded = loaded;
    this.parsed = loaded.parsed;
    this.trust = trust;
    this.pack = pack;
    sheets =
        IntStream.range(0, loaded.workbook.getNumberOfSheets()).mapToObj(SheetView::new).toList();
    evaluator = new WorkbookEvaluator(this, IStabilityClassifier.TOTALLY_IMMUTABLE, null);
  }

  /** Throws if the cell cannot be calculated. */
  Cell evaluate(int sheet, CellAddress at) {
    ValueEval value = evaluator.evaluate(getSheet(sheet).getCell(at.getRow(), at.getColumn()));
    if (value instanceof ErrorEval error && !error.getErrorString().startsWith("#")) {
      throw new IllegalStateException("circular or not implemented");
    }
    return FunctionPack.toCell(value);
  }

  private final class SheetView implements EvaluationSheet {
    private final int index;
    private final org.apache.poi.ss.usermodel.Sheet sheet;
    private final Map<Long, EvaluationCell> cells = new HashMap<>();

    SheetView(int index) {
      this.index = index;
      sheet = loaded.workbook.getSheetAt(index);
    }

    @Override
    public @Nullable EvaluationCell getCell(int row, int column) {
      return cells.computeIfAbsent(
          (long) row * References.COLUMNS + column, key -> view(row, column));
    }

    private @Nullable EvaluationCell view(int row, int column) {
      Deadline.check();
      Optional<StoredFormula> formula =
          loaded
              .formulas
              .at(index, row, column)
              .filter(f -> trust.of(f) != Trust.Verdict.USE_SAVED);
      Row stored = sheet.getRow(row);
      var cell = stored == null ? null : stored.getCell(column);
      return cell == null && formula.isEmpty()
          ? null
          : new TrustedCell(
              this, row, column, cell == null ? BlankEval.instance : SavedValues.of(cell), formula);
    }

    @Override
    public int getLastRowNum() {
      return sheet.getLastRowNum();
    }

    @Override
    public boolean isRowHidden(int row) {
      return sheet.getRow(row) != null && sheet.getRow(row).getZeroHeight();
    }

    @Override
    public void clearAllCachedResultValues() {
      cells.clear();
    }
  }

  @Override
  public Ptg[] getFormulaTokens(EvaluationCell cell) {
    StoredFormula formula = ((TrustedCell) cell).formula();
    if (trust.of(formula) == Trust.Verdict.UNKNOWN) {
      throw new UnsupportedOperationException("POI cannot be trusted with " + formula.text());
    }
    return loaded.tokens(formula);
  }

  @Override
  public UDFFinder getUDFFinder() {
    return new AggregatingUDFFinder(pack, AggregatingUDFFinder.DEFAULT);
  }

  @Override
  public EvaluationSheet getSheet(int index) {
    return sheets.get(index);
  }

  @Override
  public int getSheetIndex(EvaluationSheet sheet) {
    return ((SheetView) sheet).index;
  }

  @Override
  public int getSheetIndex(String name) {
    return parsed.getSheetIndex(name);
  }

  @Override
  public void clearAllCachedResultValues() {
    sheets.forEach(SheetView::clearAllCachedResultValues);
  }

  @Override
  public String getSheetName(int index) {
    return parsed.getSheetName(index);
  }

  @Override
  public ExternalSheet getExternalSheet(int index) {
    return parsed.getExternalSheet(index);
  }

  @Override
  public ExternalSheet getExternalSheet(String first, String last, int workbook) {
    return parsed.getExternalSheet(first, last, workbook);
  }

  @Override
  public int convertFromExternSheetIndex(int index) {
    return parsed.convertFromExternSheetIndex(index);
  }

  @Override
  public ExternalName getExternalName(int sheet, int name) {
    return parsed.getExternalName(sheet, name);
  }

  @Override
  public ExternalName getExternalName(String name, String sheet, int workbook) {
    return parsed.getExternalName(name, sheet, workbook);
  }

  @Override
  public EvaluationName getName(NamePtg reference) {
    return parsed.getName(reference);
  }

  @Override
  public EvaluationName getName(String name, int sheet) {
    return parsed.getName(name, sheet);
  }

  @Override
  public String resolveNameXText(NameXPtg reference) {
    return parsed.resolveNameXText(reference);
  }

  @Override
  public SpreadsheetVersion getSpreadsheetVersion() {
    return parsed.getSpreadsheetVersion();
  }
}
