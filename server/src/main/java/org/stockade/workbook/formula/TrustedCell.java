package org.stockade.workbook.formula;

import java.util.Optional;
import org.apache.poi.ss.formula.EvaluationCell;
import org.apache.poi.ss.formula.EvaluationSheet;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.util.CellRangeAddress;

/** A cell of a {@link TrustedView}: a formula to calculate, or else the saved value. */
final class TrustedCell implements EvaluationCell {
  private final EvaluationSheet sheet;
  private final int row;
  private final int column;
  private final ValueEval saved;
  private final Optional<StoredFormula> formula;

  TrustedCell(
      EvaluationSheet sheet,
      int row,
      int column,
      ValueEval saved,
      Optional<StoredFormula> formula) {
    this.sheet = sheet;
    this.row = row;
    this.column = column;
    this.saved = saved;
    this.formula = formula;
  }

  StoredFormula formula() {
    return formula.orElseThrow();
  }

  @Override
  public CellType getCellType() {
    return formula.isPresent() ? CellType.FORMULA : getCachedFormulaResultType();
  }

  @Override
  public CellType getCachedFormulaResultType() {
    if (saved instanceof NumberEval) {
      return CellType.NUMERIC;
    }
    if (saved instanceof StringEval) {
      return CellType.STRING;
    }
    if (saved instanceof BoolEval) {
      return CellType.BOOLEAN;
    }
    return saved instanceof ErrorEval ? CellType.ERROR : CellType.BLANK;
  }

  @Override
  public boolean isPartOfArrayFormulaGroup() {
    return formula.isPresent() && formula.get().isArray();
  }

  @Override
  public CellRangeAddress getArrayFormulaRange() {
    return formula().range();
  }

  @Override
  public double getNumericCellValue() {
    return ((NumberEval) saved).getNumberValue();
  }

  @Override
  public String getStringCellValue() {
    return ((StringEval) saved).getStringValue();
  }

  @Override
  public boolean getBooleanCellValue() {
    return ((BoolEval) saved).getBooleanValue();
  }

  @Override
  public int getErrorCellValue() {
    return ((ErrorEval) saved).getErrorCode();
  }

  @Override
  public Object getIdentityKey() {
    return this;
  }

  @Override
  public EvaluationSheet getSheet() {
    return sheet;
  }

  @Override
  public int getRowIndex() {
    return row;
  }

  @Override
  public int getColumnIndex() {
    return column;
  }
}
