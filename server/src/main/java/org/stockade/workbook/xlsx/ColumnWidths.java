package org.stockade.workbook.xlsx;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.stockade.workbook.xml.Xml;
import org.stockade.workbook.xml.XmlOutput;

/** A sheet's ranges of columns. They may not overlap, so each new width is cut out of its range. */
final class ColumnWidths {
  private final List<Map<String, String>> ranges = new ArrayList<>();
  private String usual = "9.14";

  void add(Map<String, String> range) {
    ranges.add(range);
  }

  /** From the attributes of sheetFormatPr. */
  void setUsual(Map<String, String> format) {
    usual = format.getOrDefault("defaultColWidth", usual);
  }

  /** In characters, by column from 0. */
  double of(int column) {
    Map<String, String> range = holding(column + 1);
    return Xml.isTrue(range.get("hidden"))
        ? 0
        : Double.parseDouble(range.getOrDefault("width", usual));
  }

  /** Writes the ranges with the new widths, which are by column from 0. */
  void write(Map<Integer, Integer> widths, XmlOutput out) throws IOException {
    widths.forEach((column, width) -> setWidth(column + 1, width));
    if (!ranges.isEmpty()) {
      ranges.sort(Comparator.comparingInt(range -> bound(range, "min")));
      out.open("cols").raw(">");
      for (Map<String, String> range : ranges) {
        out.open("col", range).raw("/>");
      }
      out.end("cols");
    }
  }

  private Map<String, String> holding(int number) {
    return ranges.stream()
        .filter(range -> bound(range, "min") <= number && number <= bound(range, "max"))
        .findFirst()
        .orElse(Map.of());
  }

  private void setWidth(int number, int width) {
    Map<String, String> holder = holding(number);
    if (ranges.remove(holder)) {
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
      ranges.add(range);
    }
  }

  private static int bound(Map<String, String> range, String end) {
    return Integer.parseInt(range.getOrDefault(end, "0"));
  }
}
