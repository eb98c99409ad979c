package org.stockade.workbook.formula;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.poi.xssf.usermodel.XSSFTable;
import org.stockade.table.Area;
import org.stockade.workbook.format.References;
import org.stockade.workbook.xml.Xml;

/** The cells that a structured reference such as Items[[#This Row],[Demand]] stands for. */
final class TableReference {
  private static final Pattern PART = Pattern.compile("\\[((?:'.|[^\\[\\]])*+)\\]");

  private TableReference() {}

  /** With its header and totals. Where a column is not known, all are taken. */
  static Area area(XSSFTable table, String brackets, int formulaRow) {
    Area whole = References.area(table.getCTTable().getRef());
    List<String> parts = PART.matcher(brackets).results().map(part -> part.group(1)).toList();
    List<String> names =
        table.getColumns().stream().map(column -> Xml.unescape(column.getName())).toList();
    IntSummaryStatistics columns =
        parts.stream()
            .filter(part -> !part.startsWith("#"))
            .mapToInt(part -> names.indexOf(part.replaceAll("'(.)", "$1")))
            .summaryStatistics();
    boolean named = columns.getCount() > 0 && columns.getMin() >= 0;
    boolean thisRow = parts.contains("#This Row");
    return new Area(
        thisRow ? formulaRow : whole.top(),
        named ? whole.left() + columns.getMin() : whole.left(),
        thisRow ? formulaRow : whole.bottom(),
        named ? whole.left() + columns.getMax() : whole.right());
  }
}
