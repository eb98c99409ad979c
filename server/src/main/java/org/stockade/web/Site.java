package org.stockade.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.stockade.function.Catalogue;

/** The pages, scripts and templates that are packed in the jar. */
final class Site {
  private static final String CHARTS = "/META-INF/resources/webjars/uplot/1.6.30/dist/";
  private static final String GRID = "/META-INF/resources/webjars/tabulator-tables/6.3.1/dist/";
  private static final Pattern SAFE_NAME = Pattern.compile("(?:[\\w-]+/){0,2}[\\w-]+\\.\\w+");
  private static final String OWN_POLICY =
      "default-src 'self'; object-src 'none'; base-uri 'none'; form-action 'self'; frame-ancestors"
          + " 'none'";

  /** Microsoft is moving Office.js from the first to the second, and may redirect. */
  private static final String OFFICE_HOSTS =
      "https://appsforoffice.microsoft.com https://officeapis.public.onecdn.static.microsoft";

  /**
   * Office.js injects styles, and on the web it loads MicrosoftAjax, which uses eval. The web host
   * frames the pane from domains that Microsoft does not list, so no ancestors are named.
   */
  private static final String OFFICE_POLICY =
      "default-src 'self'; script-src 'self' 'unsafe-eval' "
          + OFFICE_HOSTS
          + " https://ajax.aspnetcdn.com; style-src 'self' 'unsafe-inline'; img-src 'self' data:;"
          + " connect-src 'self' "
          + OFFICE_HOSTS
          + "; frame-src"
          + " https://telemetryservice.firstpartyapps.oaspapps.com; object-src 'none'; base-uri"
          + " 'none'; form-action 'self'";

  private static final Map<String, String> TYPES =
      Map.of(
          "html", "text/html; charset=utf-8",
          "js", "text/javascript; charset=utf-8",
          "css", "text/css; charset=utf-8",
          "xml", "application/xml; charset=utf-8",
          "json", Exchange.JSON,
          "png", "image/png",
          "csv", "text/csv",
          "xls", "application/vnd.ms-excel",
          "xlsm", "application/vnd.ms-excel.sheet.macroEnabled.12",
          "xlsx", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet");

  private final Catalogue catalogue;
  private final HelpPages help;
  private final CalcRoutes calc;
  private final Supplier<String> base;

  Site(Catalogue catalogue, Supplier<String> base, CalcRoutes calc) {
    this.calc = calc;
    this.catalogue = catalogue;
    this.help = new HelpPages(catalogue);
    this.base = base;
  }

  /** What Excel on the web fetches from its own origin. None of it is private. */
  static boolean isPublic(String path) {
    return path.equals("/functions.json")
        || path.equals("/manifest.xml")
        || path.startsWith("/js/")
        || path.startsWith("/icons/");
  }

  static String typeOf(String name) {
    return TYPES.getOrDefault(
        name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT),
        "application/octet-stream");
  }

  static Optional<byte[]> resource(String name) {
    return SAFE_NAME.matcher(name).matches()
        ? load("/org/stockade/site/" + name)
        : Optional.empty();
  }

  void serve(Exchange exchange) throws IOException {
    String path = exchange.path();
    boolean isHelp = path.equals("/help") || path.startsWith("/help/");
    byte[] content =
        (isHelp ? help.page(path.replaceFirst("^/help/?", "")).map(Site::bytes) : content(path))
            .orElseThrow(() -> new Refusal(404, "There is no such page; start from /"));
    if (isPublic(path)) {
      exchange.setHeader("Access-Control-Allow-Origin", "*");
    }
    exchange.setHeader(
        "Content-Security-Policy", path.equals("/taskpane.html") ? OFFICE_POLICY : OWN_POLICY);
    exchange.setHeader(
        "Cache-Control", path.startsWith("/icons/") ? "public, max-age=86400" : "no-cache");
    exchange.send(200, typeOf(isHelp || path.equals("/") ? ".html" : path), content);
  }

  private Optional<byte[]> content(String path) {
    return switch (path) {
      case "/" -> resource("index.html");
      case "/favicon.ico" -> resource("icons/icon-32.png");
      case "/help.html" -> Optional.empty();
      case "/manifest.xml" -> Optional.of(bytes(Metadata.manifest(catalogue, base.get())));
      case "/functions.json" ->
          Optional.of(bytes(Metadata.functionsJson(catalogue, base.get()).toString()));
      case "/js/catalogue.js" ->
          Optional.of(
              bytes("export const { functions } = " + Metadata.describe(catalogue) + ";\n"));
      case "/js/uplot.js" -> load(CHARTS + "uPlot.esm.js");
      case "/uplot.css" -> load(CHARTS + "uPlot.min.css");
      case "/js/tabulator.js" -> load(GRID + "js/tabulator_esm.min.js");
      case "/tabulator.css" -> load(GRID + "css/tabulator_simple.min.css");
      default -> resource(path.substring(1)).or(() -> calc.file(path));
    };
  }

  private static byte[] bytes(String text) {
    return text.getBytes(UTF_8);
  }

  private static Optional<byte[]> load(String resource) {
    try (InputStream in = Site.class.getResourceAsStream(resource)) {
      return in == null ? Optional.empty() : Optional.of(in.readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
