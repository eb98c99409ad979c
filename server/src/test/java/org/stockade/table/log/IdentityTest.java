package org.stockade.table.log;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stockade.table.Logs.notes;
import static org.stockade.table.Logs.numbers;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stockade.table.Logs;
import org.stockade.workbook.Books;
import org.stockade.workbook.Filled;

/** Which records are which item's. */
class IdentityTest {
  private static final String MEAN = "Policy mean demand";
  private static final String BY_STORE =
      "sku,store,date,units / A,North,2025-01-01,9 / A,South,2025-01-01,1 / A,North,2025-02-01,9 /"
          + " A,South,2025-02-01,1";

  private Logs logs;

  @BeforeEach
  void useFolder(@TempDir Path folder) {
    logs = new Logs(folder);
  }

  private Filled fill(String items, String sales) throws IOException {
    return logs.fill(
        items, logs.history("sales.csv", sales), "set target=95%", "set lead_time_days=7");
  }

  @ParameterizedTest
  @CsvSource({
    "SKU-048,sku_048,true",
    "SKU 048,SKU048,true",
    "00123,123.0,true",
    "1000-01,100001,true",
    "Acme Ltd.,ACME  ltd,true",
    "1-10,11-0,false",
    "M8x1.25,M8x12.5,false",
    "1/2 in,12 in,false",
    "A+,A,false",
    "A-,A,false",
    "A01,A1,false"
  })
  void spellingsOfOneName(String one, String other, boolean same) {
    Names names = new Names();
    assertThat(names.add(one) == names.add(other)).isEqualTo(same);
  }

  @Test
  void listedItemsThatDifferOnlyInPunctuationStayApart() throws IOException {
    Filled filled =
        fill(
            "sku,on hand / A-1,0 / A1,0",
            "sku,date,units / A-1,2025-01-01,5 / A1,2025-01-01,7 / A_1,2025-01-01,100 /"
                + " A-1,2025-02-01,5 / A1,2025-02-01,7");
    assertThat(numbers(filled, MEAN)).containsExactly(5.0, 7.0);
    assertThat(notes(filled)).contains("1 demand record matches no item", "A_1");
  }

  @Test
  void aRareSlipJoinsItsCodeButACommonOneDoesNot() throws IOException {
    String sales =
        "sku,date,units"
            + " / MA-05,2025-01-01,1 / PO-1,2025-01-01,1 / P0-1,2025-02-01,1".repeat(10);
    Filled filled = logs.fill(sales + " / MA-O5,2025-02-01,10");
    assertThat(filled.column("Supplier or SKU")).containsExactly("MA-05", "PO-1", "P0-1");
    assertThat(filled.number("Mean", 0)).isEqualTo(10);
  }

  @Test
  void locationsCountWhereBothSidesNameThem() throws IOException {
    assertThat(numbers(fill("sku,Plant / A,south / A,NORTH", BY_STORE), MEAN))
        .containsExactly(1.0, 9.0);
    assertThat(numbers(fill("sku,unit cost / A,3", BY_STORE), MEAN)).containsExactly(10.0);
    Filled one = fill("sku,site / A,North", BY_STORE);
    assertThat(numbers(one, MEAN)).containsExactly(9.0);
    assertThat(notes(one)).contains("2 demand records match no item", "A at South");
    Filled shelf = fill("sku,location / A,Shelf 4", BY_STORE);
    assertThat(numbers(shelf, MEAN)).containsExactly(10.0);
    assertThat(notes(shelf)).contains("all locations together");
    assertThat(logs.fill(BY_STORE).column("Location")).containsExactly("North", "South");
  }

  @Test
  void oneHistoryIsNotGivenToEachLocation() throws IOException {
    String sales = "sku,date,units / A,2025-01-01,9 / A,2025-02-01,9 / B,2025-02-01,4";
    Filled filled = fill("sku,site / A,North / A,South / B,North", sales);
    assertThat(numbers(filled, MEAN)).containsExactly(4.0);
    assertThat(filled.note(0)).contains("several locations");
    Filled twice = fill("sku,unit cost / A,1 / A,2", sales);
    assertThat(twice.note(1)).contains("on another row too");
    assertThat(notes(twice)).contains("2 rows whose SKU is on another row");
  }

  @Test
  void aCodeThatLostItsDigitsFailsAlone() throws IOException {
    Filled filled =
        fill(
            "sku,unit cost / 5.01235E+12,1 / B,1",
            "sku,date,units / 5.01235E+12,2025-01-01,9 / B,2025-01-01,4 / B,2025-02-01,4");
    assertThat(numbers(filled, MEAN)).containsExactly(4.0);
    assertThat(filled.note(0)).contains("5.01235E+12", "as text");
  }

  @Test
  void theColumnThatTheOtherSideHasIsTheKey() throws IOException {
    String months = " / 7,Mug,2025-01-01,4 / 7,Mug,2025-02-01,4";
    assertThat(numbers(fill("Product / Mug", "Product ID,Product name,date,units" + months), MEAN))
        .containsExactly(4.0);
    assertThat(numbers(fill("SKU,Description / X9,Mug", "Till,Item,date,units" + months), MEAN))
        .containsExactly(4.0);
  }

  @Test
  void aNameHoldsForItsGroupButAMissingOneIsMissing() throws IOException {
    String headed =
        "Item,Date,Qty / A,, / ,2025-01-01,4 / ,2025-02-01,4 / Total for A,,8 / B,, / ,2025-01-01,2"
            + " / ,2025-02-01,2";
    assertThat(numbers(logs.fill(headed), "Mean")).containsExactly(4.0, 2.0);
    assertThat(numbers(logs.fill(headed.replace("Item,", ",")), "Mean")).containsExactly(4.0, 2.0);
    Filled missing = logs.fill("Item,Date,Qty / A,2025-01-01,4 / A,2025-02-01,4 / ,2025-02-01,50");
    assertThat(numbers(missing, "Mean")).containsExactly(4.0);
    assertThat(missing.column("rejects", "Row")).containsExactly("4");
    assertThat(numbers(fill("Site,SKU / North,B / ,A / South,B / ,A", BY_STORE), MEAN))
        .containsSubsequence(9.0, 1.0);
  }

  @Test
  void aMergedNameHoldsForItsRows() throws IOException {
    Filled filled =
        Books.xlsx()
            .sheet(
                "Items",
                "SKU|Supplier|Demand per week|Service level",
                "A|Acme|5|0.95",
                "B||5|0.95",
                "C||5|0.95")
            .merge("B2:B3")
            .sheet("Suppliers", "Supplier|Lead time (days)", "Acme|14")
            .fill(logs.folder());
    assertThat(filled.number("Policy reorder point", 1))
        .isEqualTo(filled.number("Policy reorder point", 0));
    assertThat(filled.note(2)).contains("lead_time");
  }

  @Test
  void aSubtotalOfAWideHistoryIsNoItem() throws IOException {
    String file = "sku,Jan,Feb,Mar / A,1,2,3 / Total Care,3,2,1 / Total North,4,4,4";
    assertThat(logs.fill(file).column("Supplier or SKU")).containsExactly("A", "Total Care");
    Filled filled = logs.fill(file, "set target=95%", "set lead_time_days=7");
    assertThat(numbers(filled, MEAN)).containsExactly(2.0, 2.0);
    assertThat(filled.exitCode()).isZero();
  }
}
