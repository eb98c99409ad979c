package org.stockade.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonElement;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.stockade.cell.Call;
import org.stockade.cell.Cell;
import org.stockade.function.Catalogue;
import org.stockade.function.SheetFunction;

/** What Excel and the pages are told about the catalogue, and the add-in's manifest. */
public final class Metadata {
  /** The manifest in the source tree works as it stands, for the default port. */
  private static final String DEFAULT_BASE = "https://localhost:" + ServerConfig.DEFAULT_PORT;

  private Metadata() {}

  /** The addresses carry a version, since Excel may keep the old functions for a day. */
  public static String manifest(Catalogue catalogue, String base) {
    String version = Integer.toHexString(functionsJson(catalogue, "").toString().hashCode());
    return new String(Site.resource("manifest.xml").orElseThrow(), UTF_8)
        .replace(DEFAULT_BASE, Html.escape(base))
        .replace("?v=0", "?v=" + version);
  }

  /** Every argument is of type any, so that the server and not Excel judges it and says why. */
  static JsonElement functionsJson(Catalogue catalogue, String base) {
    List<Map<String, Object>> functions = new ArrayList<>();
    for (SheetFunction function : catalogue.functions()) {
      List<Map<String, Object>> parameters =
          function.parameters().stream()
              .map(
                  p ->
                      object(
                          "name",
                          p.name(),
                          "description",
                          p.help(),
                          "type",
                          "any",
                          "dimensionality",
                          p.range() ? "matrix" : "scalar",
                          "optional",
                          p.optional()))
              .toList();
      boolean spills = function.traits().contains(SheetFunction.Trait.SPILLS);
      functions.add(
          object(
              "id",
              function.name(),
              "name",
              function.name(),
              "description",
              function.help(),
              "helpUrl",
              base + "/help/" + function.name(),
              "parameters",
              parameters,
              "result",
              object(
                  "type",
                  spills ? "any" : "number",
                  "dimensionality",
                  spills ? "matrix" : "scalar"),
              "options",
              object("cancelable", true)));
    }
    return Exchange.GSON.toJsonTree(object("functions", functions));
  }

  static JsonElement describe(Catalogue catalogue) {
    List<Map<String, Object>> functions = new ArrayList<>();
    for (SheetFunction function : catalogue.functions()) {
      List<String> exampleValues =
          Call.parse(function.example()).arguments().stream().map(Metadata::asTyped).toList();
      functions.add(
          object(
              "name",
              function.name(),
              "help",
              function.help(),
              "parameters",
              function.parameters(),
              "example",
              function.example(),
              "exampleValues",
              exampleValues,
              "spills",
              function.traits().contains(SheetFunction.Trait.SPILLS),
              "slow",
              function.traits().contains(SheetFunction.Trait.SLOW)));
    }
    return Exchange.GSON.toJsonTree(object("functions", functions));
  }

  /** A range is typed in a form as it would be in a formula. */
  private static String asTyped(Cell cell) {
    if (cell instanceof Cell.Range range) {
      return range.rows().stream()
          .map(
              row ->
                  row.stream()
                      .map(c -> c instanceof Cell.Numeric ? c.text() : '"' + c.text() + '"')
                      .collect(Collectors.joining(",")))
          .collect(Collectors.joining(";", "{", "}"));
    }
    return cell.text();
  }

  private static Map<String, Object> object(Object... namesAndValues) {
    Map<String, Object> object = new LinkedHashMap<>();
    for (int i = 0; i < namesAndValues.length; i += 2) {
      object.put((String) namesAndValues[i], namesAndValues[i + 1]);
    }
    return object;
  }
}
