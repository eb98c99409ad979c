package org.stockade.table.whole;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.poi.xssf.usermodel.XSSFChart;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stockade.table.Answer;
import org.stockade.workbook.Books;
import org.stockade.workbook.Filled;

/** One goal for the list, and the replay of its history, through fill. */
class WholeListFillTest {
  private static final String[] ITEMS = {
    "sku|Demand per month|Demand sd|lead_time_days|Unit cost|order_cost|Carrying rate|Reorder"
        + " point|Order quantity",
    "Cheap|900|300|20|1|30|0.25|700|1500",
    "Middling|120|60|30|15|30|0.25|130|150",
    "Dear|10|9|45|400|30|0.25|25|5"
  };
  private static final double[] DEMAND = {900, 120, 10};
  private static final double[] PRICE = {1, 15, 400};
  private static final String[] TERMS = {
    "set target=95%", "set order_cost=20", "set holding_cost=2", "set unit_cost=8", "set replay=yes"
  };

  @TempDir Path folder;

  private Filled fill(String... flags) throws IOException {
    return Books.xlsx().sheet("Items", ITEMS).fill(folder, flags);
  }

  private static double sum(Filled filled, String header, double[] weights) throws IOException {
    double sum = 0;
    for (int row = 0; row < weights.length; row++) {
      sum += weights[row] * filled.number(header, row);
    }
    return sum;
  }

  private static double stockAt(Filled filled, String policy) throws IOException {
    return Double.parseDouble(
        filled
            .column("Policy frontier", "Stock value")
            .get(filled.column("Policy frontier", "Policy").indexOf(policy)));
  }

  @Test
  void theRowsAddUpToTheOverallFillRateWithLessStockThanOneRateForAll() throws IOException {
    Filled filled = fill("set overall_fill_rate=98%");
    assertThat(sum(filled, "Policy fill rate", DEMAND) / 1030).isBetween(0.98, 0.982);
    assertThat(stockAt(filled, "advised"))
        .isCloseTo(sum(filled, "Policy average stock", PRICE), within(1e-6));
    assertThat(stockAt(filled, "advised")).isLessThan(stockAt(filled, "one fill rate for all"));
    assertThat(filled.column("Policy frontier", "Policy")).contains("frontier", "present");
    assertThat(filled.summary().warnings()).isEmpty();

    Filled byValue = fill("set overall_fill_rate=98%", "set fill_weight=value");
    assertThat(sum(byValue, "Policy fill rate", new double[] {900, 1800, 4000}) / 6700)
        .isBetween(0.98, 0.985);
  }

  @Test
  void aBudgetIsKeptAndOneThatCannotBeIsRefusedWithTheNearest() throws IOException {
    assertThat(sum(fill("set stock_budget=9000"), "Policy average stock", PRICE))
        .isBetween(8500.0, 9000.0);
    Filled refused = fill("set stock_budget=900", "set target=95%");
    assertThat(refused.exitCode()).isEqualTo(2);
    Answer nearest = refused.summary().tables().get(0).questions().get(0).answers().get(0);
    Filled met = fill("set " + nearest.name() + "=" + nearest.value(), "set target=95%");
    assertThat(met.column("Policy service level"))
        .allMatch(level -> Double.parseDouble(level) >= 0.95 - 1e-9);
    assertThatThrownBy(() -> fill("set stock_budget=9000", "set overall_fill_rate=98%"))
        .hasMessageContaining("remove one");
  }

  @Test
  void aGoalGivenAsAFlagReplacesTheSheetsServiceLevel() throws IOException {
    Filled filled =
        Books.xlsx()
            .sheet("Items", ITEMS)
            .sheet("Settings", "Service level|0.99")
            .fill(folder, "set overall_fill_rate=90%");
    assertThat(sum(filled, "Policy fill rate", DEMAND) / 1030).isBetween(0.90, 0.91);
    assertThat(filled.summary().headlines().toString()).contains("replaces the service level");
  }

  @Test
  void aServiceLevelGivenAsAFlagReplacesTheSheetsGoal() throws IOException {
    Filled filled =
        Books.xlsx()
            .sheet("Items", ITEMS)
            .sheet("Settings", "Overall fill rate|0.999")
            .fill(folder, "set target=80%");
    assertThat(filled.number("Policy service level", 0)).isBetween(0.8, 0.81);
    assertThat(filled.summary().headlines().toString()).contains("replaces the goal");
  }

  @Test
  void theChartPointsAtTheFrontierAfterEachFill() throws IOException {
    Filled first = fill("set overall_fill_rate=98%");
    for (Filled filled : List.of(first, Filled.of(first.file(), "set stock_budget=9000"))) {
      try (XSSFWorkbook workbook = (XSSFWorkbook) filled.open()) {
        List<XSSFChart> charts =
            workbook.getSheet("Policy frontier").getDrawingPatriarch().getCharts();
        assertThat(charts).hasSize(1);
        var advised =
            charts
                .get(0)
                .getCTChart()
                .getPlotArea()
                .getScatterChartArray(0)
                .getSerArray(1)
                .getXVal()
                .getNumRef();
        assertThat(advised.getF())
            .isEqualTo(
                "'Policy frontier'!$B$"
                    + (filled.column("Policy frontier", "Policy").indexOf("advised") + 2));
        assertThat(Double.parseDouble(advised.getNumCache().getPtArray(0).getV()))
            .isEqualTo(stockAt(filled, "advised"));
      }
    }
  }

  private static String[] sales(int weeks) {
    RandomGenerator random = new SplittableRandom(5);
    return IntStream.rangeClosed(0, 6)
        .mapToObj(
            item ->
                IntStream.range(0, weeks)
                    .mapToObj(
                        week ->
                            item == 0
                                ? LocalDate.of(2024, 1, 1).plusWeeks(week).toString()
                                : "" + random.nextInt(20 * item))
                    .collect(Collectors.joining("|", item == 0 ? "sku|" : "P" + item + "|", "")))
        .toArray(String[]::new);
  }

  private Filled replay(int weeks, String[] orders) throws IOException {
    String[] items =
        IntStream.rangeClosed(0, 6)
            .mapToObj(
                item ->
                    item == 0
                        ? "sku|Supplier|lead_time_days|Reorder point|Order quantity"
                        : "P" + item + "|Acme|14|" + 20 * item + "|80")
            .toArray(String[]::new);
    Books book = Books.xlsx().sheet("Items", items).sheet("Demand", sales(weeks));
    return (orders.length == 0 ? book : book.sheet("Deliveries", orders)).fill(folder, TERMS);
  }

  @Test
  void aReplayComparesThreeMethodsAndATooShortHistorySaysSo() throws IOException {
    Filled filled = replay(104, new String[0]);
    assertThat(filled.column("Policy replay", "Method"))
        .startsWith("Our advice", "Textbook formula", "Present policy");
    List<Double> achieved =
        filled.column("Policy replay", "Fill rate achieved").stream()
            .limit(3)
            .map(Double::valueOf)
            .toList();
    // The present reorder points hold no safety stock.
    assertThat(achieved.get(0)).isGreaterThan(0.97).isGreaterThan(achieved.get(2));

    Filled tooShort = replay(4, new String[0]);
    assertThat(tooShort.exitCode()).isZero();
    assertThat(tooShort.summary().headlines().toString()).contains("There is no replay");
  }

  @Test
  void ordersAfterTheCutChangeTodaysAdviceButNotTheReplay() throws IOException {
    IntFunction<String[]> orders =
        lateAfterTheCut ->
            IntStream.rangeClosed(0, 24)
                .mapToObj(
                    month -> {
                      LocalDate placed = LocalDate.of(2023, 12, 5).plusMonths(month);
                      return month == 0
                          ? "Supplier|Order date|Due date|Received date"
                          : "Acme|"
                              + placed
                              + "|"
                              + placed.plusDays(14)
                              + "|"
                              + placed.plusDays(
                                  14 + month % 3 + (month > 18 ? lateAfterTheCut : 0));
                    })
                .toArray(String[]::new);
    Filled calm = replay(104, orders.apply(0));
    double calmPoint = calm.number("Policy reorder point", 5);
    List<List<String>> calmReplay = calm.rows("Policy replay");
    Filled late = replay(104, orders.apply(12));
    assertThat(late.number("Policy reorder point", 5)).isGreaterThan(calmPoint);
    assertThat(late.rows("Policy replay")).isEqualTo(calmReplay);
  }
}
