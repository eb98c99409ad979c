package org.stockade.workbook.xlsx;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.stockade.workbook.format.Unreadable;
import org.stockade.workbook.xml.Xml;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** Which parts of a package are the workbook, its sheets, its strings and its styles. */
record XlsxIndex(
    String workbookPart,
    List<Tab> tabs,
    List<XlsxPackage.Link> links,
    boolean counts1904,
    boolean savesZeros) {
  /** A sheet in the order of the tabs. Chart and macro sheets have no cells to read. */
  record Tab(String name, String part, boolean hasCells) {}

  static XlsxIndex of(XlsxPackage parts) throws IOException {
    if (parts.has("mimetype") && parts.has("content.xml")) {
      throw Unreadable.openDocument();
    }
    String part =
        parts.links("").stream()
            .filter(link -> link.kind().equals("officeDocument"))
            .findFirst()
            .orElseThrow(Unreadable::damaged)
            .part();
    if (part.endsWith(".bin")) {
      throw Unreadable.unsupported("a binary (.xlsb) workbook");
    }
    Element workbook = parts.document(part).getDocumentElement();
    List<XlsxPackage.Link> links = parts.links(part);
    List<Tab> tabs = new ArrayList<>();
    for (Element sheet : Xml.items(workbook, "sheets", "sheet")) {
      String id = linkAttribute(sheet).getNodeValue();
      Optional<XlsxPackage.Link> link =
          links.stream().filter(candidate -> candidate.id().equals(id)).findFirst();
      tabs.add(
          new Tab(
              Xml.unescape(sheet.getAttribute("name")),
              link.map(XlsxPackage.Link::part).orElse(""),
              link.filter(found -> found.kind().equals("worksheet")).isPresent()));
    }
    if (tabs.isEmpty()) {
      throw Unreadable.damaged();
    }
    return new XlsxIndex(
        part,
        tabs,
        links,
        Xml.child(workbook, "workbookPr")
            .filter(properties -> Xml.isTrue(properties.getAttribute("date1904")))
            .isPresent(),
        Xml.child(workbook, "calcPr").filter(XlsxIndex::marksALibraryThatSavesZeros).isPresent());
  }

  /**
   * XlsxWriter and PhpSpreadsheet save 0 for a formula that they have not calculated. Excel 2007
   * has the first one's id, but does not ask to calculate on opening.
   */
  static boolean marksALibraryThatSavesZeros(Element calculation) {
    return Xml.isTrue(calculation.getAttribute("fullCalcOnLoad"))
        && Set.of("124519", "999999").contains(calculation.getAttribute("calcId"));
  }

  /** A sheet's r:id, whose namespace differs in Strict OOXML. */
  static Node linkAttribute(Element sheet) {
    return IntStream.range(0, sheet.getAttributes().getLength())
        .mapToObj(sheet.getAttributes()::item)
        .filter(
            attribute ->
                "id".equals(attribute.getLocalName()) && attribute.getNamespaceURI() != null)
        .findFirst()
        .orElseThrow(Unreadable::damaged);
  }

  Optional<String> part(String kind) {
    return links.stream()
        .filter(link -> link.kind().equals(kind))
        .map(XlsxPackage.Link::part)
        .findFirst();
  }
}
