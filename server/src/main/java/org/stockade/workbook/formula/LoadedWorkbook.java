package org.stockade.workbook.formula;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.apache.poi.hssf.usermodel.HSSFEvaluationWorkbook;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.openxml4j.exceptions.InvalidFormatException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackageAccess;
import org.apache.poi.openxml4j.util.ZipSecureFile;
import org.apache.poi.ss.formula.EvaluationWorkbook;
import org.apache.poi.ss.formula.FormulaParser;
import org.apache.poi.ss.formula.FormulaType;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFEvaluationWorkbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.stockade.core.Deadline;

/** A workbook of either format in memory, with its formulas. */
public final class LoadedWorkbook {
  final Workbook workbook;
  final EvaluationWorkbook parsed;
  final FormulaIndex formulas;
  final boolean counts1904;

  public LoadedWorkbook(HSSFWorkbook xls) {
    this(
        xls,
        HSSFEvaluationWorkbook.create(xls),
        xls.getInternalWorkbook().isUsing1904DateWindowing());
  }

  private LoadedWorkbook(XSSFWorkbook xlsx) {
    this(knowingOurNames(xlsx), XSSFEvaluationWorkbook.create(xlsx), xlsx.isDate1904());
  }

  private LoadedWorkbook(Workbook workbook, EvaluationWorkbook parsed, boolean counts1904) {
    this.workbook = workbook;
    this.parsed = parsed;
    this.counts1904 = counts1904;
    formulas = new FormulaIndex(workbook);
  }

  /** Loads a copy that is never saved. False if POI cannot load the file. */
  public static boolean withXlsx(Path file, Consumer<LoadedWorkbook> work) {
    // The package has passed our own limits, and POI's would refuse some ordinary workbooks.
    ZipSecureFile.setMinInflateRatio(0);
    ZipSecureFile.setMaxFileCount(Integer.MAX_VALUE);
    OPCPackage opened = null;
    try {
      opened = OPCPackage.open(file.toFile(), PackageAccess.READ);
      work.accept(new LoadedWorkbook(new XSSFWorkbook(opened)));
      return true;
    } catch (Deadline.Stopped e) {
      throw e;
    } catch (IOException | InvalidFormatException | RuntimeException e) {
      return false;
    } finally {
      if (opened != null) {
        opened.revert();
      }
    }
  }

  /** Throws if POI cannot parse the formula. */
  Ptg[] tokens(StoredFormula formula) {
    if (parsed instanceof XSSFEvaluationWorkbook xlsx) {
      return FormulaParser.parse(
          formula.text(), xlsx, FormulaType.CELL, formula.sheet(), formula.row());
    }
    return parsed.getFormulaTokens(
        parsed.getSheet(formula.sheet()).getCell(formula.row(), formula.column()));
  }

  private static XSSFWorkbook knowingOurNames(XSSFWorkbook xlsx) {
    xlsx.addToolPack(new FunctionPack());
    return xlsx;
  }
}
