package org.stockade.web;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.jetty.util.StringUtil;

/** Text for a page. */
final class Html {
  private Html() {}

  static String escape(String text) {
    return StringUtil.sanitizeXmlString(text);
  }

  static String tag(String name, String text) {
    return "<" + name + ">" + escape(text) + "</" + name + ">";
  }

  static String table(List<String> header, List<List<String>> rows) {
    String head =
        header.isEmpty()
            ? ""
            : header.stream()
                .map(text -> tag("th", text))
                .collect(Collectors.joining("", "<tr>", "</tr>"));
    return rows.stream()
        .map(
            row ->
                row.stream()
                    .map(text -> tag("td", text))
                    .collect(Collectors.joining("", "<tr>", "</tr>")))
        .collect(
            Collectors.joining(
                "\n", "<div class=\"scroll\" tabindex=\"0\"><table>" + head, "</table></div>"));
  }
}
