package org.stockade.workbook;

import java.io.InputStream;
import java.util.Optional;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import org.codehaus.stax2.XMLStreamReader2;
import org.jspecify.annotations.Nullable;
import org.stockade.cell.Cell;
import org.stockade.table.Area;
import org.stockade.table.Sheet;

/** Streams a worksheet's XML into a {@link Sheet}, and notes what its formulas need. */
final class SheetReader {
  final Sheet sheet;
  boolean hasFormulas;
  boolean hasUnsavedValues;
  boolean callsOwnFunctions;
  boolean isProtected;
  Optional<Area> filter = Optional.empty();

  private final XlsxStyles styles;

  SheetReader(Sheet sheet, XlsxStyles styles) {
    this.sheet = sheet;
    this.styles = styles;
  }

  void read(InputStream in, SharedStrings strings) throws XMLStreamException {
    XMLStreamReader2 reader = Xml.stream(in);
    while (reader.nextTag() == XMLStreamConstants.START_ELEMENT) {
      switch (reader.getLocalName()) {
        case "sheetData" -> readRows(reader, strings);
        case "mergeCells" -> {
          while (reader.nextTag() == XMLStreamConstants.START_ELEMENT) {
            sheet.merges().add(References.area(reader.getAttributeValue(null, "ref")));
            reader.skipElement();
          }
        }
        case "autoFilter" -> {
          filter = Optional.ofNullable(reader.getAttributeValue(null, "ref")).map(References::area);
          reader.skipElement();
        }
        default -> {
          isProtected |=
              reader.getLocalName().equals("sheetProtection")
                  && Xml.isTrue(reader.getAttributeValue(null, "sheet"));
          reader.skipElement();
        }
      }
    }
    // To the last byte, where the checksum is tested.
    while (reader.hasNext()) {
      reader.next();
    }
  }

  private void readRows(XMLStreamReader2 reader, SharedStrings strings) throws XMLStreamException {
    int row = -1;
    while (reader.nextTag() == XMLStreamConstants.START_ELEMENT) {
      row = References.row(reader.getAttributeValue(null, "r"), row);
      int column = -1;
      while (reader.nextTag() == XMLStreamConstants.START_ELEMENT) {
        if (reader.getLocalName().equals("c")) {
          column = readCell(reader, strings, row, column);
        } else {
          reader.skipElement();
        }
      }
    }
  }

  private int readCell(XMLStreamReader2 reader, SharedStrings strings, int row, int previous)
      throws XMLStreamException {
    String address = null;
    String type = "n";
    int style = 0;
    for (int i = reader.getAttributeCount() - 1; i >= 0; i--) {
      switch (reader.getAttributeLocalName(i)) {
        case "r" -> address = reader.getAttributeValue(i);
        case "t" -> type = reader.getAttributeValue(i);
        case "s" -> style = reader.getAttributeAsInt(i);
        default -> {}
      }
    }
    int column = References.column(address, previous);
    Cell value = null;
    boolean formula = false;
    while (reader.nextTag() == XMLStreamConstants.START_ELEMENT) {
      switch (reader.getLocalName()) {
        case "v" -> value = value(reader.getElementText(), type, style, strings);
        case "is" -> value = Cell.of(Xml.richText(reader));
        case "f" -> {
          formula = true;
          readFormula(reader, row, column);
        }
        default -> reader.skipElement();
      }
    }
    if (formula && value == null) {
      hasUnsavedValues = true;
      value = Formulas.UNSAVED;
    }
    if (value != null && (formula || !value.isBlank())) {
      sheet.put(row, column, value);
    }
    return column;
  }

  private void readFormula(XMLStreamReader2 reader, int row, int column) throws XMLStreamException {
    String type = reader.getAttributeValue(null, "t");
    String range = reader.getAttributeValue(null, "ref");
    if (range != null && range.contains(":") && !"shared".equals(type)) {
      sheet.reserved().add(References.area(range));
    }
    String formula = reader.getElementText();
    hasFormulas = true;
    callsOwnFunctions = callsOwnFunctions || OwnCalls.in(formula);
    sheet.putFormula(row, column, formula);
  }

  /** Null if the cell holds no value at all. */
  private @Nullable Cell value(String text, String type, int style, SharedStrings strings) {
    if (text.isEmpty() && !type.equals("str")) {
      return null;
    }
    return switch (type) {
      case "n" -> new Cell.Numeric(Double.parseDouble(text), styles.format(style));
      case "s" -> Cell.of(strings.get(Integer.parseInt(text.strip())));
      case "b" -> Cell.of(Xml.isTrue(text) ? "TRUE" : "FALSE");
      case "e" -> new Cell.Fault(text, "");
      default -> Cell.of(Xml.unescape(text));
    };
  }
}
