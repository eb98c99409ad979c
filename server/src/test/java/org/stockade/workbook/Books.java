package org.stockade.workbook;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STCellFormulaType;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STCellType;
import org.stockade.Fixtures;

/** Small workbooks for tests, from rows of text with | between the cells. */
public final class Books {
  public static final String HEADER = Fixtures.HEADER.replace(',', '|');
  public static final String ITEM = "A|" + Fixtures.ITEM.replace(',', '|');

  public final Workbook workbook;

  public Books(Workbook workbook) {
    this.workbook = workbook;
  }

  public static Books xlsx() {
    return new Books(new XSSFWorkbook());
  }

  /** A cell that looks like a number is one, "=..." is a formula, and a leading ' forces text. */
  public Books sheet(String name, String... rows) {
    var sheet = workbook.createSheet(name);
    for (int row = 0; row < rows.length; row++) {
      String[] cells = rows[row].split("\\|", -1);
      for (int column = 0; column < cells.length; column++) {
        String text = cells[column];
        if (text.matches("-?\\d+(\\.\\d+)?")) {
          CellUtil.getCell(CellUtil.getRow(row, sheet), column)
              .setCellValue(Double.parseDouble(text));
        } else if (text.startsWith("=")) {
          CellUtil.getCell(CellUtil.getRow(row, sheet), column).setCellFormula(text.substring(1));
        } else if (!text.isEmpty()) {
          CellUtil.getCell(CellUtil.getRow(row, sheet), column)
              .setCellValue(text.replaceFirst("^'", ""));
        }
      }
    }
    return this;
  }

  public Books format(String address, String format) {
    var style = workbook.createCellStyle();
    style.setDataFormat(workbook.createDataFormat().getFormat(format));
    CellReference at = new CellReference(address);
    workbook
        .getSheetAt(workbook.getNumberOfSheets() - 1)
        .getRow(at.getRow())
        .getCell(at.getCol())
        .setCellStyle(style);
    return this;
  }

  /**
   * A formula on the last xlsx sheet, whether or not POI can parse it. A range makes it an array.
   */
  public Books formula(String place, String text, String saved) {
    CellReference at = new CellReference(place.replaceFirst(":.*", ""));
    var sheet = workbook.getSheetAt(workbook.getNumberOfSheets() - 1);
    var xml =
        ((XSSFCell) CellUtil.getCell(CellUtil.getRow(at.getRow(), sheet), at.getCol())).getCTCell();
    xml.setT(STCellType.N);
    xml.addNewF().setStringValue(text);
    xml.setV(saved);
    if (place.contains(":")) {
      xml.getF().setT(STCellFormulaType.ARRAY);
      xml.getF().setRef(place);
    }
    return this;
  }

  public Books name(String name, String formula) {
    var defined = workbook.createName();
    defined.setNameName(name);
    defined.setRefersToFormula(formula);
    return this;
  }

  public Books merge(String range) {
    workbook.getSheetAt(0).addMergedRegion(CellRangeAddress.valueOf(range));
    return this;
  }

  public XSSFSheet first() {
    return (XSSFSheet) workbook.getSheetAt(0);
  }

  public Path save(Path folder) throws IOException {
    Path file = folder.resolve(workbook instanceof HSSFWorkbook ? "book.xls" : "book.xlsx");
    try (OutputStream out = Files.newOutputStream(file)) {
      workbook.write(out);
    }
    return file;
  }

  public Filled fill(Path folder, String... flags) throws IOException {
    return Filled.of(save(folder), flags);
  }
}
