package org.stockade.table.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.stockade.table.Logs.notes;
import static org.stockade.table.Logs.numbers;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stockade.table.Logs;
import org.stockade.workbook.Filled;

/** Lead times and open orders from purchase lines. */
class PurchaseOrdersTest {
  private static final String HEADER = "SKU,Supplier,Order date,Received date,Quantity";
  private static final String ITEM = "SKU,Supplier,Demand per day,Service level";
  private static final String DAYS = "Policy lead time days";

  private Logs logs;

  @BeforeEach
  void useFolder(@TempDir Path folder) {
    logs = new Logs(folder);
  }

  /** An order on the first of each month from January 2025, each taking so many days. */
  private static String orders(String names, int... days) {
    StringBuilder rows = new StringBuilder();
    for (int i = 0; i < days.length; i++) {
      LocalDate ordered = LocalDate.of(2025, 1 + i, 1);
      rows.append(" / " + names + "," + ordered + "," + ordered.plusDays(days[i]) + ",100");
    }
    return rows.toString();
  }

  @Test
  void byItemThenBySupplierThenPooled() throws IOException {
    String file =
        HEADER + orders("A,Acme", 8, 12, 8, 12, 10) + orders("B,Acme", 40) + orders("C,Rare", 50);
    Filled filled =
        logs.fill(
            ITEM + " / A,Acme,5,95% / B,Acme,5,95% / C,Rare,5,95%", logs.history("po.csv", file));
    assertThat(numbers(filled, DAYS)).containsExactly(10.0, 15.0, 20.0);
    assertThat(filled.number("Policy lead time sd", 0)).isEqualTo(2);
    assertThat(filled.note(2)).contains("7 orders, pooled");
    assertThat(numbers(logs.fill(file), "Lead time days")).containsExactly(15.0, 50.0, 20.0);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "MATNR,LIFNR,BEDAT,BUDAT,MENGE",
        "Artikelnummer,Lieferant,Bestelldatum,Wareneingang,Menge",
        "Code article,Fournisseur,Date de commande,Date de réception,Quantité",
        "Producto,Proveedor,Fecha de pedido,Fecha de recepción,Cantidad",
        "Item,Vendor,PO date,Delivery date,Ordered"
      })
  void inOtherWords(String header) throws IOException {
    assertThat(numbers(logs.fill(header + orders("A,Acme", 9, 10, 11)), "Lead time days"))
        .containsExactly(10.0);
  }

  @Test
  void withOnlyDueDatesTheLatenessIsAddedAndIsNoOutage() throws IOException {
    String late =
        "SKU,Supplier,Due date,Received date,Quantity" + orders("A,Acme", 0, 6, -3, 6, 0, 6);
    Filled filled =
        logs.fill(
            ITEM + ",Lead time (days) / A,Acme,5,95%,20",
            logs.history("po.csv", late),
            "set model=reorder");
    assertThat(numbers(filled, DAYS)).containsExactly(23.0);
    assertThat(filled.rows("").get(0)).doesNotContain("Policy outage days");
  }

  @Test
  void aRecentOpenOrderCountsAndAnAncientOneIsSetAside() throws IOException {
    String file =
        HEADER
            + orders("A,Acme", 10, 10, 10, 10, 10)
            + " / A,Acme,2025-04-01,,30 / A,Acme,2024-06-01,,500";
    Filled filled = logs.fill(ITEM + ",On hand / A,Acme,5,95%,0", logs.history("po.csv", file));
    assertThat(filled.number(DAYS, 0)).isCloseTo((5 * 10 + 40) / 6.0, within(1e-9));
    assertThat(filled.number("Policy order now", 0))
        .isEqualTo(filled.number("Policy order up to", 0) - 30);
    assertThat(filled.note(0)).contains("1 long-open order set aside");
    assertThat(filled.column("rejects", "Row")).containsExactly("8");
  }

  @Test
  void anOrderSetAsideIsNoOutageInAnyModel() throws IOException {
    String late = "SKU,Supplier,Due date,Received date,Quantity" + orders("A,Acme", 0, 5, 5, 5, 0);
    Filled filled = logs.fill(late + " / A,Acme,2024-10-01,,100");
    assertThat(numbers(filled, "Outage days")).containsExactly(5.0);
    assertThat(notes(filled)).contains("Set aside");
  }

  @Test
  void onlyWhatIsStillToComeIsOnOrder() throws IOException {
    String file =
        "PO,Item,Vendor,Order date,Qty,Qty received,Status / 1,A,Acme,2025-05-01,100,60,Partially"
            + " received / 2,A,Acme,2025-05-02,100,90,Closed / 3,A,Acme,2025-05-03,100,0,Cancelled"
            + " / 4,A,Acme,2025-05-04,7,0,To receive";
    Filled filled =
        logs.fill(
            ITEM + ",Lead time (days),On hand / A,Acme,50,95%,10,0",
            logs.history("orders.csv", file));
    assertThat(filled.number("Policy order now", 0))
        .isEqualTo(filled.number("Policy order up to", 0) - 47);
  }

  @Test
  void toShowsTheOrdersAsTheyStoodThen() throws IOException {
    Filled filled = logs.fill(HEADER + orders("A,Acme", 10, 10, 10, 80, 99), "set to=2025-04-19");
    assertThat(numbers(filled, "Lead time days")).containsExactly((10 + 10 + 10 + 18) / 4.0);
  }

  @Test
  void anOrderThatWaitedForARecordedOutageDoesNotCountItAgain() throws IOException {
    Filled filled =
        logs.fill(
            ITEM + " / A,Acme,5,95%",
            logs.history("po.csv", HEADER + orders("A,Acme", 10, 10, 35, 10, 10, 10)),
            logs.history("outages.csv", "Supplier,Start,End / Acme,2025-02-20,2025-03-26"),
            "set model=reorder",
            "set from=2025-01-01",
            "set to=2025-12-31");
    assertThat(numbers(filled, DAYS)).containsExactly(10.0);
    assertThat(numbers(filled, "Policy outage days")).containsExactly(34.0);
  }

  @Test
  void anOrderInTwoExportsCountsOnce() throws IOException {
    String arrived = HEADER + orders("A,Acme", 10, 10, 10);
    Filled filled =
        logs.fill(
            arrived,
            logs.history(
                "earlier.csv", HEADER + orders("A,Acme", 10, 10) + " / A,Acme,2025-03-01,,100"));
    assertThat(numbers(filled, "Orders timed")).containsExactly(3.0);
  }

  @Test
  void salesOrdersWithDeliveryDatesAreDemand() throws IOException {
    String file = "SKU,Customer,Order date,Delivery date,Quantity" + orders("A,Jones", 2, 2, 2);
    assertThat(numbers(logs.fill(file), "Mean")).containsExactly(100.0);
  }
}
