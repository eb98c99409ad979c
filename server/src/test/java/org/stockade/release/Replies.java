package org.stockade.release;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.stockade.Fixtures;
import org.stockade.web.Client;
import org.stockade.web.ServerConfig;
import org.stockade.web.Setup;
import org.stockade.web.WebServer;

/** What a server answers to the released requests: statuses, headers, and JSON fields by type. */
public final class Replies {
  private static final String CALLS =
      """
      {"calls": [{"function": "EOQD_Q", "args": [3000, 300, 5, 50, 182.5, 18.25]},
                 {"function": "EOQD_POLICY", "args": [3000, 300, 5, 50, 182.5, 18.25]},
                 {"function": "BASESTOCK_SIMULATE", "args": [24, 20, 1, 4, 0.9]},
                 {"function": "EOQD_Q", "args": [-1]}]}
      """;

  private static final class NoSetup implements Setup {
    @Override
    public Object status() {
      return Map.of();
    }

    @Override
    public List<String> perform(String action) {
      return List.of(action);
    }
  }

  private final SortedSet<String> lines = new TreeSet<>();
  private final Client client;

  private Replies(Client client) {
    this.client = client;
  }

  /** Prints the listing of the server that is on the class path. */
  public static void main(String[] args) throws IOException {
    observe().forEach(System.out::println);
  }

  static SortedSet<String> observe() throws IOException {
    ServerConfig config =
        new ServerConfig(
            ServerConfig.LOOPBACK,
            0,
            Optional.empty(),
            OptionalInt.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.of(new NoSetup()));
    try (WebServer server = WebServer.start(Fixtures.CATALOGUE, config)) {
      Replies replies = new Replies(Client.of(server.address()));
      replies.getPages();
      replies.postCalls();
      replies.postFiles();
      return replies.lines;
    }
  }

  private void getPages() throws IOException {
    String installed = Files.readString(ReleasedFilesTest.FILES.resolve("manifest.xml"));
    Pattern.compile("https://localhost:8750([^\"]+)")
        .matcher(installed)
        .results()
        .forEach(address -> note(address.group(1), client.get(address.group(1))));
    for (String path :
        "/ /health /manifest.xml /help/EOQD_Q /api/v1/functions /api/v1/setup /api/v1/none"
            .split(" ", -1)) {
      note(path, client.get(path));
    }
    for (String name :
        "base-stock batch distributor-retailer order-quantity seasonal-plan textbook-items"
            .split(" ", -1)) {
      note("template " + name, client.get("/templates/" + name + ".xlsx"));
    }
  }

  private void postCalls() {
    note("evaluate", client.evaluate(CALLS));
    note("evaluate, malformed", client.evaluate("["));
    for (String route :
        List.of(
            "path", "setup/install", "setup/install-at-login", "setup/uninstall", "setup/stop")) {
      note(route, post(route, CALLS.getBytes(UTF_8), "Accept", "*/*"));
    }
  }

  private void postFiles() throws IOException {
    byte[] workbook = Files.readAllBytes(ReleasedFilesTest.FILES.resolve("models-filled.xlsx"));
    byte[] unclear =
        "sku,Zork,order_cost,holding_cost,shortage_cost,uptime_days\nA,3000,300,5,50,182.5\n"
            .getBytes(UTF_8);
    note("fill", client.upload("a.xlsx", workbook, "freeze", "true"));
    note("fill, check", client.upload("a.xlsx", workbook, "check", "true"));
    note("fill, sheet", client.upload("a.xlsx", workbook, "sheet", "echelon"));
    note("fill, unclear", client.upload("a.csv", unclear));
    note(
        "fill, answered",
        client.upload("a.csv", unclear, "map", "Zork=annual_demand", "set", "outage_days=18"));
    note(
        "fill, events",
        post(
            "fill",
            Client.form("a.csv", (Fixtures.HEADER + "\nA," + Fixtures.ITEM).getBytes(UTF_8)),
            "Content-Type",
            "multipart/form-data; boundary=EDGE",
            "Accept",
            "application/x-ndjson"));
  }

  private HttpResponse<String> post(String route, byte[] body, String... headers) {
    return client.send(
        client
            .request("/api/v1/" + route, headers)
            .POST(HttpRequest.BodyPublishers.ofByteArray(body))
            .build());
  }

  private void note(String request, HttpResponse<String> reply) {
    String type = reply.headers().firstValue("Content-Type").orElse("");
    lines.add(request + ": " + reply.statusCode() + " " + type);
    for (String header : List.of("Stockade-Exit-Code", "Content-Disposition")) {
      reply
          .headers()
          .firstValue(header)
          .ifPresent(value -> lines.add(request + ": " + header + " " + value));
    }
    if (type.contains("ndjson")) {
      // Whether a quick fill reports its stage is a matter of timing.
      reply
          .body()
          .lines()
          .filter(line -> !line.contains("\"fraction\""))
          .forEach(line -> noteFields(request + ": ", JsonParser.parseString(line)));
    } else if (type.contains("json")) {
      noteFields(request + ": ", JsonParser.parseString(reply.body()));
    }
  }

  private void noteFields(String path, JsonElement value) {
    if (value.isJsonObject()) {
      // The keys under "models" are data: a row may take another model in a later release.
      value
          .getAsJsonObject()
          .asMap()
          .forEach(
              (name, field) ->
                  noteFields(path + "." + (path.endsWith(".models") ? "*" : name), field));
    } else if (value.isJsonArray()) {
      lines.add(path + " array");
      value.getAsJsonArray().forEach(element -> noteFields(path + "[]", element));
    } else if (value.isJsonPrimitive()) {
      var primitive = value.getAsJsonPrimitive();
      lines.add(
          path + (primitive.isString() ? " text" : primitive.isNumber() ? " number" : " boolean"));
    }
  }
}
