package org.stockade.workbook.xlsx;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.stockade.core.Deadline;
import org.stockade.table.Area;
import org.stockade.workbook.format.Floating;
import org.stockade.workbook.format.References;
import org.stockade.workbook.xml.Xml;
import org.w3c.dom.Element;

/** Where a sheet's charts, pictures, shapes, slicers and buttons stand. */
final class XlsxDrawings {
  /**
   * Drawings are measured in English Metric Units. A digit of the default font is 7 pixels wide.
   */
  private static final double UNITS_A_CHARACTER = 7 * 9525;

  /** Rows are seldom lower than these 12 points, so a drawing is taken to reach no further. */
  private static final double UNITS_A_ROW = 12 * 12_700;

  private static final int MOST_LEGACY_BYTES = 16 << 20;

  /** Older buttons are only in VML, which Excel does not always write as well-formed XML. */
  private static final Pattern LEGACY_CONTROL =
      Pattern.compile(
          "ObjectType=.(?!Note)\\w+[^>]*>(?:(?!ClientData).){0,400}?:Anchor>"
              + "\\s*(\\d{1,7})\\s*[,<]".repeat(8),
          Pattern.DOTALL);

  private final XlsxPackage parts;
  private final ColumnWidths widths;
  private final List<Area> areas = new ArrayList<>();

  private XlsxDrawings(XlsxPackage parts, ColumnWidths widths) {
    this.parts = parts;
    this.widths = widths;
  }

  static List<Area> areas(XlsxPackage parts, String sheetPart, ColumnWidths widths)
      throws IOException {
    XlsxDrawings drawings = new XlsxDrawings(parts, widths);
    for (XlsxPackage.Link link : parts.links(sheetPart)) {
      try {
        if (link.kind().equals("drawing")) {
          drawings.read(link.part());
        } else if (link.kind().equals("vmlDrawing")) {
          drawings.readLegacy(link.part());
        }
      } catch (Deadline.Stopped e) {
        throw e;
      } catch (IOException | RuntimeException unreadable) {
        // The part is only copied, so it is no reason to refuse the workbook.
      }
    }
    return drawings.areas;
  }

  private void read(String part) throws IOException {
    for (Element anchor : Xml.chosen(parts.document(part).getDocumentElement(), "*")) {
      switch (anchor.getLocalName()) {
        case "twoCellAnchor" -> areas.add(betweenCells(anchor));
        case "oneCellAnchor" -> areas.add(fromCell(anchor));
        case "absoluteAnchor" -> areas.add(fromCorner(anchor));
        default -> {}
      }
    }
  }

  private static Area betweenCells(Element anchor) {
    int top = number(anchor, "from", "row");
    int left = number(anchor, "from", "col");
    return new Area(
        top,
        left,
        Floating.lastCovered(top, number(anchor, "to", "row"), number(anchor, "to", "rowOff")),
        Floating.lastCovered(left, number(anchor, "to", "col"), number(anchor, "to", "colOff")));
  }

  private Area fromCell(Element anchor) {
    return reach(
        number(anchor, "from", "row"),
        number(anchor, "from", "col"),
        number(anchor, "from", "colOff") + length(anchor, "ext", "cx"),
        number(anchor, "from", "rowOff") + length(anchor, "ext", "cy"));
  }

  /** It does not move with the cells, so a column widened to its left could slide under it. */
  private Area fromCorner(Element anchor) {
    return reach(
        0,
        0,
        length(anchor, "pos", "x") + length(anchor, "ext", "cx"),
        length(anchor, "pos", "y") + length(anchor, "ext", "cy"));
  }

  private Area reach(int top, int left, double across, double down) {
    int right = left;
    double rest = across / UNITS_A_CHARACTER - widths.of(left);
    while (rest > 0 && right < References.COLUMNS - 1) {
      rest -= widths.of(++right);
    }
    return new Area(
        top, left, (int) Math.min(References.ROWS - 1, top + down / UNITS_A_ROW), right);
  }

  private void readLegacy(String part) throws IOException {
    try (InputStream in = parts.open(part, share -> {})) {
      LEGACY_CONTROL
          .matcher(new String(in.readNBytes(MOST_LEGACY_BYTES), ISO_8859_1))
          .results()
          .forEach(
              at ->
                  areas.add(
                      new Area(
                          group(at, 3),
                          group(at, 1),
                          Floating.lastCovered(group(at, 3), group(at, 7), group(at, 8)),
                          Floating.lastCovered(group(at, 1), group(at, 5), group(at, 6)))));
    }
  }

  private static int group(MatchResult found, int group) {
    return Integer.parseInt(found.group(group));
  }

  private static int number(Element anchor, String corner, String name) {
    return Math.max(
        0, Integer.parseInt(Xml.items(anchor, corner, name).get(0).getTextContent().strip()));
  }

  private static double length(Element anchor, String element, String attribute) {
    return Double.parseDouble(Xml.child(anchor, element).orElseThrow().getAttribute(attribute));
  }
}
