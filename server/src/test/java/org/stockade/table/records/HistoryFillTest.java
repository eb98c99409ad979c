package org.stockade.table.records;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.stockade.Fixtures.number;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stockade.Fixtures;
import org.stockade.workbook.Books;
import org.stockade.workbook.Filled;

class HistoryFillTest {
  private static final String COSTS =
      "sku|Supplier|annual_demand|order_cost|holding_cost|shortage_cost";
  private static final String[] OUTAGES = {
    "Supplier|Start|End",
    "Acme|2024-01-01|2024-01-11",
    "Acme|2024-03-01|2024-03-21",
    "Acme|2024-06-01|2024-06-11",
    "Acme|2024-09-01|2024-09-21",
    "Rare|2024-05-01|2024-06-10",
    "Rare|2024-12-31|"
  };

  @TempDir Path folder;

  @Test
  void ownRecordsThenThePoolAndATypedValueAboveBoth() throws IOException {
    String item = "|3000|300|5|50";
    Filled filled =
        Books.xlsx()
            .sheet(
                "Items",
                COSTS + "|outage_days",
                "A|acme" + item,
                "B|Rare" + item,
                "C|Unknown" + item,
                "D|Acme" + item + "|7")
            .sheet("Outages", OUTAGES)
            .fill(folder);
    // Over 365 days: Acme is down for 60, with 3 begun and 4 ended; Rare for 40, with 2 and 1.
    assertThat(filled.number("Policy order quantity", 0))
        .isEqualTo(number("EOQD_Q(3000,300,5,50," + 305 / 3.0 + ",15)"));
    assertThat(
            List.of(filled.number("Policy uptime days", 1), filled.number("Policy outage days", 1)))
        .containsExactly((305 + 325) / 5.0, 100 / 5.0);
    assertThat(List.of(filled.note(1), filled.note(2))).allMatch(note -> note.contains("pooled"));
    assertThat(filled.number("Policy order quantity", 3))
        .isEqualTo(number("EOQD_Q(3000,300,5,50," + 305 / 3.0 + ",7)"));
    assertThat(filled.column("Policy estimates", "Days down"))
        .containsExactly("60.0", "40.0", "100.0");
  }

  /** The second route marks each day on a calendar, where the product merges intervals. */
  @Test
  void ordersNotYetDueLeaveEveryVendorsWindowAlone() throws IOException {
    String received =
"""
Vendor,Due date,Received date
A,2025-02-03,2025-02-13
A,2025-06-05,2025-06-15
A,2025-06-10,
""";
    Filled filled = Filled.csv(folder, received + "A,2027-06-01,\nB,2028-01-01,\n");
    assertThat(filled.number("Days up", 0)).isEqualTo(112);
    assertThat(filled.number("Days down", 0)).isEqualTo(20);
  }

  @Test
  void deliveriesPerVendorAgreeWithCountingDays() throws IOException {
    RandomGenerator random = new SplittableRandom(7);
    LocalDate origin = LocalDate.of(2006, 1, 1);
    StringBuilder file =
        new StringBuilder("\ufeffID,Vendor,Scheduled Delivery Date,Delivered to Client Date\r");
    List<double[]> wanted = new ArrayList<>();
    for (int vendor = 0; vendor < 3; vendor++) {
      BitSet late = new BitSet();
      IntSummaryStatistics window = new IntSummaryStatistics();
      for (int order = 0; order < 40; order++) {
        int due = 5 + random.nextInt(900);
        int received = due + random.nextInt(-5, 20);
        late.set(due + 2, Math.max(due + 2, received));
        IntStream.of(due, received).forEach(window);
        LocalDate arrival = origin.plusDays(received);
        file.append("1,\"V")
            .append(vendor)
            .append(", Ltd\",")
            .append(
                origin
                    .plusDays(due)
                    .format(DateTimeFormatter.ofPattern("d-MMM-yy", Locale.ENGLISH)))
            .append(',')
            .append(arrival.format(DateTimeFormatter.ofPattern("M/d/yy", Locale.ENGLISH)))
            .append('\r');
      }
      double outages = late.stream().filter(day -> !late.get(day - 1)).count();
      wanted.add(
          new double[] {
            (window.getMax() - window.getMin() - late.cardinality()) / outages,
            late.cardinality() / outages
          });
    }
    Filled filled =
        Filled.csv(folder, file + "2,V9,Date Not Captured,1/13/06\r", "set grace_days=2");
    for (int vendor = 0; vendor < 3; vendor++) {
      assertThat(
              new double[] {
                filled.number("Uptime days", vendor), filled.number("Outage days", vendor)
              })
          .containsExactly(wanted.get(vendor), within(1e-9));
    }
    assertThat(filled.column("rejects", "Why it was left out"))
        .singleElement()
        .asString()
        .contains("Date Not Captured");
    assertThat(filled.exitCode()).isEqualTo(1);
  }

  @Test
  void aRegisterOfShortagesGivesEstimatesPerDrug() throws IOException {
    String file =
"""
DIN,Shortage Start Date,Estimated Shortage End Date,Actual Shortage End Date
00123,2017-02-01,2017-09-09,2017-02-21
00123,2017-11-01,,
00123,0201-11-03,,
=2+2,2017-05-09,,2017-05-01
=2+2,2017-06-01,,2017-06-04
""";
    Filled filled =
        Filled.csv(folder, file, "map DIN=sku", "set from=2017-01-01", "set to=2017-12-31");
    assertThat(filled.column("Supplier or SKU")).containsExactly("00123", "'=2+2", "(pooled)");
    assertThat(List.of(filled.number("Outage days", 0), filled.number("Uptime days", 0)))
        .containsExactly(20 + 60.0, (364 - 80) / 2.0);
    assertThat(filled.column("rejects", "Row")).containsExactly("4", "5");
  }

  @Test
  void wideDemandIsItsOwnHistoryAndBlankMonthsAreNotZeros() throws IOException {
    String file = "part,1998-01,1998-02,1998-03,1998-04\n7,0,3,,\n8,0,0,0,4\n";
    Filled alone = Filled.csv(folder, file);
    assertThat(alone.column("Mean")).containsExactly("1.5", "1");
    Filled filled =
        Filled.csv(
            folder, file, "set holding_cost=1", "set backorder_cost=9", "set reliability=0.8");
    assertThat(filled.number("Policy cost per period", 0))
        .isEqualTo(
            number(Fixtures.report("BASESTOCK_POLICY({0,3},1,9,0.8)").get("Cost per period")));
    assertThat(Filled.csv(folder, file, "set holding_cost=1").questions())
        .contains("Nothing gives");
  }

  @Test
  void longDemandFromAnotherFileIsSummedByMonthAndJoinedDespiteStrippedZeros() throws IOException {
    Path sales =
        Files.writeString(
            folder.resolve("sales.csv"),
"""
SKU,Date,Qty
0042,2024-01-05,400
0042,2024-01-20,100
0042,2024-03-30,250
9,2024-03-31,many
""");
    Filled filled =
        Books.xlsx()
            .sheet("Items", Books.HEADER, "42||300|5|50|182.5|18.25", "43||300|5|50|182.5|18.25")
            .fill(folder, "history " + sales, "set model=eoqd");
    assertThat(filled.hasTheExample(0).note(1)).contains("history has nothing for this SKU");
    assertThat(filled.column("Policy rejects", "Row")).containsExactly("5.0");
  }

  @Test
  void oneSupplierUnderSeveralSpellingsInAFileWithAStrayByte() throws IOException {
    String rows =
        Stream.of("Müller AG", "MU\u0308LLER  AG.", "Müller\u00a0AG ")
            .map(name -> name + ",2024-01-01,2024-01-11\n")
            .collect(Collectors.joining("", "Vendor,Start,End,Text\n", ""));
    Path file =
        Files.writeString(
            folder.resolve("log.csv"),
            new String(rows.getBytes(UTF_8), ISO_8859_1) + ",,,\351",
            ISO_8859_1);
    assertThat(Filled.of(file).column("Records")).containsExactly("3");
  }

  @Test
  void anUnclearOrderOfDayAndMonthIsAskedFor() throws IOException {
    String file = "Vendor,Start,End\nA,01/02/2024,03/02/2024\n";
    assertThat(Filled.csv(folder, file).questions()).contains("--set date_order=dmy");
    assertThat(Filled.csv(folder, file, "set date_order=dmy").number("Outage days", 0))
        .isEqualTo(2);
    assertThat(Filled.csv(folder, file, "set date_order=mdy").number("Outage days", 0))
        .isEqualTo(60);
  }

  @Test
  void serialsFrom1904MeetTextDates() throws IOException {
    Books book =
        Books.xlsx().sheet("Outages", "Supplier|Start|End", "A|" + (45_292 - 1462) + "|2024-01-11");
    ((XSSFWorkbook) book.workbook).getCTWorkbook().getWorkbookPr().setDate1904(true);
    Filled filled = book.fill(folder);
    assertThat(filled.column("Policy estimates", "Outage days")).containsExactly("10.0");
    assertThat(filled.column("Policy estimates", "From")).containsExactly(45_292.0 - 1462 + "");
  }
}
