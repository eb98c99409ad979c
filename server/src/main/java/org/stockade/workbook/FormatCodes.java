package org.stockade.workbook;

import org.apache.poi.ss.usermodel.BuiltinFormats;
import org.stockade.cell.Cell;
import org.stockade.workbook.format.NumberFormats;

/** Excel's number formats as a file is read and written, for cells that come from the pane. */
public final class FormatCodes {
  private FormatCodes() {}

  /** What a format such as {@code 0 "weeks"} says about its number. */
  public static Cell.Format read(String code) {
    return NumberFormats.read(0, code);
  }

  /** The format in which a result is shown. */
  public static String of(Cell cell) {
    return BuiltinFormats.getBuiltinFormat(NumberFormats.idFor(cell));
  }
}
