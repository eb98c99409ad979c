package org.stockade.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.stockade.cell.Call;
import org.stockade.cell.Cell;
import org.stockade.cell.DateText;
import org.stockade.core.Words;
import org.stockade.function.Catalogue;
import org.stockade.function.SheetFunction;

/** The function reference, as the help pages that Excel links to. */
final class HelpPages {
  private final Catalogue catalogue;
  private final Map<String, String> pages = new ConcurrentHashMap<>();

  HelpPages(Catalogue catalogue) {
    this.catalogue = catalogue;
  }

  /** The index for an empty name. */
  Optional<String> page(String name) {
    if (name.isEmpty()) {
      String items =
          catalogue.functions().stream()
              .map(
                  f ->
                      "<dt><a href=\"/help/"
                          + f.name()
                          + "\">"
                          + f.name()
                          + "</a></dt>"
                          + Html.tag("dd", f.help()))
              .collect(Collectors.joining("\n"));
      return Optional.of(frame("Functions", "<dl>" + items + "</dl>"));
    }
    return catalogue
        .find(name)
        .map(function -> pages.computeIfAbsent(function.name(), key -> frame(key, body(function))));
  }

  /** The example's result as rows of text, to four digits. */
  static List<List<String>> exampleRows(Catalogue catalogue, SheetFunction function) {
    Cell result = catalogue.evaluate(Call.parse(function.example()));
    List<List<Cell>> rows =
        result instanceof Cell.Range range ? range.rows() : List.of(List.of(result));
    return rows.stream().map(row -> row.stream().map(HelpPages::brief).toList()).toList();
  }

  static List<List<String>> argumentRows(SheetFunction function) {
    return function.parameters().stream()
        .map(p -> List.of(p.optional() ? "[" + p.name() + "]" : p.name(), p.help()))
        .toList();
  }

  private static String brief(Cell cell) {
    if (cell instanceof Cell.Numeric number) {
      return number.format() == Cell.Format.DATE
          ? DateText.date(number.value()).toString()
          : Words.brief(Math.abs(number.value()) < 1e-9 ? 0 : number.value());
    }
    return cell.text();
  }

  private String body(SheetFunction function) {
    return Html.tag("p", function.help())
        + Html.tag("pre", "=" + function.signature())
        + Html.table(List.of("Argument", "Meaning"), argumentRows(function))
        + Html.tag(
            "p",
            "Arguments in brackets may be left out. Where Excel uses decimal commas, put ; between"
                + " the arguments.")
        + Html.tag("h2", "Example")
        + Html.tag("pre", "=" + function.example())
        + Html.table(List.of(), exampleRows(catalogue, function));
  }

  private static String frame(String title, String body) {
    return new String(Site.resource("help.html").orElseThrow(), UTF_8)
        .replace("{{title}}", title)
        .replace("{{body}}", body);
  }
}
