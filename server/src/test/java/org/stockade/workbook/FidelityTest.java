package org.stockade.workbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.AreaReference;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stockade.Fixtures;
import org.stockade.table.Area;
import org.stockade.workbook.template.TemplateChart;

/** A workbook comes back whole. */
class FidelityTest {
  private static final String SHEET = "xl/worksheets/sheet1.xml";

  @TempDir Path folder;

  private static Books items() {
    return Books.xlsx().sheet("Items", Books.HEADER, Books.ITEM, Books.ITEM);
  }

  @Test
  void aRowLosesOnlyItsHintOfWidthAndKeepsItsCellsByteForByte() throws IOException {
    String part = "xl/worksheets/sheet1.xml";
    Path input = Books.xlsx().sheet("Items", Books.HEADER, Books.ITEM).save(folder);
    Zips.edit(
        input, part, xml -> xml.replace("<row r=\"2\">", "<row r=\"2\" spans='1:7' ht='20'>"));
    String cells = Zips.read(input).get(part).replaceFirst("(?s).*ht='20'>(.*)</row>.*", "$1");
    assertThat(Zips.read(Filled.of(input).hasTheExample(0).file()).get(part))
        .contains("<row r=\"2\" ht='20'>" + cells + "<c r=\"H2\"");
  }

  @Test
  void unrelatedPartsAreByteIdenticalAndFillingTwiceEqualsFillingOnce() throws IOException {
    Books book = items().sheet("Other", "x|y", "1|2", "2|=B2*2");
    XSSFSheet sheet = book.first();
    sheet
        .createDrawingPatriarch()
        .createCellComment(sheet.createDrawingPatriarch().createAnchor(0, 0, 0, 0, 1, 1, 3, 3))
        .setString("mine");
    sheet
        .getSheetConditionalFormatting()
        .addConditionalFormatting(
            new CellRangeAddress[] {CellRangeAddress.valueOf("B2:B3")},
            sheet.getSheetConditionalFormatting().createConditionalFormattingRule("B2>5"));
    new TemplateChart(
            (XSSFSheet) book.workbook.getSheetAt(1),
            "A chart",
            new Area(0, 0, 1, 1),
            new Area(4, 4, 9, 9))
        .draw();
    Path input = book.save(folder);
    for (String part :
        List.of(
            "xl/vbaProject.bin",
            "xl/slicers/slicer1.xml",
            "xl/webextensions/taskpanes.xml",
            "customXml/item1.xml")) {
      Zips.edit(input, part, none -> "<kept é=\"\1\"/>");
    }
    Zips.edit(
        input,
        "[Content_Types].xml",
        xml ->
            xml.replaceFirst(
                "<Default ",
                "<Default Extension=\"bin\""
                    + " ContentType=\"application/vnd.ms-office.vbaProject\"/>$0"));
    byte[] original = Files.readAllBytes(input);
    Path once = Filled.of(input).hasTheExample(1).file();
    Map<String, String> before = Zips.read(input);
    Map<String, String> after = Zips.read(once);
    assertThat(before.keySet().stream().filter(part -> !before.get(part).equals(after.get(part))))
        .containsExactlyInAnyOrder(
            SHEET,
            "xl/styles.xml",
            "xl/workbook.xml",
            "xl/_rels/workbook.xml.rels",
            "[Content_Types].xml");
    assertThat(after.get(SHEET))
        .endsWith(before.get(SHEET).substring(before.get(SHEET).indexOf("</sheetData>")));
    assertThat(after.get("xl/workbook.xml")).contains("fullCalcOnLoad=\"1\"");
    assertThat(Zips.read(Filled.of(once).file())).isEqualTo(after);
    assertThat(input).hasBinaryContent(original);
  }

  @Test
  void fillingTwiceIsTheSameWhenTheDefaultStyleHasAFormat() throws IOException {
    Books book = items();
    book.workbook.getCellStyleAt(0).setDataFormat((short) 2);
    Path once = book.fill(folder).file();
    assertThat(Filled.of(once).file()).hasSameBinaryContentAs(once);
  }

  @Test
  void aTableGrowsWithItsFilterAndItsTotalsRowIsNoItem() throws IOException {
    Books book =
        Books.xlsx().sheet("Items", Books.HEADER, Books.ITEM, "All|3000").format("G1", "@");
    XSSFTable table =
        book.first().createTable(new AreaReference("A1:G3", SpreadsheetVersion.EXCEL2007));
    table.getCTTable().setTotalsRowCount(1);
    table.getCTTable().addNewAutoFilter().setRef("A1:G2");
    Filled filled = book.fill(folder).hasTheExample(0);
    try (Workbook workbook = filled.open()) {
      XSSFSheet sheet = (XSSFSheet) workbook.getSheetAt(0);
      XSSFTable grown = sheet.getTables().get(0);
      assertThat(List.of(grown.getCTTable().getRef(), grown.getCTTable().getAutoFilter().getRef()))
          .containsExactly("A1:N3", "A1:N2");
      assertThat(grown.getColumns())
          .extracting(column -> column.getName())
          .isEqualTo(filled.rows("").get(0));
      assertThat(sheet.getRow(0).getCell(13).getCellStyle())
          .isEqualTo(sheet.getRow(0).getCell(6).getCellStyle());
      assertThat(sheet.getColumnWidth(7)).isGreaterThan(256 * 20);
      assertThat(sheet.getRow(1).getCell(11).getCellStyle().getDataFormatString())
          .isEqualTo("0.00%");
    }
    assertThat(filled.exitCode()).isZero();
  }

  @Test
  void aSheetsFilterTakesInTheNewColumnsAndHiddenOnesAreShown() throws IOException {
    Books book = items();
    book.first().setAutoFilter(CellRangeAddress.valueOf("A1:G3"));
    Path input =
        Zips.edit(
            book.save(folder),
            SHEET,
            xml ->
                xml.replace(
                    "<sheetData>",
                    "<cols><col min=\"8\" max=\"16384\" width=\"0\""
                        + " hidden=\"1\"/></cols><sheetData>"));
    try (Workbook workbook = Filled.of(input).open()) {
      XSSFSheet sheet = (XSSFSheet) workbook.getSheetAt(0);
      assertThat(sheet.getCTWorksheet().getAutoFilter().getRef()).isEqualTo("A1:N3");
      assertThat(workbook.getAllNames().get(0).getRefersToFormula()).endsWith("$N$3");
      assertThat(List.of(sheet.isColumnHidden(13), sheet.isColumnHidden(14)))
          .containsExactly(false, true);
    }
  }

  @Test
  void resultsNeverCoverACellAndAPlannersSheetOfOurNameIsKept() throws IOException {
    Filled filled =
        Books.xlsx()
            .sheet("Items", Books.HEADER, Books.ITEM + "|||mine")
            .sheet("Policy summary", "my own")
            .fill(folder)
            .hasTheExample(0);
    assertThat(filled.rows("").get(1).get(9)).isEqualTo("mine");
    assertThat(filled.rows("").get(0).get(10)).isEqualTo("Policy order quantity");
    assertThat(filled.rows("Policy summary")).containsExactly(List.of("my own"));
    assertThat(Zips.read(Filled.of(filled.file()).file())).isEqualTo(Zips.read(filled.file()));
  }

  @Test
  void aPlannersColumnBesideThePlanSurvives() throws IOException {
    Filled filled =
        Books.xlsx()
            .sheet("Items", Books.HEADER + "|Risk season", "A|100|31|1|11|365|30|sine(0.9, 0)")
            .sheet(
                "Policy plan",
                "SKU|Period|Reorder point|Order up to|Note|Buyer",
                "A|Jan|1|2|old|mine")
            .fill(folder);
    assertThat(filled.rows("Policy plan").get(1)).endsWith("mine").doesNotContain("old");
  }

  @Test
  void refillingClearsStaleResultsAndDropsTheChainOfReplacedFormulas() throws IOException {
    Path input =
        Books.xlsx()
            .sheet(
                "Items",
                Books.HEADER + "|Policy order quantity|Policy reorder point",
                Books.ITEM + "|=1+1|5",
                "B|-1|1|1|1|1|1|9|9",
                "|||||||9|9")
            .save(folder);
    Zips.edit(input, "xl/calcChain.xml", none -> "<calcChain/>");
    Zips.edit(
        input,
        "xl/_rels/workbook.xml.rels",
        xml ->
            xml.replace(
                "</Relationships>",
                "<Relationship Id=\"c\" Type=\"x/calcChain\""
                    + " Target=\"calcChain.xml\"/></Relationships>"));
    Filled filled = Filled.of(input).hasTheExample(0);
    assertThat(filled.column("Policy reorder point").subList(1, 3)).containsOnly("");
    assertThat(
            String.join("", Zips.read(filled.file()).keySet()) + Zips.read(filled.file()).values())
        .doesNotContain("calcChain", "<f>");
    assertThat(filled.summary().warnings())
        .singleElement()
        .asString()
        .contains("replaced 1 formula");
  }

  @Test
  void aSharedFormulaIsNeverLeftWithoutItsFirstCell() throws IOException {
    Path input =
        Books.xlsx()
            .sheet(
                "Items",
                Books.HEADER + "|Policy annual cost",
                Books.ITEM + "|=1+1",
                "Total|||||||=2+2")
            .save(folder);
    Zips.edit(
        input,
        SHEET,
        xml ->
            xml.replace("<f>1+1</f>", "<f t=\"shared\" ref=\"H2:H3\" si=\"0\">1+1</f>")
                .replace("<f>2+2</f>", "<f t=\"shared\" si=\"0\"/>"));
    assertThatThrownBy(() -> Filled.of(input)).hasMessageContaining("clear the formulas");
    assertThat(folder.toFile().list()).containsExactly("book.xlsx");
  }

  @Test
  void prefixedInlineAndUnnumberedXml() throws IOException {
    Path input =
        Zips.edit(
            items().save(folder),
            SHEET,
            xml ->
                xml.replaceAll(" r=\"\\w+\"", "")
                    .replaceFirst(
                        "<c[^>]*><v>3000.0</v>",
                        "<c t=\"inlineStr\"><is><r><t>30</t></r><r><t>00</t></r><rPh><t>9</t></rPh></is>")
                    .replaceAll("<(/?)(\\w)", "<$1x:$2")
                    .replace("xmlns=", "xmlns:x="));
    Filled.of(input).hasTheExample(0).hasTheExample(1);
  }

  @Test
  void strictOpenXmlIsFilledAndStaysStrict() throws IOException {
    Map<String, String> parts = Zips.read(items().save(folder));
    parts.replaceAll(
        (part, xml) ->
            xml.replace(
                    "schemas.openxmlformats.org/spreadsheetml/2006/main",
                    "purl.oclc.org/ooxml/spreadsheetml/main")
                .replace(
                    "schemas.openxmlformats.org/officeDocument/2006/relationships",
                    "purl.oclc.org/ooxml/officeDocument/relationships"));
    Map<String, String> filled =
        Zips.read(Filled.of(Zips.write(parts, folder.resolve("strict.xlsx"))).file());
    assertThat(filled.get(SHEET)).contains("<v>747.863");
    assertThat(filled.values().toString())
        .doesNotContain("spreadsheetml/2006/main", "2006/relationships/worksheet");
  }

  @Test
  void textThatXmlForbidsIsEscapedAndNeverAFormula() throws IOException {
    Filled filled =
        Books.xlsx()
            .sheet("Items", Books.HEADER, Books.ITEM.replace("A", "'=A1&_x0001_<b>"))
            .fill(folder);
    assertThat(filled.rows("Policy summary").stream().flatMap(List::stream)).contains("=A1&\1<b>");
    assertThat(Zips.read(filled.file()).get("xl/worksheets/sheet2.xml")).doesNotContain("<f>");
  }

  @Test
  void anXlsKeepsItsContent() throws IOException {
    Filled once =
        new Books(new HSSFWorkbook())
            .sheet("Items", Books.HEADER, Books.ITEM.replace("3000", "=250*12"))
            .sheet("Other", "mine|=1+1")
            .fill(folder)
            .hasTheExample(0);
    Filled twice = Filled.of(once.file());
    try (Workbook workbook = twice.open();
        Workbook first = once.open()) {
      assertThat(workbook.getSheet("Other").getRow(0).getCell(1).getCellFormula()).isEqualTo("1+1");
      assertThat(workbook.getNumCellStyles()).isEqualTo(first.getNumCellStyles());
    }
    assertThat(twice.rows("")).isEqualTo(once.rows(""));
    assertThat(twice.rows("Policy summary")).isEqualTo(once.rows("Policy summary"));
  }

  @Test
  void columnsPastThePruningRowKeepTheirPlaceAndTheirTotals() throws IOException {
    String rows = ("a description,A," + Fixtures.ITEM + ",x\n").repeat(21_000);
    Filled filled =
        Filled.csv(
            folder, "Text," + Fixtures.HEADER + ",Last\n" + rows + "Total,,63000000,,,,,,\n");
    assertThat(filled.exitCode()).isZero();
    assertThat(Files.readAllLines(filled.file()).get(21_000))
        .startsWith("a description,A," + Fixtures.ITEM + ",x,747.863");
  }
}
