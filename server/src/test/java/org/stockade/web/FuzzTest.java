package org.stockade.web;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stockade.Fixtures;
import org.stockade.cell.Call;
import org.stockade.cell.Cell;
import org.stockade.cell.DateText;
import org.stockade.cell.NumberText;
import org.stockade.core.Deadline;
import org.stockade.core.InputException;
import org.stockade.function.SheetFunction;
import org.stockade.table.FillOptions;
import org.stockade.table.Filling;
import org.stockade.workbook.Filled;
import org.stockade.workbook.Filler;
import org.stockade.workbook.Scratch;

/** Mangled input gets an answer or a clear refusal: never a hang, a crash or a NaN. */
class FuzzTest {
  private static final int ROUNDS = Integer.getInteger("fuzz", 1);
  private static final List<String> PIECES =
      List.of(
          "(", ")", "[", "]", "{", "}", ",", ";", ":", "\"", "\n", "\r", "\t", ".", "-", "e9",
          "e-9", "0", "1", "99999", "1e308", "%", " ", "\u00a0", "\\", "/", "null", "none",
          "\ud800", "\0", "é", "total", "days", "=");
  private static final List<String> EXTREMES =
      List.of(
          "0",
          "1",
          "-1",
          "1e-12",
          "1e-6",
          "0.001",
          "0.5",
          "0.999999",
          "2",
          "1000",
          "1e6",
          "1e9",
          "1e12",
          "1e15",
          "1e308",
          "\"none\"",
          "",
          "{0,0}",
          "{1,1e12}",
          "\"constant(0)\"",
          "\"constant(7)\"",
          "\"gamma(1,90)\"",
          "\"fit(1e-6,1e-4)\"",
          "\"hyper(1,1e-9,1e9)\"",
          "\"sine(1,0.5)\"",
          "\"weights(0,0,1)\"",
          "\"lumpy(1e9,1e-6)\"");

  private final RandomGenerator random = new SplittableRandom(8L * ROUNDS);

  @TempDir Path folder;

  private String mangled(String text) {
    StringBuilder result = new StringBuilder(text);
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      int at = random.nextInt(result.length() + 1);
      result.replace(
          at,
          Math.min(result.length(), at + random.nextInt(4)),
          random.nextInt(4) == 0 ? "" : PIECES.get(random.nextInt(PIECES.size())));
    }
    return result.toString();
  }

  /** A short limit stands in for the real one: what matters is that the call heeds it. */
  private static void answersOrRefuses(Call call) {
    Cell result =
        Deadline.current()
            .limitedTo(Duration.ofMillis(40))
            .run(() -> Fixtures.CATALOGUE.evaluate(call));
    assertThat(result.toString())
        .as(call.toString())
        .doesNotContain("Stockade failed", "value=NaN", "Infinity,");
  }

  @Test
  void formulasAndDistributionText() {
    List<String> examples =
        new ArrayList<>(
            Fixtures.CATALOGUE.functions().stream()
                .filter(function -> !function.traits().contains(SheetFunction.Trait.SLOW))
                .map(SheetFunction::example)
                .toList());
    Stream.of(
            "erlang(3, 20)",
            "coxian(0.3; 5; 50)",
            "fit(18, 30)",
            "phasetype([1, 0], [[-0.1, 0.1], [0, -0.2]])")
        .forEach(text -> examples.add("EOQD_POLICY(9,9,9,9,9,\"" + text + "\")"));
    Stream.of("negbin(5, 4)", "beta(2, 3, 20)", "uniform(2, 9)", "pmf(0:0.7, 10:0.3)")
        .forEach(text -> examples.add("BASESTOCK_POLICY(\"" + text + "\",1,9,0.9)"));
    for (int i = 0; i < 6000 * ROUNDS; i++) {
      String formula = mangled(examples.get(i % examples.size()));
      Call call;
      try {
        call = Call.parse(formula);
      } catch (InputException refusal) {
        assertThat(refusal).hasMessageMatching("(?s)(Cannot read|the rows|a range).*");
        continue;
      }
      answersOrRefuses(call);
    }
  }

  @Test
  void formulasInAWorkbook() throws IOException {
    List<String> samples =
        List.of(
            "SUM('My data'!$A$1:A3,'My data'!B:B,Rate)*1000",
            "_xlfn.LET(_xlpm.x,Parts[[#This Row],[Per ''month]],_xlpm.x)",
            "SUMPRODUCT(ROUND(OFFSET('My data'!A1,0,0,3),0),{1;2;3})",
            "IFERROR(INDEX([1]Prices!A:B,2,0),\"none\")+#REF!",
            "_xldudf_BASESTOCK('My data'!A1:A3,1,9,0.9)");
    Path file = folder.resolve("formulas.xlsx");
    try (XSSFWorkbook workbook = new XSSFWorkbook();
        OutputStream out = Files.newOutputStream(file)) {
      XSSFSheet sheet = workbook.createSheet("Calls");
      workbook.createSheet("My data").createRow(0).createCell(0).setCellValue(3);
      for (int i = 0; i < 600 * ROUNDS; i++) {
        XSSFRow row = sheet.createRow(i);
        List<String> formulas =
            List.of(
                mangled(samples.get(i % samples.size())),
                "_xldudf_EOQD_Q(A" + (i + 1) + ",300,5,50,182.5,18.25)");
        for (int column = 0; column < 2; column++) {
          var xml = row.createCell(column).getCTCell();
          xml.addNewF().setStringValue(formulas.get(column));
          xml.setV("3000");
        }
      }
      workbook.write(out);
    }
    Filled filled = Filled.of(file);
    assertThat(filled.summary().warnings()).allMatch(note -> note.startsWith("Formula in "));
    assertThat(filled.rows("Calls").stream().map(row -> row.get(1)))
        .allMatch(value -> value.equals("#ERROR") || Double.isFinite(Double.parseDouble(value)))
        .anyMatch(value -> value.startsWith("747.863"));
  }

  @Test
  void extremeArguments() {
    for (int i = 0; i < 30 * ROUNDS; i++) {
      for (SheetFunction function : Fixtures.CATALOGUE.functions()) {
        List<Cell> arguments = new ArrayList<>(Call.parse(function.example()).arguments());
        arguments.addAll(
            Collections.nCopies(function.parameters().size() - arguments.size(), Cell.BLANK));
        for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
          int at = random.nextInt(arguments.size());
          List<String> choices =
              function.parameters().get(at).choices().isEmpty()
                  ? EXTREMES
                  : function.parameters().get(at).choices();
          arguments.set(
              at,
              Call.parse("F(" + choices.get(random.nextInt(choices.size())) + ",)")
                  .arguments()
                  .get(0));
        }
        answersOrRefuses(new Call(function.name(), arguments));
      }
    }
  }

  @Test
  void numbersAndDates() {
    List<String> samples =
        List.of(
            "$1,200.50",
            "1.200,5 €",
            "(12e3)",
            "18 days",
            "2024-03-01",
            "2-Jun-06",
            "11/13/06 10:30",
            "March 3rd, 2024");
    for (int i = 0; i < 40_000 * ROUNDS; i++) {
      String text = mangled(samples.get(i % samples.size()));
      NumberText.parse(text)
          .ifPresent(number -> assertThat(number.value(NumberText.Mark.POINT)).as(text).isFinite());
      DateText.parse(text)
          .ifPresent(
              date ->
                  assertThat(Double.isFinite(date.dayFirst()) || Double.isFinite(date.monthFirst()))
                      .as(text)
                      .isTrue());
    }
  }

  @Test
  void requestBodies() throws IOException {
    String body =
        "{\"calls\":[{\"function\":\"BASESTOCK\",\"args\":[[[1,2],[null,true]],1,20,0.9]},{\"function\":\"EOQD_Q\",\"args\":["
            + Fixtures.ITEM
            + "]}]}";
    for (int i = 0; i < 3000 * ROUNDS; i++) {
      String request = i == 0 ? "{\"calls\":[{\"args\":" + "[".repeat(100_000) : mangled(body);
      try {
        assertThat(ReferenceTest.evaluate(request).toString())
            .as(request)
            .doesNotContain("Stockade failed");
      } catch (Refusal refusal) {
        assertThat(refusal.status).isEqualTo(400);
      }
    }
  }

  @Test
  void delimitedFiles() throws IOException {
    List<String> samples =
        List.of(
            Fixtures.HEADER
                + ",MOQ\nA,"
                + Fixtures.ITEM
                + ",800\n\"B, b\",\"1,200.5\",300,5,50,182.5,3 weeks,\n",
"""
sep=;\r
Plan\r
Item;Demand per week;Unit cost;Carrying rate;Service level;Reliability\r
A;20,5;9;25%;95%;0,9\r
""",
            "Vendor,Due,Received\nA,1/13/24,2-Feb-24\nA,2024-05-01,\n",
            "part,2024-01,2024-02,2024-03\n7,0,,3\n");
    for (int i = 0; i < 800 * ROUNDS; i++) {
      String text = mangled(samples.get(i % samples.size()));
      Path file =
          Files.write(
              folder.resolve("in.csv"),
              text.getBytes(List.of(UTF_8, ISO_8859_1, UTF_16LE).get(i % 3)));
      try (Scratch scratch = new Scratch()) {
        Filler.Outcome outcome =
            Filler.run(
                new Filler.Job(Filler.Source.of(file), List.of(), FillOptions.NONE, false, false),
                scratch,
                Filling.Progress.NONE);
        assertThat(outcome.summary().toString()).as(text).doesNotContain("Stockade failed", "NaN");
      } catch (InputException refusal) {
        assertThat(refusal.getMessage()).as(text).containsPattern("[;.] \\w");
      } catch (RuntimeException crash) {
        throw new AssertionError(text, crash);
      }
    }
  }
}
