package org.stockade.function;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.stockade.Fixtures.error;
import static org.stockade.Fixtures.eval;
import static org.stockade.Fixtures.number;
import static org.stockade.Fixtures.report;
import static org.stockade.Fixtures.rows;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stockade.Fixtures;
import org.stockade.cell.Call;
import org.stockade.cell.Cell;
import org.stockade.function.EverydayExplanation.Mark;
import org.stockade.function.EverydayExplanation.Part;
import org.stockade.model.reorder.OrderRule;

class EverydayFunctionsTest {
  private static final String ITEM = "250,month,30,300,5,0.95,80,8";
  private static final String HISTORY = "210,260,190,330,,280,170,300,260,220,350,240";

  @Test
  void reportsHaveTheirRowsInOrder() {
    assertThat(String.join(", ", report("REORDER_POLICY(" + ITEM + ")").keySet()))
        .isEqualTo(
            "Reorder point, Order quantity, Order up to, Safety stock, Service level, Fill rate,"
                + " Annual cost, Ordering cost, Holding cost, Shortage cost, Average stock, Orders"
                + " per year, Cost of outages, Textbook reorder point, Textbook service level,"
                + " Note");
    assertThat(String.join(", ", report("BACKUP_VALUE(5,0.2," + ITEM + ")").keySet()))
        .isEqualTo(
            "Annual cost without, Annual cost with, Saving, Share from backup, Reorder point,"
                + " Order quantity, Note");
    assertThat(report("REORDER_SIMULATE(600,454," + ITEM + ",,,,,,,,,50)").keySet())
        .containsAll(report("EOQD_SIMULATE(748,192," + Fixtures.ITEM + ",50)").keySet())
        .contains("Service level");
  }

  @Test
  void theManualsExamplesHold() {
    Map<String, Cell> plain = report("REORDER_POLICY(" + ITEM + ")");
    Map<String, Cell> outages = report("REORDER_POLICY(" + ITEM + ",182.5,18.25)");
    assertThat(number(plain.get("Textbook reorder point"))).isEqualTo(416);
    assertThat(number(outages.get("Reorder point"))).isEqualTo(495);
    assertThat(number(outages.get("Cost of outages")))
        .isCloseTo(
            number(outages.get("Annual cost")) - number(plain.get("Annual cost")), within(1e-9));
    assertThat(number(report("REORDER_CHECK(600,416," + ITEM + ")").get("Service level")))
        .isEqualTo(number(plain.get("Textbook service level")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "REORDER_POINT(250,season,30,300,5,0.95)|day, week, month, quarter or year",
        "REORDER_POINT(250,30,30,300,,0.95)|holding_cost is empty",
        "REORDER_POINT(250,30,30,300,0,0.95)|holding_cost is 0",
        "REORDER_POINT(250,30,30,,5,0.95)|order_cost is empty",
        "REORDER_POINT(250,30,30,300,\"25%\",0.95)|multiply the rate",
        "REORDER_POINT(-1,30,30,300,5,0.95)|demand is -1",
        "REORDER_POINT(250,30,30,300,5,0.95,-1)|demand_sd is -1",
        "REORDER_POINT(250,30,0,300,5,0.95,80,8)|left out when lead_time_days is 0",
        "REORDER_POINT(250,30,30,300,5,0.95,80,8,,10)|uptime_days is missing",
        "REORDER_POINT(250,30,30,300,5,0.95,80,8,,,,often)|one of cycle, in-stock, fill-rate",
        "REORDER_POINT({1,2;3,4},30,30,300,5,0.95)|one row or column",
        "REORDER_CHECK(0,5,250,30,30,300,5)|quantity is 0",
        "REORDER_CHECK(9,-2,250,30,30,300,5)|reorder_point is -2",
        "BACKUP_VALUE(2.5,1,250,30,30,300,5,0.95)|backup_days is 2.5",
        "BACKUP_VALUE(2,\"10%\",250,30,30,300,5,0.95)|money per unit",
        "DEMAND_FORECAST({\"Bolt\",1,2},7,30)|a value in history",
        "DEMAND_FORECAST({1,2;3,4},7,{1,2,3})|one for each item",
        "DEMAND_FORECAST({1,2},7,0)|cover_days is 0"
      })
  void badArgumentsAreNamedWithTheirCure(String formula, String words) {
    assertThat(error(formula)).contains(words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "REORDER_POLICY(250,30,30,300,5,0.95)|Poisson",
        "REORDER_POLICY(250,30,0,300,5,0.95,80)|no lead time",
        "REORDER_POLICY(250,30,30,0,5,0.95,80)|least that can be placed",
        "REORDER_POLICY(0,30,30,300,5,0.95)|No demand",
        "REORDER_POLICY(2,7,30,15,1,0.95,760)|years of demand; check the spread",
        "REORDER_POLICY(1,365,3,300,50,,,,,,1)|once a customer is waiting",
        "REORDER_POLICY(250,30,{20,40},300,5,0.95,80,8)|lead_time_sd is passed over",
        "REORDER_POLICY(250,30,30,300,5,,80,8,,,50,fill-rate)|measure is passed over",
        "REORDER_POLICY({0,0,0},30,30,300,5,0.95)|shows no demand",
        "REORDER_CHECK(600.4,416.7,250,30,30,300,5)|order 600 at 416",
        "REORDER_CHECK(600,300,250,30,30,300,5,0.95,80)|misses the target of 95%",
        "REORDER_SIMULATE(600,300,250,30,30,300,5,,,,,,,,,,,,2)|raise years",
        "BACKUP_VALUE(0,9,250,30,30,300,5,0.95,80,8,180,18)|costs more than",
        "BACKUP_VALUE(0,9,250,30,30,300,5,0.95)|no outages"
      })
  void notesSayWhatWasAssumed(String formula, String words) {
    assertThat(report(formula).get("Note").text()).contains(words);
  }

  @Test
  void anOptionalZeroIsAnOmission() {
    assertThat(eval("REORDER_POLICY(250,30,30,300,5,0.95,0,0,0,0,0,0,0,0,0,0)"))
        .isEqualTo(eval("REORDER_POLICY(250,30,30,300,5,0.95)"));
  }

  @Test
  void aRuleCanBeCheckedWithoutCosts() {
    Map<String, Cell> bare = report("REORDER_CHECK(600,454,250,month,30,,,0.95,80,8)");
    assertThat(bare)
        .containsEntry("Annual cost", Cell.BLANK)
        .containsEntry("Fill rate", report("REORDER_CHECK(600,454," + ITEM + ")").get("Fill rate"));
  }

  @Test
  void aHistoryGivesThePolicyOfItsForecast() {
    List<Cell> forecast = rows("DEMAND_FORECAST({" + HISTORY + "},month,67)").get(0);
    double mean = number(forecast.get(0));
    String rest = ",month,60,300,5,0.95,";
    assertThat(mean).isBetween(220.0, 290.0);
    assertThat(eval("REORDER_POINT({" + HISTORY + "}" + rest + ",,,,,,7)"))
        .isEqualTo(eval("REORDER_POINT(" + mean + rest + number(forecast.get(1)) + ",,,,,,7)"));
    assertThat(eval("REORDER_POINT({" + HISTORY.replace(',', ';') + "}" + rest + "20,,,,,,7)"))
        .isEqualTo(eval("REORDER_POINT(" + mean + rest + "20,,,,,,7)"));
  }

  @Test
  void aTableIsForecastRowByRow() {
    List<List<Cell>> rows = rows("DEMAND_FORECAST({9,11,10,10;0,0,0,0;90,110,100,100},7,{7;7;60})");
    assertThat(number(rows.get(0).get(0))).isCloseTo(10, within(2.0));
    assertThat(rows.get(1)).containsExactly(Cell.of(0), Cell.of(0));
    assertThat(number(rows.get(2).get(0))).isCloseTo(100, within(20.0));
  }

  @Test
  void anExplanationMarksEachPolicyAndAddsUp() {
    EverydayExplanation best = EverydayExplanation.of(bound("REORDER_POINT(" + ITEM + ")"));
    assertThat(best.parts().stream().mapToDouble(Part::units).sum()).isCloseTo(454, within(1e-9));
    assertThat(best.marks()).extracting(Mark::label).containsExactly("Advised", "Textbook");
    assertThat(best.curve()).containsAll(best.marks().stream().map(Mark::point).toList());
    assertThat(best.path().stream().filter(close -> close.ordered() > 0)).hasSizeBetween(4, 8);
    assertThat(EverydayExplanation.of(bound("REORDER_CHECK(500,300," + ITEM + ")")).marks())
        .extracting(mark -> mark.label() + " " + mark.point().reorderPoint())
        .containsExactly("Present 300", "Advised 454", "Textbook 416");
    assertThat(
            EverydayExplanation.ofAdvised(
                    bound("REORDER_CHECK(500,454,250,month,30,,,0.95,80,8)"),
                    Optional.of(new OrderRule(100, 300)))
                .marks())
        .extracting(mark -> mark.label() + " " + mark.point().reorderPoint())
        .containsExactly("Advised 454", "Present 300", "Textbook 416");
  }

  @Test
  void anExplanationCarriesAHistoryWithItsBand() {
    assertThat(EverydayExplanation.of(bound("REORDER_POINT(" + ITEM + ")")).past()).isNull();
    EverydayExplanation.Past past =
        EverydayExplanation.of(bound("REORDER_POINT({" + HISTORY + "},month,30,300,5,0.95)"))
            .past();
    assertThat(past.demand()).startsWith(210.0, 260.0, 190.0, 330.0, null, 280.0);
    assertThat(past.ahead()).hasSize(3).allMatch(band -> band.low() < 250 && band.high() > 250);
  }

  private static Arguments bound(String formula) {
    Call call = Call.parse(formula);
    return Fixtures.CATALOGUE.find(call.function()).orElseThrow().bind(call.arguments());
  }
}
