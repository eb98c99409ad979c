package org.stockade.workbook.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.AreaReference;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STCellFormulaType;
import org.stockade.Fixtures;
import org.stockade.cell.Cell;
import org.stockade.table.FillOptions;
import org.stockade.table.Filling;
import org.stockade.table.Grid;
import org.stockade.workbook.Books;
import org.stockade.workbook.Filled;
import org.stockade.workbook.format.Book;
import org.stockade.workbook.xlsx.XlsxBook;

/** Where POI and Excel differ, or a saved value is stale, the answer is right or is not given. */
class TrustTest {
  private static final String REST = ",300,5,50,182.5,18.25)";
  private static final String POLICY = "_xldudf_EOQD_POLICY(3000" + REST;

  @TempDir Path folder;

  private static Books withData() {
    return Books.xlsx()
        .sheet("Data", "1000|a-1|1", "2000|a-2|2", "4000|b|2.5")
        .name("Amounts", "Data!$A$1:$A$3");
  }

  /** B1 orders for the demand in A1, which Excel would give as 3000. */
  private static Books orderingFor(Books book, String demand, String saved) {
    return book.sheet("Calls")
        .formula("A1", demand, saved)
        .formula("B1:B1", "_xldudf_EOQD_Q(A1" + REST, "1");
  }

  private void assertOrdersFor3000(Books book) throws IOException {
    Filled filled = book.fill(folder, "--freeze");
    assertThat(filled.summary().warnings()).isEmpty();
    assertThat(Double.parseDouble(filled.rows("Calls").get(0).get(1)))
        .isCloseTo(Fixtures.QUANTITY, within(1e-3));
  }

  private void assertLeftAlone(Books book, int column) throws IOException {
    Filled filled = book.fill(folder, "--freeze");
    assertThat(filled.summary().warnings()).singleElement().asString().contains("was left alone");
    try (Workbook result = filled.open()) {
      var cell = result.getSheet("Calls").getRow(0).getCell(column);
      assertThat(cell.getCellType()).isEqualTo(CellType.FORMULA);
      assertThat(cell.getNumericCellValue()).isEqualTo(1);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "SUMPRODUCT(ISNUMBER(SEARCH(\"a\",Data!B1:B3))*Amounts)",
        "IFERROR(SUMPRODUCT(--(LEFT(Data!B1:B3,1)=\"a\"),Data!A1:A3),100)",
        "SUMPRODUCT((Data!B1:B3&\"\"<>\"b\")*Amounts)",
        "500*SUMPRODUCT(ROW(Amounts))",
        "SUM(CHOOSE(2,Data!C1:C2,Data!A1:A2))",
        "[1]!Demand",
        "3*AVERAGE(Data!A1:A2,)",
        "SUM((Data!A1,Data!A2))",
        "_xlfn.LET(_xlpm.x,SUM(OFFSET(Data!A1,0,0,2),Data!C1:INDEX(Data!C:C,1))-1,_xlpm.x)",
        "1000+LOOKUP(2,1/(Data!C1:C3<=2),Amounts)",
        "_xlfn.LET(_xlpm.x,3000,_xlpm.x)",
        "[1]Prices!A1"
      })
  void whatPoiGetsWrongStandsForItsSavedValueOrForNone(String demand) throws IOException {
    assertOrdersFor3000(orderingFor(withData(), demand, "3000"));
    assertLeftAlone(orderingFor(withData(), demand, ""), 1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "SUMPRODUCT((Data!C1:C3<=2)*Amounts)",
        "SUMIFS(Amounts,Data!B1:B3,\"a*\")",
        "3*_xlfn.XLOOKUP(\"a-1\",Data!B1:B3,Amounts)",
        "SUM(SUMIF(Data!B1:B3,{\"a-1\",\"a-2\"},Amounts))",
        "SUMPRODUCT(SUMIFS(Amounts,Data!B1:B3,Data!B1:B2))",
        "SUMPRODUCT(Amounts/COUNTIF(Data!B1:B3,Data!B1:B3))-4000",
        "3*SUMPRODUCT(ROUND(INDEX(Amounts,1,0),0),ROUND(OFFSET(Data!C1,0,0,1,1),0))",
        "3*ROUND(Amounts,0)"
      })
  void whatPoiGetsRightIsCalculatedWithoutASavedValue(String demand) throws IOException {
    assertOrdersFor3000(orderingFor(withData(), demand, ""));
  }

  @Test
  void elementaryFormulasFollowInputsThatAProgramChanged() throws IOException {
    assertOrdersFor3000(orderingFor(withData(), "SUM(Amounts)-VLOOKUP(4000,Data!A:C,1,0)", "17"));
  }

  @Test
  void datesOf1904FilteredSubtotalsAndRelativeNamesKeepExcelsValue() throws IOException {
    Books old = orderingFor(withData(), "DATE(1912,3,19)+Data!C1", "3000");
    ((XSSFWorkbook) old.workbook).getCTWorkbook().getWorkbookPr().setDate1904(true);
    assertOrdersFor3000(old);
    Books filtered = orderingFor(withData(), "SUBTOTAL(9,Amounts)", "3000");
    filtered.first().getRow(2).setZeroHeight(true);
    assertOrdersFor3000(filtered);
    assertOrdersFor3000(
        orderingFor(withData().name("InLine", "Data!$A1"), "A2", "3000")
            .formula("A2", "1000+InLine", "3000"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "A1:B4|IFERROR(POLICY,0)",
        "A1:A4|ROUND(INDEX(POLICY,0,2),0)",
        "A1:A1|INDEX(_xldudf_DEMAND_STATS(ROUND(Amounts/7,0)),1,2)"
      })
  void aCallInsideWhatPoiGetsWrongIsNotFrozen(String place, String formula) throws IOException {
    assertLeftAlone(
        withData().sheet("Calls").formula(place, formula.replace("POLICY", POLICY), "1"), 0);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"IFERROR(INDEX(POLICY,1,2),0)", "ROUND(VLOOKUP(\"Order quantity\",POLICY,2,0),4)"})
  void oneValueOfASpillMayGoIntoAnyFunction(String formula) throws IOException {
    assertOrdersFor3000(
        withData().sheet("Calls", "x").formula("B1:B1", formula.replace("POLICY", POLICY), "1"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Items!H2",
        "SUM(Items!$H:$H)",
        "SUM(Items!2:2)",
        "Advised",
        "'My links'!A1",
        "'My links'!A2",
        "INDIRECT(\"Items!H2\")"
      })
  void aSavedValueIsStaleOnceWhatItReadsIsRewritten(String reference) throws IOException {
    Books book =
        Books.xlsx()
            .sheet("Items", Books.HEADER + "|Policy order quantity", Books.ITEM + "|100")
            .name("Advised", "Items!$H$2")
            .sheet("My links")
            .formula("A1", "Items!H2", "100")
            .formula("A2:A2", "_xldudf_EOQD_Q(5" + REST, "100");
    assertLeftAlone(orderingFor(book, "_xlfn.LET(_xlpm.x," + reference + ",_xlpm.x)", "100"), 1);
  }

  @Test
  void eachCellOfASharedFormulaThatPoiCannotParseReadsItsOwnRow() throws IOException {
    Books book =
        orderingFor(Books.xlsx(), "A4", "3000")
            .formula("A3", "_xlfn.LET(_xlpm.x,B3,_xlpm.x)", "9")
            .formula("A4", "", "3000")
            .formula("B3:B3", "_xldudf_EOQD_Q(5" + REST, "9");
    for (int row : List.of(2, 3)) {
      var shared = book.first().getRow(row).getCell(0).getCTCell().getF();
      shared.setT(STCellFormulaType.SHARED);
      shared.setSi(0);
    }
    book.first().getRow(2).getCell(0).getCTCell().getF().setRef("A3:A4");
    assertOrdersFor3000(book);
    assertLeftAlone(book.formula("B4:B4", "_xldudf_EOQD_Q(5" + REST, "3000"), 1);
  }

  @Test
  void aRunningRangeIsStaleFromTheRowOfOneOfOurFormulasOn() throws IOException {
    Books book = Books.xlsx().sheet("Calls", "|||3000", "|||1");
    book.formula("D3:D3", "_xldudf_EOQD_Q(5" + REST, "9");
    for (int row = 1; row <= 4; row++) {
      book.formula("A" + row, "_xlfn.AGGREGATE(4,6,D$1:D" + row + ")", "3000")
          .formula("B" + row, "_xldudf_EOQD_Q(A" + row + REST, "1");
    }
    assertThat(book.fill(folder).summary().warnings())
        .extracting(note -> note.replaceFirst(".* (B\\d) .*", "$1"))
        .containsExactly("B3", "B4");
  }

  @Test
  void aSheetsNameMayBeInAnyScript() throws IOException {
    Books book =
        Books.xlsx().sheet("बिक्री", Books.HEADER + "|Policy order quantity", Books.ITEM + "|100");
    assertLeftAlone(orderingFor(book, "_xlfn.LET(_xlpm.x,बिक्री!H2,_xlpm.x)", "100"), 1);
    assertOrdersFor3000(
        orderingFor(
            Books.xlsx().sheet("ข้อมูล", "3000"), "_xlfn.LET(_xlpm.x,ข้อมูล!A1,_xlpm.x)", "3000"));
  }

  @Test
  void aTablesOtherColumnsDoNotMakeASavedValueStale() throws IOException {
    for (String column : List.of("Per 'month", "Order")) {
      Books book =
          Books.xlsx()
              .sheet("Data", "Per 'month|Order", "250")
              .formula("B2:B2", "_xldudf_EOQD_Q(5" + REST, "9");
      book.first()
          .createTable(new AreaReference("A1:B2", SpreadsheetVersion.EXCEL2007))
          .setName("Parts");
      orderingFor(
          book,
          "_xlfn.LET(_xlpm.x,12*SUM(Parts[[#Data],[" + column.replace("'", "''") + "]]),_xlpm.x)",
          "3000");
      if (column.equals("Order")) {
        assertLeftAlone(book, 1);
      } else {
        assertOrdersFor3000(book);
      }
    }
  }

  @Test
  void aSubtotalThatStandsForItsSavedValueIsNotCountedTwice() throws IOException {
    Books book =
        Books.xlsx()
            .sheet("Data", "1000", "2000")
            .formula("A3", "IF(COUNTA(A1:A2)>0,SUBTOTAL(9,A1:A2),0)", "3000");
    assertOrdersFor3000(orderingFor(book, "SUBTOTAL(9,Data!A1:A3)", "3000"));
  }

  @Test
  void theEndOfALongChainStandsForItsSavedValue() throws IOException {
    Books book = Books.xlsx().sheet("Data", "1");
    for (int row = 2; row <= 3000; row++) {
      book.formula("A" + row, "A" + (row - 1) + "+1", Integer.toString(row));
    }
    assertOrdersFor3000(orderingFor(book, "Data!A3000", "3000"));
  }

  @Test
  void belowTheHeadersOnlyInputsAreCalculated() throws IOException {
    String[] rows = new String[400];
    Arrays.fill(rows, Books.ITEM.replace("3000", "=250*12") + "|=1+1");
    rows[0] = Books.HEADER + "|Helper";
    Path file = Books.xlsx().sheet("Items", rows).save(folder);
    try (Book book = XlsxBook.open(file, FillOptions.NONE, Filling.Progress.NONE)) {
      Grid cells = book.sheets().get(0).cells();
      assertThat(List.of(cells.get(399, 1), cells.get(399, 7)))
          .containsExactly(Cell.of(3000), Formulas.UNSAVED);
    }
  }

  @Test
  void zerosFromAProgramThatCannotCalculateAreNoValues() throws IOException {
    Books book =
        Books.xlsx()
            .sheet("Items", Books.HEADER + "|lead_time_days", Books.ITEM, Books.ITEM)
            .formula("H2", "7*2", "0")
            .formula("H3", "_xlfn.LET(_xlpm.x,14,_xlpm.x)", "0");
    var calculation = ((XSSFWorkbook) book.workbook).getCTWorkbook().addNewCalcPr();
    calculation.setCalcId(124_519);
    Filled.of(book.fill(folder).file()).hasTheExample(0).hasTheExample(1);
    calculation.setFullCalcOnLoad(true);
    book.formula("K9", "2+3", "5");
    Filled filled = book.fill(folder);
    assertThat(filled.number("Policy reorder point", 0))
        .isCloseTo(Fixtures.REORDER_POINT + 3000 * 14 / 365.0, within(1e-3));
    assertThat(filled.note(1)).contains("no saved value");
  }

  @Test
  void aZeroInAnXlsIsKeptWherePoiWouldGetItWrong() throws IOException {
    Books book =
        new Books(new HSSFWorkbook())
            .sheet("Data", "", "", "", "a", "a")
            .sheet(
                "Items",
                Books.HEADER + "|lead_time_days",
                Books.ITEM + "|=10*SUMPRODUCT(1-ISNUMBER(SEARCH(\"a\",Data!A4:A5)))");
    book.workbook.setSheetOrder("Items", 0);
    assertThat(book.fill(folder).hasTheExample(0).summary().warnings())
        .singleElement()
        .asString()
        .contains("saved as 0", "H2");
  }

  @Test
  void anXlsKeepsASpillThatOutgrewItsCellsAndGivesAnErrorsReason() throws IOException {
    Books book = new Books(new HSSFWorkbook());
    book.workbook.addToolPack(new FunctionPack());
    book.sheet("Calls", "|||=_xldudf_EOQD_Q(-1" + REST);
    book.workbook.getSheetAt(0).setArrayFormula(POLICY, CellRangeAddress.valueOf("A1:B3"));
    assertThat(book.fill(folder, "--freeze").summary().warnings())
        .hasSize(2)
        .anyMatch(note -> note.contains("A1") && note.contains("left as a formula"))
        .anyMatch(note -> note.contains("D1") && note.contains("annual_demand is -1"));
  }
}
