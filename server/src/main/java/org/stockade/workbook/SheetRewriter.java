package org.stockade.workbook;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import org.codehaus.stax2.XMLStreamReader2;
import org.codehaus.stax2.XMLStreamWriter2;
import org.stockade.cell.Cell;
import org.stockade.table.Area;
import org.stockade.table.SheetEdit;

/** Copies a worksheet's XML event by event, changing only what an edit names. */
final class SheetRewriter {
  private final XMLStreamReader2 in;
  private final XMLStreamWriter2 out;
  private final SheetEdit edit;
  private final XmlTags tags;
  private final CellWriter cells;
  private final Optional<Area> widerFilter;
  private final List<Map<String, String>> columns = new ArrayList<>();

  SheetRewriter(
      InputStream source,
      OutputStream target,
      SheetEdit edit,
      CellWriter.Setup setup,
      Optional<Area> widerFilter)
      throws XMLStreamException {
    this.in = Xml.stream(source);
    this.out = Xml.writer(target);
    this.edit = edit;
    this.widerFilter = widerFilter;
    this.tags = new XmlTags(in, out);
    this.cells = new CellWriter(in, out, tags, edit, setup);
  }

  void rewrite() throws XMLStreamException {
    out.writeStartDocument("1.0", "UTF-8", true);
    out.copyEventFromReader(in, false);
    while (in.nextTag() == XMLStreamConstants.START_ELEMENT) {
      switch (in.getLocalName()) {
        case "dimension" -> {
          Area old = References.area(Objects.toString(in.getAttributeValue(null, "ref"), "A1"));
          tags.copyElement(
              Map.of(
                  "ref",
                  new Area(
                          old.top(),
                          old.left(),
                          Math.max(old.bottom(), edit.lastRow()),
                          Math.max(old.right(), edit.lastColumn()))
                      .reference()));
        }
        case "cols" -> readColumns();
        case "sheetData" -> {
          writeColumns();
          rewriteRows();
        }
        case "autoFilter" ->
            tags.copyElement(
                widerFilter.map(area -> Map.of("ref", area.reference())).orElse(Map.of()));
        default -> tags.copyElement(Map.of());
      }
    }
    out.writeEndDocument();
    out.flush();
  }

  private void rewriteRows() throws XMLStreamException {
    out.copyEventFromReader(in, false);
    int row = -1;
    while (in.nextTag() == XMLStreamConstants.START_ELEMENT) {
      int next = References.row(in.getAttributeValue(null, "r"), row);
      insertRows(row + 1, next);
      row = next;
      SortedMap<Integer, Cell> changes = edit.row(row);
      // The hint "spans" would now be too narrow, and is optional.
      tags.copyStart(changes.isEmpty() ? Set.of() : Set.of("spans"));
      if (in.getAttributeValue(null, "r") == null) {
        out.writeAttribute("r", Integer.toString(row + 1));
      }
      cells.mergeRow(row, changes);
      out.writeEndElement();
    }
    insertRows(row + 1, edit.lastRow() + 1);
    out.writeEndElement();
  }

  private void insertRows(int from, int before) throws XMLStreamException {
    for (int row = from; row < Math.min(before, edit.lastRow() + 1); row++) {
      SortedMap<Integer, Cell> changes = edit.row(row);
      if (changes.values().stream().anyMatch(cell -> !cell.isBlank())) {
        tags.start("row");
        out.writeAttribute("r", Integer.toString(row + 1));
        cells.insertRow(row, changes);
        out.writeEndElement();
      }
    }
  }

  private void readColumns() throws XMLStreamException {
    while (in.nextTag() == XMLStreamConstants.START_ELEMENT) {
      Map<String, String> attributes = new LinkedHashMap<>();
      for (int i = 0; i < in.getAttributeCount(); i++) {
        attributes.put(in.getAttributeLocalName(i), in.getAttributeValue(i));
      }
      columns.add(attributes);
      in.skipElement();
    }
  }

  /** Ranges of columns may not overlap, so each new width is cut out of the range that holds it. */
  private void writeColumns() throws XMLStreamException {
    edit.widths().forEach((column, width) -> setWidth(column + 1, width));
    if (columns.isEmpty()) {
      return;
    }
    columns.sort(Comparator.comparingInt(range -> bound(range, "min")));
    tags.start("cols");
    for (Map<String, String> range : columns) {
      tags.start("col");
      for (Map.Entry<String, String> attribute : range.entrySet()) {
        out.writeAttribute(attribute.getKey(), attribute.getValue());
      }
      out.writeEndElement();
    }
    out.writeEndElement();
  }

  private void setWidth(int number, int width) {
    Map<String, String> holder =
        columns.stream()
            .filter(range -> bound(range, "min") <= number && number <= bound(range, "max"))
            .findFirst()
            .orElse(Map.of());
    if (columns.remove(holder)) {
      addRange(holder, bound(holder, "min"), number - 1);
      addRange(holder, number + 1, bound(holder, "max"));
    }
    Map<String, String> own = new LinkedHashMap<>(holder);
    own.keySet().retainAll(Set.of("style"));
    own.put("width", Integer.toString(width));
    own.put("customWidth", "1");
    addRange(own, number, number);
  }

  private void addRange(Map<String, String> like, int min, int max) {
    if (min <= max) {
      Map<String, String> range = new LinkedHashMap<>(like);
      range.put("min", Integer.toString(min));
      range.put("max", Integer.toString(max));
      columns.add(range);
    }
  }

  private static int bound(Map<String, String> range, String end) {
    return Integer.parseInt(range.getOrDefault(end, "0"));
  }
}
