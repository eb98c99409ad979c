package org.stockade.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stockade.Fixtures;

/** Runs each reference file as one evaluate request. */
class ReferenceTest {
  static List<JsonObject> cases(String name) {
    return Fixtures.resourceLines("reference/" + name + ".jsonl").stream()
        .map(line -> JsonParser.parseString(line).getAsJsonObject())
        .toList();
  }

  static JsonArray evaluate(String request) throws IOException {
    StringWriter reply = new StringWriter();
    Evaluation.write(
        new Evaluation(Fixtures.CATALOGUE, new ByteArrayInputStream(request.getBytes(UTF_8)))
            .solve(),
        reply);
    return JsonParser.parseString(reply.toString()).getAsJsonObject().getAsJsonArray("results");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "reorder",
        "backup",
        "eoqd",
        "base-stock",
        "bad-input",
        "phase-type",
        "stock-loss",
        "lead-time",
        "echelon",
        "seasonal"
      })
  void holds(String name) throws IOException {
    List<JsonObject> cases = cases(name);
    JsonArray results = evaluate("{\"calls\":" + cases + "}");
    assertThat(results).hasSameSizeAs(cases).isNotEmpty();
    for (int i = 0; i < cases.size(); i++) {
      check(cases.get(i), results.get(i).getAsJsonObject());
    }
  }

  @Test
  void ourPolicyIsNeverDearerThanThePrintedOneInBalciogluAndGurlersTables() throws IOException {
    List<JsonObject> printed =
        cases("phase-type").stream()
            .filter(row -> row.get("function").getAsString().equals("EOQD_COST"))
            .toList();
    assertThat(printed).hasSize(120);
    for (JsonObject row : printed) {
      List<JsonElement> item = row.getAsJsonArray("args").asList().subList(2, 8);
      JsonArray results =
          evaluate(
              "{\"calls\":[" + row + ",{\"function\":\"EOQD_POLICY\",\"args\":" + item + "}]}");
      double ours = labelled(results.get(1).getAsJsonObject().get("value"), "Annual cost");
      assertThat(ours)
          .as(row.toString())
          .isLessThanOrEqualTo(results.get(0).getAsJsonObject().get("value").getAsDouble());
    }
  }

  private static void check(JsonObject wanted, JsonObject result) {
    String context = wanted + " gave " + result;
    assertThat(result.has("error")).as(context).isEqualTo(wanted.has("error"));
    if (wanted.has("error")) {
      assertThat(result.getAsJsonObject("error").get("message").getAsString())
          .contains(wanted.get("error").getAsString());
    } else if (wanted.has("at_most")) {
      assertThat(result.get("value").getAsDouble())
          .as(context)
          .isBetween(wanted.get("at_least").getAsDouble(), wanted.get("at_most").getAsDouble());
    } else if (wanted.get("expect").isJsonObject()) {
      wanted
          .getAsJsonObject("expect")
          .asMap()
          .forEach(
              (label, value) ->
                  close(
                      labelled(result.get("value"), label), value.getAsDouble(), wanted, context));
    } else {
      close(result.get("value").getAsDouble(), wanted.get("expect").getAsDouble(), wanted, context);
    }
  }

  private static void close(double got, double want, JsonObject tolerances, String context) {
    ToDoubleFunction<String> tolerance =
        name -> tolerances.has(name) ? tolerances.get(name).getAsDouble() : 0;
    assertThat(got)
        .as(context)
        .isCloseTo(
            want,
            within(
                tolerance.applyAsDouble("abs") + tolerance.applyAsDouble("rel") * Math.abs(want)));
  }

  private static double labelled(JsonElement report, String label) {
    return report.getAsJsonArray().asList().stream()
        .map(JsonElement::getAsJsonArray)
        .filter(row -> row.get(0).getAsString().equals(label))
        .findFirst()
        .orElseThrow()
        .get(1)
        .getAsDouble();
  }
}
