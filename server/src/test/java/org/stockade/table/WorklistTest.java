package org.stockade.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stockade.Fixtures;
import org.stockade.cell.Cell;

/** What the upload page reads. */
class WorklistTest {
  private static Worklist fill(String... rows) {
    Sheet sheet = new Sheet("Items", Sheet.Traits.ofWorkbook(false, 100), FillOptions.NONE);
    for (int row = 0; row < rows.length; row++) {
      String[] cells = rows[row].split("\\|", -1);
      for (int column = 0; column < cells.length; column++) {
        if (!cells[column].isEmpty()) {
          sheet.put(row, column, Cell.of(cells[column]));
        }
      }
    }
    return Filling.of(List.of(sheet), List.of(), FillOptions.NONE, Filling.Progress.NONE)
        .worklist();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "Demand per month|Demand"
            + " sd|lead_time_days|lead_time_sd|order_cost|holding_cost|target|measure|review_days|uptime_days|outage_days|outage_sd;250|80|30|8|300|5|98%|fill-rate|7|200|10|25;Annual"
            + " cost",
        "Demand per"
            + " week|lead_time_days|holding_cost|backorder_cost|shortage_cost;4|12|5|90|2;Annual"
            + " cost",
        "Demand per week|Demand sd|lead_time_days|holding_cost|target;40|0|12|5|90%;Annual cost",
        "annual_demand|order_cost|holding_cost|shortage_cost|uptime_days|outage_days|lead_time_days;3000|300|5|50|182.5|hyper(0.9,"
            + " 5, 100)|9;Annual cost",
        "Demand per week|Demand sd|Holding cost per"
            + " year|target|uptime_days|outage_days|lead_time_days;20|7|52|95%|200|10|10;Cost per"
            + " period"
      })
  void aRowsExplanationIsACallThatGivesItsAnswer(String headers, String values, String label) {
    Worklist list = fill(headers, values);
    Cell.Range report =
        (Cell.Range) Fixtures.CATALOGUE.evaluate(list.explain(0).orElseThrow().call());
    Cell answer =
        report.rows().stream()
            .filter(row -> row.get(0).text().equals(label))
            .findFirst()
            .orElseThrow()
            .get(1);
    assertThat(Fixtures.number(list.items().row(0).get(list.items().headers().indexOf(label))))
        .isCloseTo(Fixtures.number(answer), withinPercentage(1e-6));
  }

  @Test
  void failedItemsAreListedWithTheirReasonAndAHistoryComesWithItsBand() {
    Worklist list =
        fill(
            "sku|lead_time_days|target|holding_cost|2025-01|2025-02|2025-03|2025-04",
            "A|10|95%|2|5||7|9",
            "B|soon|95%|2|5|6|7|9");
    assertThat(list.items().size()).isEqualTo(2);
    assertThat(list.items().row(1).get(list.items().headers().indexOf("Note")).text())
        .contains("soon");
    assertThat(list.explain(1)).isEmpty();
    Explanation.Past past = list.explain(0).orElseThrow().past().orElseThrow();
    assertThat(past.demand()[1]).isNaN();
    assertThat(past.ahead())
        .isNotEmpty()
        .allMatch(band -> band.low() <= band.mean() && band.mean() <= band.high());
  }
}
