package org.stockade.workbook.xlsx;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.stockade.cell.Cell;
import org.stockade.table.Area;
import org.stockade.table.Grid;
import org.stockade.table.Sheet;
import org.stockade.workbook.format.Digits;
import org.stockade.workbook.format.References;
import org.stockade.workbook.formula.Formulas;
import org.stockade.workbook.formula.OwnCalls;
import org.stockade.workbook.xml.NextPosition;
import org.stockade.workbook.xml.PlainCell;
import org.stockade.workbook.xml.Xml;
import org.stockade.workbook.xml.XmlScanner;

/** Streams a worksheet's XML into a {@link Sheet}, and notes what its formulas need. */
final class SheetReader {
  final Sheet sheet;
  boolean hasFormulas;
  boolean hasUnsavedValues;
  boolean callsOwnFunctions;
  boolean isProtected;
  Optional<Area> filter = Optional.empty();
  final ColumnWidths widths = new ColumnWidths();

  /** The sheet's reserved areas, but for those that are only hidden by a drawing. */
  List<Area> unwritable = List.of();

  private final XlsxStyles styles;
  private final PlainCell plain = new PlainCell();

  SheetReader(Sheet sheet, XlsxStyles styles) {
    this.sheet = sheet;
    this.styles = styles;
  }

  void read(InputStream source, SharedStrings strings) throws IOException {
    XmlScanner in = new XmlScanner(source);
    while (in.nextTag()) {
      if (in.is("sheetData")) {
        for (int row = -1; in.nextTag(); ) {
          row = NextPosition.row(in, row);
          readRow(in, strings, row);
        }
      } else if (in.is("cols")) {
        while (in.nextTag()) {
          widths.add(in.attributes());
          in.skipElement();
        }
      } else if (in.is("sheetFormatPr")) {
        widths.setUsual(in.attributes());
        in.skipElement();
      } else if (in.is("mergeCells")) {
        while (in.nextTag()) {
          Optional.ofNullable(in.attribute("ref"))
              .map(References::area)
              .ifPresent(sheet.merges()::add);
          in.skipElement();
        }
      } else {
        filter =
            in.is("autoFilter")
                ? Optional.ofNullable(in.attribute("ref")).map(References::area)
                : filter;
        isProtected |= in.is("sheetProtection") && Xml.isTrue(in.attribute("sheet"));
        in.skipElement();
      }
    }
    in.finish();
    unwritable = List.copyOf(sheet.reserved());
  }

  /** Zeros outside the inputs are no reason to load the workbook whole. */
  void takeZerosForUnsaved() {
    if (!hasFormulas) {
      return;
    }
    Grid cells = sheet.cells();
    IntPredicate isInput = sheet.inputColumns();
    for (int column = 0; column <= cells.lastColumn(); column++) {
      for (int row = 0; row <= cells.lastRow(); row++) {
        if (cells.isFormula(row, column)
            && cells.get(row, column) instanceof Cell.Numeric saved
            && saved.value() == 0) {
          cells.set(row, column, Formulas.UNSAVED);
          hasUnsavedValues |= isInput.test(column);
        }
      }
    }
  }

  private void readRow(XmlScanner in, SharedStrings strings, int row) throws IOException {
    int column = -1;
    while (true) {
      if (in.pass(plain)) {
        column = NextPosition.column(plain, column);
        Cell value = numbered(plain.value(), plain.isSharedString, plain.style, strings);
        if (!value.isBlank()) {
          sheet.put(row, column, value);
        }
      } else if (!in.nextTag()) {
        return;
      } else if (in.is("c")) {
        column = NextPosition.column(in, column);
        readCell(in, strings, row, column);
      } else {
        in.skipElement();
      }
    }
  }

  private void readCell(XmlScanner in, SharedStrings strings, int row, int column)
      throws IOException {
    String type =
        !in.hasAttribute("t") || in.attributeIs("t", "n")
            ? "n"
            : in.attributeIs("t", "s") ? "s" : String.valueOf(in.attribute("t"));
    int style = in.digitsOf("s");
    Cell value = null;
    boolean formula = false;
    while (in.nextTag()) {
      if (in.is("v")) {
        String text = in.text();
        if (!type.equals("n") && !type.equals("s")) {
          value = spelled(text, type);
        } else if (!text.isBlank()) {
          value = numbered(Digits.parse(text), type.equals("s"), style, strings);
        }
      } else if (in.is("is")) {
        value = Cell.of(SharedStrings.richText(in));
      } else if (in.is("f")) {
        formula = true;
        readFormula(in, row, column);
      } else {
        in.skipElement();
      }
    }
    if (formula && value == null) {
      hasUnsavedValues = true;
      value = Formulas.UNSAVED;
    }
    if (value != null && (formula || !value.isBlank())) {
      sheet.put(row, column, value);
    }
  }

  private void readFormula(XmlScanner in, int row, int column) throws IOException {
    String range = in.attribute("ref");
    if (range != null && range.contains(":") && !"shared".equals(in.attribute("t"))) {
      sheet.reserved().add(References.area(range));
    }
    String formula = in.text();
    hasFormulas = true;
    callsOwnFunctions = callsOwnFunctions || OwnCalls.in(formula);
    sheet.putFormula(row, column, formula);
  }

  /** A number, or a shared string by its number. */
  private Cell numbered(double number, boolean isSharedString, int style, SharedStrings strings) {
    if (!Double.isFinite(number)) {
      return new Cell.Fault("#NUM!", "");
    }
    return isSharedString
        ? Cell.of(strings.get((int) number))
        : new Cell.Numeric(number, styles.format(style));
  }

  private static @Nullable Cell spelled(String text, String type) {
    if (text.isEmpty() && !type.equals("str")) {
      return null;
    }
    return switch (type) {
      case "b" -> Cell.of(Xml.isTrue(text) ? "TRUE" : "FALSE");
      case "e" -> new Cell.Fault(text, "");
      default -> Cell.of(Xml.unescape(text));
    };
  }
}
