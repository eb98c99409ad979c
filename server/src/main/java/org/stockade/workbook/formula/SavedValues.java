package org.stockade.workbook.formula;

import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFRichTextString;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCell;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STCellType;
import org.stockade.workbook.format.Digits;
import org.stockade.workbook.xml.Xml;

/** What a cell of a loaded workbook holds, or what its formula gave when it was saved. */
public final class SavedValues {
  private SavedValues() {}

  /** Blank for a formula that was saved without a value. */
  public static ValueEval of(org.apache.poi.ss.usermodel.Cell cell) {
    if (cell instanceof XSSFCell stored) {
      return inXml(stored);
    }
    CellType type = cell.getCellType();
    return switch (type == CellType.FORMULA ? cell.getCachedFormulaResultType() : type) {
      case NUMERIC -> new NumberEval(cell.getNumericCellValue());
      case STRING -> new StringEval(cell.getStringCellValue());
      case BOOLEAN -> BoolEval.valueOf(cell.getBooleanCellValue());
      case ERROR -> ErrorEval.valueOf(cell.getErrorCellValue());
      default -> BlankEval.instance;
    };
  }

  static boolean isZero(ValueEval value) {
    return value instanceof NumberEval number && number.getNumberValue() == 0;
  }

  /** Not through XSSFCell's getters; see {@link StoredFormula#in}. */
  private static ValueEval inXml(XSSFCell cell) {
    CTCell xml = cell.getCTCell();
    if (xml.isSetIs()) {
      return new StringEval(new XSSFRichTextString(xml.getIs()).getString());
    }
    String text = xml.getV();
    if (text == null || (text.isBlank() && xml.getT() != STCellType.STR)) {
      return BlankEval.instance;
    }
    return switch (xml.getT().intValue()) {
      case STCellType.INT_N -> new NumberEval(Digits.parse(text));
      case STCellType.INT_B -> BoolEval.valueOf(Xml.isTrue(text));
      case STCellType.INT_E -> error(text);
      case STCellType.INT_S ->
          new StringEval(
              cell.getSheet()
                  .getWorkbook()
                  .getSharedStringSource()
                  .getItemAt(Integer.parseInt(text.strip()))
                  .getString());
      default -> new StringEval(Xml.unescape(text));
    };
  }

  private static ErrorEval error(String code) {
    try {
      return ErrorEval.valueOf(FormulaError.forString(code).getLongCode());
    } catch (RuntimeException newerThanPoi) {
      return ErrorEval.VALUE_INVALID;
    }
  }
}
