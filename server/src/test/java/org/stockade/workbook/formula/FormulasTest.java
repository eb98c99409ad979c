package org.stockade.workbook.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Workbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stockade.Fixtures;
import org.stockade.workbook.Books;
import org.stockade.workbook.Filled;
import org.stockade.workbook.Zips;
import org.stockade.workbook.template.TemplatesTest;

class FormulasTest {
  private static final String SHEET = "xl/worksheets/sheet1.xml";

  @TempDir Path folder;

  /** POI will not write some of these, so each replaces a stand-in formula in the XML. */
  private Path withFormulaInH2(String xml, String... moreRows) throws IOException {
    Books book =
        Books.xlsx()
            .sheet(
                "Items",
                Stream.concat(
                        Stream.of(Books.HEADER + "|Mine", Books.ITEM + "|=1+1"),
                        Stream.of(moreRows))
                    .toArray(String[]::new));
    return Zips.edit(book.save(folder), SHEET, sheet -> sheet.replace("<f>1+1</f>", xml));
  }

  @Test
  void anInputUsesItsSavedValueAndIsCalculatedOnlyWithoutOne() throws IOException {
    Path input =
        Books.xlsx()
            .sheet(
                "Items",
                Books.HEADER,
                Books.ITEM.replace("3000", "=250*12"),
                Books.ITEM.replace("3000", "=7*7"),
                Books.ITEM.replace("3000", "=8*8"),
                Books.ITEM.replace("3000", "=1/0"))
            .save(folder);
    Zips.edit(
        input,
        SHEET,
        xml ->
            xml.replace("<f>7*7</f>", "<f>7*7</f><v>3000</v>")
                .replace("8*8", "_xlfn.LET(_xlpm.x,1,_xlpm.x)"));
    Filled filled = Filled.of(input).hasTheExample(0).hasTheExample(1);
    assertThat(filled.note(2)).contains("no saved value");
    assertThat(filled.note(3)).contains("#DIV/0!");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "_xldudf_EOQD_Q",
        "EOQD_Q",
        "_xludf.EOQD_Q",
        "[2]!_xldudf_EOQD_Q",
        "ORG.STOCKADE.FUNCTIONS.EOQD_Q",
        "_XLDUDF_eoqd_q"
      })
  void eachSpellingGetsAFreshValueAndCanBeFrozen(String name) throws IOException {
    String formula = "<f>" + name + "(B2,C2,D2,E2,F2,G2,)</f>";
    Path input = withFormulaInH2(formula + "<v>1</v>");
    Filled filled = Filled.of(input);
    assertThat(filled.number("Mine", 0)).isCloseTo(Fixtures.QUANTITY, within(1e-3));
    assertThat(Zips.read(filled.file()).get(SHEET)).contains(formula);
    Filled frozen = Filled.of(input, "--freeze");
    assertThat(frozen.number("Mine", 0)).isCloseTo(Fixtures.QUANTITY, within(1e-3));
    assertThat(Zips.read(frozen.file()).get(SHEET)).doesNotContain("<f");
  }

  @Test
  void aSharedFormulaAndOneThatReadsThePolicyColumns() throws IOException {
    Path input =
        withFormulaInH2(
            "<f t=\"shared\" ref=\"H2:H3\""
                + " si=\"0\">[2]!_xldudf_EOQD_COST(I2,J2,B2,C2,D2,E2,F2,G2)</f><v>1</v>",
            "B|99|300|5|50|182.5|18.25|=2+2");
    Filled filled =
        Filled.of(
            Zips.edit(
                input,
                SHEET,
                xml -> xml.replace("<f>2+2</f>", "<f t=\"shared\" si=\"0\"/><v>1</v>")));
    assertThat(filled.column("Mine")).isEqualTo(filled.column("Policy annual cost"));
    assertThat(filled.summary().warnings()).isEmpty();
    assertThat(Zips.read(Filled.of(filled.file()).file())).isEqualTo(Zips.read(filled.file()));
  }

  @Test
  void aPrecedentThatPoiCannotCalculateStandsForItsSavedValue() throws IOException {
    Path input = withFormulaInH2("<f>_xldudf_EOQD_Q(A3,C2,D2,E2,F2,G2)</f><v>1</v>", "=2+2");
    Zips.edit(
        input,
        SHEET,
        xml -> xml.replace("<f>2+2</f>", "<f>_xlfn.LET(_xlpm.x,3000,_xlpm.x)</f><v>3000</v>"));
    assertThat(Filled.of(input).number("Mine", 0)).isCloseTo(Fixtures.QUANTITY, within(1e-3));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "_xlfn.LET(_xlpm.x,1,_xldudf_EOQD_Q(_xlpm.x))|was left alone",
        "_xldudf_EOQD_Q(-1,1,1,1,1,1)|annual_demand is -1"
      })
  void aFormulaThatFailsIsKeptAndReported(String formula, String report) throws IOException {
    Filled filled = Filled.of(withFormulaInH2("<f>" + formula + "</f><v>1</v>"), "--freeze");
    assertThat(Zips.read(filled.file()).get(SHEET)).contains(formula);
    assertThat(filled.summary().warnings()).singleElement().asString().contains("H2", report);
  }

  @Test
  void aSpillFollowsItsInputsWithoutAnyTableOfItems() throws IOException {
    Path input = Files.copy(TemplatesTest.stored("seasonal-plan"), folder.resolve("plan.xlsx"));
    Filled filled =
        Filled.of(Zips.edit(input, SHEET, xml -> xml.replace("<v>3000.0</v>", "<v>50</v>")));
    String january =
        Fixtures.rows(
                "SEASONAL_PLAN(50,300,5,50,182.5,18.25,{1,1,1,1,1,3,5,9,9,5,2,1},{1,1,1,1,1,1,1,1,1,1,1.5,2})")
            .get(1)
            .get(2)
            .text();
    assertThat(filled.column("Formulas", "Order up to").get(0)).isEqualTo(january + ".0");
    assertThat(Zips.read(filled.file()).get("xl/worksheets/sheet2.xml"))
        .contains("cm=\"1\"", "t=\"array\"");
  }

  @Test
  void ourFunctionsInAnXls() throws IOException {
    Books book = new Books(new HSSFWorkbook());
    book.workbook.addToolPack(new FunctionPack());
    book.sheet("Items", Books.HEADER + "|Mine", Books.ITEM + "|=_xldudf_EOQD_Q(B2,C2,D2,E2,F2,G2)");
    assertThat(book.fill(folder).number("Mine", 0)).isCloseTo(Fixtures.QUANTITY, within(1e-3));
    try (Workbook frozen = book.fill(folder, "--freeze").open()) {
      assertThat(frozen.getSheetAt(0).getRow(1).getCell(7).toString()).startsWith("747.863");
    }
  }
}
