package org.stockade.workbook;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.Consumer;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import org.codehaus.stax2.XMLStreamReader2;
import org.codehaus.stax2.XMLStreamWriter2;
import org.stockade.cell.Cell;
import org.stockade.core.InputException;
import org.stockade.core.Words;
import org.stockade.table.Area;
import org.stockade.table.SheetEdit;

/**
 * Merges an edit's cells into the cells of a row. Text is inline, so shared strings never change.
 */
final class CellWriter {
  private static final int LONGEST_TEXT = 32_767;
  private static final Set<String> VALUE_ATTRIBUTES = Set.of("r", "t", "vm");

  /** What a written cell does to the one it replaces. */
  enum Mode {
    /** A result: a plain value with a number format. */
    FILL,
    /** A formula's saved value is renewed, and the formula stays. */
    REFRESH,
    /** A formula gives way to its value, and the style stays. */
    FREEZE
  }

  record Setup(Mode mode, XlsxStyles styles, boolean counts1904) {}

  private final XMLStreamReader2 in;
  private final XMLStreamWriter2 out;
  private final XmlTags tags;
  private final SheetEdit edit;
  private final Setup setup;
  private final Set<String> removedSharedFormulas = new HashSet<>();
  private final Map<Integer, Integer> headerStyles = new HashMap<>();
  private final Map<Integer, String> letters = new HashMap<>();
  private final Consumer<String> guard = this::guardSharedFormula;

  CellWriter(XMLStreamReader2 in, XMLStreamWriter2 out, XmlTags tags, SheetEdit edit, Setup setup) {
    this.in = in;
    this.out = out;
    this.tags = tags;
    this.edit = edit;
    this.setup = setup;
  }

  /** From a row's start tag to its end tag, which is not written. */
  void mergeRow(int row, SortedMap<Integer, Cell> changes) throws XMLStreamException {
    boolean header = takesHeaders(row);
    int column = -1;
    while (in.nextTag() == XMLStreamConstants.START_ELEMENT) {
      if (!in.getLocalName().equals("c")) {
        insertRow(row, changes);
        tags.copyElement(Map.of());
        continue;
      }
      String address = in.getAttributeValue(null, "r");
      column = References.column(address, column);
      int next = changes.isEmpty() ? Integer.MAX_VALUE : changes.firstKey();
      if (next < column) {
        insertRow(row, changes.headMap(column));
      }
      Cell change = next <= column ? changes.remove(column) : null;
      if (change != null) {
        replace(row, column, change);
        continue;
      }
      if (header) {
        headerStyles.put(column, style());
      }
      out.copyEventFromReader(in, false);
      if (address == null) {
        out.writeAttribute("r", address(row, column));
      }
      tags.copyContent(guard);
    }
    insertRow(row, changes);
  }

  /** Writes cells where the sheet has none, and takes them out of {@code changes}. */
  void insertRow(int row, SortedMap<Integer, Cell> changes) throws XMLStreamException {
    for (Map.Entry<Integer, Cell> change : changes.entrySet()) {
      if (!change.getValue().isBlank()) {
        write(
            row,
            change.getKey(),
            change.getValue(),
            styleFor(row, change.getKey(), change.getValue(), 0, false));
      }
    }
    changes.clear();
  }

  private boolean takesHeaders(int row) {
    for (SheetEdit.NewColumns columns : edit.newColumns()) {
      if (columns.headerRow() == row) {
        return true;
      }
    }
    return false;
  }

  private void replace(int row, int column, Cell cell) throws XMLStreamException {
    boolean refresh = setup.mode() == Mode.REFRESH;
    int style = style();
    if (refresh) {
      tags.copyStart(VALUE_ATTRIBUTES);
      out.writeAttribute("r", address(row, column));
      writeType(cell, "str");
    }
    boolean hadValue = false;
    while (in.nextTag() == XMLStreamConstants.START_ELEMENT) {
      boolean formula = in.getLocalName().equals("f");
      hadValue = true;
      if (formula && refresh) {
        tags.copyElement(Map.of());
        continue;
      }
      if (formula
          && in.getAttributeValue(null, "si") != null
          && in.getAttributeValue(null, "ref") != null) {
        removedSharedFormulas.add(in.getAttributeValue(null, "si"));
      }
      in.skipElement();
    }
    if (refresh) {
      tags.element("v", stored(cell));
      out.writeEndElement();
    } else {
      int kept = styleFor(row, column, cell, edit.ownsStyles() ? 0 : style, hadValue);
      if (!cell.isBlank() || kept != 0) {
        write(row, column, cell, kept);
      }
    }
  }

  private void write(int row, int column, Cell cell, int style) throws XMLStreamException {
    tags.start("c");
    out.writeAttribute("r", address(row, column));
    if (style != 0) {
      out.writeAttribute("s", Integer.toString(style));
    }
    if (cell instanceof Cell.Text) {
      writeType(cell, "inlineStr");
      tags.start("is");
      tags.element("t", stored(cell));
      out.writeEndElement();
    } else if (!cell.isBlank()) {
      writeType(cell, "");
      tags.element("v", stored(cell));
    }
    out.writeEndElement();
  }

  private void writeType(Cell cell, String textType) throws XMLStreamException {
    if (!(cell instanceof Cell.Numeric)) {
      out.writeAttribute("t", cell instanceof Cell.Fault ? "e" : textType);
    }
  }

  private String stored(Cell cell) {
    if (cell instanceof Cell.Numeric number) {
      return Digits.of(NumberFormats.stored(number, setup.counts1904()));
    }
    String text = cell.text();
    return Xml.escape(text.substring(0, Math.min(LONGEST_TEXT, text.length())));
  }

  /** A format that the planner gave an earlier result is kept. */
  private int styleFor(int row, int column, Cell cell, int existing, boolean hadValue) {
    if (setup.mode() != Mode.FILL || cell.isBlank()) {
      return existing;
    }
    XlsxStyles styles = setup.styles();
    if (cell instanceof Cell.Numeric) {
      return hadValue && !styles.isGeneral(existing)
          ? existing
          : styles.withFormat(existing, NumberFormats.idFor(cell));
    }
    OptionalInt neighbour = edit.styleSource(row, column);
    return neighbour.isPresent()
        ? headerStyles.getOrDefault(neighbour.getAsInt(), existing)
        : edit.boldRows().get(row)
            ? styles.bold(edit.row(row + 1).get(column) instanceof Cell.Numeric)
            : existing;
  }

  /**
   * A shared formula is stored once, in its first cell; its other cells would be left without it.
   */
  private void guardSharedFormula(String element) {
    if (!removedSharedFormulas.isEmpty()
        && element.equals("f")
        && removedSharedFormulas.contains(in.getAttributeValue(null, "si"))) {
      throw new InputException(
          "On "
              + Words.quote(edit.name())
              + ", a formula that would be replaced by a value was copied to cells that keep it; in"
              + " Excel, clear the formulas under the Policy headers or mend the ones in error,"
              + " then fill again");
    }
  }

  private int style() throws XMLStreamException {
    int index = in.getAttributeIndex(null, "s");
    return index < 0 ? 0 : in.getAttributeAsInt(index);
  }

  private String address(int row, int column) {
    return letters.computeIfAbsent(column, Area::letters) + (row + 1);
  }
}
