package org.stockade.table.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.stockade.Fixtures.HEADER;
import static org.stockade.Fixtures.ITEM;
import static org.stockade.Fixtures.number;
import static org.stockade.Fixtures.report;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stockade.Fixtures;
import org.stockade.core.Words;
import org.stockade.workbook.Books;
import org.stockade.workbook.Filled;

/** Each model through fill gives what its function gives. */
class RowModelsTest {
  @TempDir Path folder;

  private Filled csv(String text, String... flags) throws IOException {
    return Filled.csv(folder, text, flags);
  }

  @Test
  void theColumnsPresentChooseEachRowsModel() throws IOException {
    Filled filled =
        csv(
            HEADER
                + ",Outage"
                + " sd,losses_per_year,unit_cost,demand,backorder_cost,reliability,retailer_holding_cost,distributor_holding_cost,model\n"
                + ("A," + ITEM + ",40,,,,,,,,\n")
                + ("B," + ITEM + ",,0.1,20,,,,,,\n")
                +
"""
C,,,1,,,,,,,20,20,0.9,,,
D,,,,,,,,,,10,20,0.85,1,0.5,
"""
                + ("E," + ITEM + ",,0.1,20,,,,,,EOQD\n")
                + ("F," + ITEM + ",,,,,,,,,magic\n"));
    assertThat(filled.summary().tables().get(0).models())
        .containsOnlyKeys("eoqd", "stockloss", "basestock", "echelon");
    assertThat(filled.number("Policy reorder point", 0))
        .isEqualTo(number("EOQD_R(3000,300,5,50,182.5,fit(18.25,40))"));
    assertThat(filled.number("Policy order quantity", 1))
        .isEqualTo(number("STOCKLOSS_Q(" + ITEM + ",0.1,20)"));
    assertThat(filled.number("Policy base stock", 2)).isEqualTo(number("BASESTOCK(20,1,20,0.9)"));
    assertThat(filled.number("Policy cost per period", 3))
        .isEqualTo(number(report("ECHELON_POLICY(10,1,0.5,20,0.85)").get("Cost per period")));
    assertThat(filled.hasTheExample(4).note(4)).contains("does not apply losses_per_year");
    assertThat(filled.note(5)).contains("model is \"magic\"");
  }

  @Test
  void aColumnOfProductModelsIsNotOurs() throws IOException {
    assertThat(
            csv(HEADER + ",Model\nA," + ITEM + ",XR-200\n").hasTheExample(0).summary().warnings())
        .singleElement()
        .asString()
        .contains("was not used");
  }

  @Test
  void perPeriodInputsAreBroughtToOnePeriod() throws IOException {
    Filled filled =
        csv(
"""
sku,Demand per month,Demand sd,Holding cost per year,Backorder cost per quarter,Reliability,Lead time (days)
A,20,6,12,60,90%,45
""");
    assertThat(filled.number("Policy cost per period", 0))
        .isCloseTo(
            number(report("BASESTOCK_POLICY(20,1,20,0.9,6,2)").get("Cost per period")),
            withinPercentage(1e-9));
    assertThat(filled.note(0)).contains("rounded up to 2 months");
    String yearly =
"""
sku,annual_demand,Holding cost per year,Backorder cost per month,reliability
A,240,12,20,0.9
""";
    assertThat(csv(yearly).questions()).contains("--set period=");
    assertThat(csv(yearly, "set period=month").number("Policy base stock", 0))
        .isEqualTo(number("BASESTOCK(20,1,20,0.9)"));
  }

  @Test
  void aServiceTargetStandsInForTheBackorderCost() throws IOException {
    Filled filled =
        csv("sku,demand,holding_cost,reliability,Service level\nA,20,1,0.9,95%\nB,20,,0.9,95%\n");
    assertThat(filled.column("Policy base stock"))
        .containsOnly(Words.number(number("BASESTOCK_SERVICE(20,0.95,0.9)")));
    assertThat(filled.note(0)).contains("backorder cost of 19");
    assertThat(
            csv("sku,demand,lead_time,probability\nA,20,\"pmf(2:0.8, 6:0.2)\",0.95\n")
                .number("Policy base stock", 0))
        .isEqualTo(number("LTD_QUANTILE(20,\"pmf(2:0.8, 6:0.2)\",0.95)"));
  }

  @Test
  void seasonalItemsGetAPlanSheet() throws IOException {
    String item = "100|31|1|11|365|30|";
    Filled filled =
        Books.xlsx()
            .sheet(
                "Items",
                Books.HEADER + "|Risk season",
                "A|" + item + "Gulf",
                "B|" + item + "sine(0.9, 0)",
                "C|" + item + "Golf",
                Books.ITEM)
            .sheet(
                "Seasons",
                "Season|Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec",
                "gulf|0|0|1|1|1|3|5|9|9|5|2|1")
            .fill(folder);
    List<String> wanted =
        Fixtures.rows("SEASONAL_PLAN(100,31,1,11,365,30,{0,0,1,1,1,3,5,9,9,5,2,1})").stream()
            .skip(1)
            .map(row -> Double.toString(number(row.get(2))))
            .toList();
    assertThat(filled.column("Policy plan", "Order up to"))
        .hasSize(24)
        .startsWith(wanted.toArray(String[]::new));
    assertThat(filled.hasTheExample(3).note(2)).contains("risk_season is \"Golf\"");
  }

  @ParameterizedTest
  @CsvSource({
    "Season|Jul|Aug|Sep|Oct|Nov|Dec|Jan|Feb|Mar|Apr|May|Jun|Sum, 9|9|9|1|1|1|1|1|1|1|1|1|36",
    "Month|7|8|9|10|11|12|1|2|3|4|5|6, 9|9|9|1|1|1|1|1|1|1|1|1",
    "|Q3|Q4|Q1|Q2, 9|1|1|1",
    "Season|Oct-26|Jan-27|Apr-27|Jul-27, 1|1|1|9",
    "Weights from January, 1|1|9|1"
  })
  void aSeasonsHeadersDecideItsOrder(String headers, String weights) throws IOException {
    Filled filled =
        Books.xlsx()
            .sheet("Items", Books.HEADER + "|Risk season", "A|100|31|1|11|365|30|Monsoon")
            .sheet("Seasons", headers, "Monsoon|" + weights)
            .fill(folder);
    double[] wanted =
        Fixtures.rows("SEASONAL_PLAN(100,31,1,11,365,30,{1,1,9,1})").stream()
            .skip(1)
            .mapToDouble(row -> number(row.get(2)))
            .toArray();
    assertThat(
            filled.column("Policy plan", "Order up to").stream()
                .mapToDouble(Double::parseDouble)
                .toArray())
        .containsExactly(wanted, within(1.0));
  }

  @Test
  void aSeasonsSheetThatSkipsAMonthIsRefused() {
    Books book =
        Books.xlsx()
            .sheet("Items", Books.HEADER + "|Risk season", "A|100|31|1|11|365|30|Monsoon")
            .sheet("Seasons", "Season|Jul|Aug|Sep", "Monsoon|9|9|1");
    assertThatThrownBy(() -> book.fill(folder))
        .hasMessageContaining("do not divide the year evenly");
  }

  @Test
  void ordersCanBePlacedAndThePresentPolicyIsPriced() throws IOException {
    Filled filled =
        csv(
            HEADER
                + ",Lead time days,Pack size,MOQ,Maximum stock,Order quantity,Reorder point\nA,"
                + ITEM
                + ",0,510,,,600,0\nB,"
                + ITEM
                + ",36.5,,900,1000,600,350\nC,"
                + ITEM
                + ",36.5,,,,600,100\nD,"
                + ITEM
                + ",0,,900,800,,\n");
    assertThat(filled.number("Policy order quantity", 0)).isEqualTo(1020);
    assertThat(filled.number("Policy reorder point", 0))
        .isEqualTo(number("EOQD_R_FOR_Q(1020," + ITEM + ")"));
    assertThat(
            List.of(
                filled.number("Policy order quantity", 1),
                filled.number("Policy reorder point", 1)))
        .containsExactly(900.0, 400.0);
    assertThat(filled.number("Policy saving vs current", 1))
        .isCloseTo(
            1
                - number("EOQD_COST(900,100," + ITEM + ")")
                    / number("EOQD_COST(600,50," + ITEM + ")"),
            within(1e-12));
    assertThat(filled.note(2)).contains("not priced", "short in every cycle");
    assertThat(filled.note(3)).contains("maximum_stock is 800");
    assertThat(filled.column("Reorder point")).containsExactly("0", "350", "100", "");
    assertThat(
            csv(HEADER + ",Min,Max\nA," + ITEM + ",50,650\n").number("Policy saving vs current", 0))
        .isCloseTo(1 - 4712.4 / number("EOQD_COST(600,50," + ITEM + ")"), within(1e-4));
  }

  @Test
  void theSummarySheetTotalsCostStockAndSuppliers() throws IOException {
    Filled filled =
        Books.xlsx()
            .sheet(
                "Items",
                Books.HEADER + "|Vendor|Order quantity|Reorder point",
                Books.ITEM + "|Acme|600|0",
                Books.ITEM + "|ACME|600|0",
                "C|3000|300|5|50||none|Solid|600|0")
            .fill(folder);
    Function<String, List<Double>> figures = label -> figures(filled, label);
    double best = filled.number("Policy annual cost", 0);
    assertThat(figures.apply("Against your present policy").get(1))
        .isCloseTo(2 * 6227.44 + 3000, within(0.02));
    assertThat(figures.apply("Against your present policy").get(2))
        .isCloseTo(2 * best + 3000, within(1e-6));
    assertThat(figures.apply("Acme").get(0)).isCloseTo(2 * (best - 3000), within(1e-6));
    assertThat(figures.apply("Solid")).containsExactly(0.0, 1.0);
  }

  @Test
  void aRowCanBeSimulated() throws IOException {
    Filled filled = csv(HEADER + "\nA," + ITEM + "\n", "set simulate_years=5000");
    assertThat(filled.number("Policy mean cost", 0))
        .isCloseTo(
            filled.number("Policy annual cost", 0),
            within(4 * filled.number("Policy standard error", 0)));
  }

  private static List<Double> figures(Filled filled, String label) {
    try {
      return filled.rows("Policy summary").stream()
          .filter(row -> row.contains(label))
          .findFirst()
          .orElseThrow()
          .stream()
          .skip(1)
          .map(Double::valueOf)
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
