package org.stockade.workbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.poi.hssf.usermodel.HSSFPatriarch;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Drawing;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stockade.Fixtures;
import org.stockade.table.Area;

/** Results are seen, and stay with their items, whatever else is on the sheet. */
class SurroundingsTest {
  private static final String DRAWING = "xl/drawings/drawing1.xml";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"chart.xlsx", "chart.xls"})
  void resultsGoPastAChartAndStayThere(String name) throws IOException {
    Filled once = Filled.of(stored(name)).hasTheExample(0);
    assertThat(firstResult(once)).isEqualTo("P");
    assertThat(Filled.of(once.file()).rows("")).isEqualTo(once.rows(""));
  }

  @ParameterizedTest
  @CsvSource({
    "xlsx, I2:K5, L",
    "xls, I2:K5, L",
    "xlsx, H5:K9, H",
    "xls, H5:K9, H",
    "xlsx, A1:I1, J",
    "xls, A1:I1, J"
  })
  void aPictureMovesOnlyTheResultsThatItWouldHide(String format, String place, String first)
      throws IOException {
    Books book = items(format);
    addPicture(book, place);
    assertThat(firstResult(book.fill(folder).hasTheExample(0))).isEqualTo(first);
  }

  @Test
  void soDoesAShapeInAnXlsButNotAComment() throws IOException {
    Books book = items("xls");
    var drawing = (HSSFPatriarch) book.workbook.getSheetAt(0).createDrawingPatriarch();
    drawing.createCellComment(drawing.createAnchor(0, 0, 0, 0, 10, 0, 13, 4));
    drawing.createTextbox(drawing.createAnchor(0, 0, 0, 0, 7, 0, 9, 4));
    assertThat(firstResult(book.fill(folder))).isEqualTo("J");
  }

  /** Columns are 609,000 units wide, but for I, which is three times that. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "<oneCellAnchor><from><col>7</col><colOff>0</colOff><row>0</row><rowOff>0</rowOff></from>"
            + "<ext cx='2800000' cy='900000'/></oneCellAnchor>|K",
        "<absoluteAnchor><pos x='6000000' y='0'/><ext cx='1000000'"
            + " cy='900000'/></absoluteAnchor>|K",
        "<AlternateContent><Fallback><absoluteAnchor><pos x='0' y='0'/><ext cx='4500000' cy='9'/>"
            + "</absoluteAnchor></Fallback></AlternateContent>|I",
        "<twoCellAnchor/>|H"
      })
  void everyKindOfAnchorIsMeasured(String anchor, String first) throws IOException {
    Books book = items("xlsx");
    book.first().setColumnWidth(8, 7020);
    addPicture(book, "A1");
    Path input = Zips.edit(book.save(folder), DRAWING, old -> "<wsDr>" + anchor + "</wsDr>");
    assertThat(firstResult(Filled.of(input))).isEqualTo(first);
  }

  @ParameterizedTest
  @CsvSource({"Note,H", "Button,K"})
  void anOlderButtonCountsAndACommentDoesNot(String kind, String first) throws IOException {
    Books book = items("xlsx");
    var drawing = book.first().createDrawingPatriarch();
    drawing.createCellComment(drawing.createAnchor(0, 0, 0, 0, 7, 0, 10, 3));
    Path input =
        Zips.edit(
            book.save(folder),
            "xl/drawings/vmlDrawing0.vml",
            xml -> xml.replace("\"Note\"", '"' + kind + "\" "));
    assertThat(firstResult(Filled.of(input))).isEqualTo(first);
  }

  @ParameterizedTest
  @ValueSource(strings = {"xlsx", "xls"})
  void policyColumnsAlreadyUnderAPictureAreRefilled(String format) throws IOException {
    Books book =
        empty(format)
            .sheet("Items", Books.HEADER + "|Policy order quantity", Books.ITEM, "", "=1+1");
    addPicture(book, "H1:H9");
    assertThat(firstResult(book.fill(folder).hasTheExample(0))).isEqualTo("H");
  }

  @Test
  void resultsApartFromAFilterGetANoteEachTime() throws IOException {
    Filled once = Filled.of(stored("filter.xlsx"));
    assertThat(once.summary().warnings())
        .singleElement()
        .asString()
        .contains("filter", "column J", "fill again after sorting");
    assertThat(Filled.of(once.file()).summary().warnings()).isEqualTo(once.summary().warnings());
  }

  @ParameterizedTest
  @CsvSource({"xlsx,'',", "xls,'',Switch it off and on", "xls,||mine,fill again after sorting"})
  void theNoteFitsWhatAFilterCanDo(String format, String beside, String note) throws IOException {
    Books book = empty(format).sheet("My items", Books.HEADER, Books.ITEM + beside);
    book.workbook.getSheetAt(0).setAutoFilter(CellRangeAddress.valueOf("A1:G2"));
    assertThat(book.fill(folder).summary().warnings())
        .hasSize(note == null ? 0 : 1)
        .allMatch(warning -> warning.contains(note));
  }

  @Test
  void stylesInAlternateContentAreCounted() throws IOException {
    var parts = Zips.read(Filled.of(stored("alternate-styles.xlsx")).hasTheExample(0).file());
    assertThat(parts.get("xl/worksheets/sheet1.xml")).contains("<c r=\"H2\" s=\"3\">");
    assertThat(parts.get("xl/styles.xml"))
        .contains("</mc:AlternateContent>")
        .containsPattern("numFmtId=\"164\"[^>]*><xf [^>]*numFmtId=\"4\"");
  }

  @Test
  void soAreTheyWhenInputsAreRead() throws IOException {
    Path input =
        Zips.edit(
            stored("alternate-styles.xlsx"),
            "xl/worksheets/sheet1.xml",
            xml -> xml.replace("\"B2\"", "\"B2\" s=\"1\"").replace("\"B3\"", "\"B3\" s=\"2\""));
    assertThat(Filled.of(input).hasTheExample(0).note(1)).contains("is a date");
  }

  private Path stored(String name) throws IOException {
    return Files.copy(
        Fixtures.PROJECT.resolve("server/src/test/resources/workbooks/" + name),
        folder.resolve(name));
  }

  private static Books empty(String format) {
    return format.equals("xls") ? new Books(new HSSFWorkbook()) : Books.xlsx();
  }

  private static Books items(String format) {
    return empty(format).sheet("Items", Books.HEADER, Books.ITEM, Books.ITEM);
  }

  private static void addPicture(Books book, String place) throws IOException {
    byte[] icon = Files.readAllBytes(Fixtures.PROJECT.resolve("addin-manifest/icons/icon-16.png"));
    CellRangeAddress at = CellRangeAddress.valueOf(place);
    Drawing<?> drawing = book.workbook.getSheetAt(0).createDrawingPatriarch();
    drawing.createPicture(
        drawing.createAnchor(
            0,
            0,
            0,
            0,
            at.getFirstColumn(),
            at.getFirstRow(),
            at.getLastColumn() + 1,
            at.getLastRow() + 1),
        book.workbook.addPicture(icon, Workbook.PICTURE_TYPE_PNG));
  }

  private static String firstResult(Filled filled) throws IOException {
    return Area.letters(filled.rows("").get(0).indexOf("Policy order quantity"));
  }
}
