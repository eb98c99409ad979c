package org.stockade.workbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.stockade.workbook.Converter.Program;
import org.stockade.workbook.template.TemplatesTest;

class ConverterTest {
  /** Users' files hold this, so it can never change. */
  private static final String CALC = "ORG.STOCKADE.FUNCTIONS.";

  private static final String SHEET = "xl/worksheets/sheet1.xml";

  @TempDir Path folder;
  private List<String> notes = List.of();

  private Path convert(Path file, Program program) throws IOException {
    Path copy = folder.resolve(program + ".xlsx");
    notes = Converter.convert(Filler.Source.of(file), program, copy);
    return copy;
  }

  private Path bookWith(String formula) throws IOException {
    return Books.xlsx().sheet("One", "1").formula("B1", formula, "7").save(folder);
  }

  /** Without what may differ and mean the same. */
  private static Map<String, String> content(Path file) throws IOException {
    Map<String, String> parts = Zips.read(file);
    parts.replaceAll(
        (part, xml) -> xml.replaceFirst("^<\\?xml[^>]*>\\s*", "").replace("&quot;", "\""));
    return parts;
  }

  @ParameterizedTest
  @MethodSource("org.stockade.workbook.template.TemplatesTest#names")
  void aTemplateChangesOnlyInItsSpellingAndComesBack(String name) throws IOException {
    Map<String, String> original = content(TemplatesTest.stored(name));
    Path forCalc = convert(TemplatesTest.stored(name), Program.CALC);
    assertThat(content(convert(forCalc, Program.EXCEL))).isEqualTo(original);
    original.replaceAll((part, xml) -> xml.replace("_xldudf_", CALC));
    assertThat(content(forCalc)).isEqualTo(original);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      value = {
        "[2]!_xldudf_EOQD_Q(1)+basestock(2)|@EOQD_Q(1)+@BASESTOCK(2)",
        "IF(A1<2,_xludf.EOQD_Q(1),\"EOQD_Q(ö\")|IF(A1&lt;2,@EOQD_Q(1),\"EOQD_Q(Ã¶\")",
        "'EOQD_Q(x'!A1+T[EOQD_Q(x)]+T[a'#]+EOQD_Q(1)|'EOQD_Q(x'!A1+T[EOQD_Q(x)]+T[a'#]+@EOQD_Q(1)",
        "MY_EOQD_Q(1)+OTHER.EOQD_Q(1)|MY_EOQD_Q(1)+OTHER.EOQD_Q(1)"
      })
  void onlyOurCallsChange(String before, String after) throws IOException {
    assertThat(content(convert(bookWith(before), Program.CALC)).get(SHEET))
        .contains("<f>" + after.replace("@", CALC) + "</f><v>7</v>");
  }

  @Test
  void namesRulesAndTableColumnsChangeTooButTextDoesNot() throws IOException {
    String call = "_xldudf_EOQD_Q(1)";
    Books book = Books.xlsx().sheet("One", "a|" + call, "1|2").name("Mine", call);
    book.first().createTable(null).getCTTable().addNewTableColumns();
    Path file = book.save(folder);
    Zips.edit(
        file,
        "xl/tables/table1.xml",
        xml -> "<table><calculatedColumnFormula>" + call + "</calculatedColumnFormula></table>");
    Zips.edit(
        file,
        SHEET,
        xml ->
            xml.replace(
                "</sheetData>",
                "</sheetData><cfRule><formula>%1$s</formula></cfRule><formula1>%1$s</formula1>"
                    .formatted(call)));
    Map<String, String> expected = content(file);
    expected.replaceAll(
        (part, xml) -> part.contains("sharedStrings") ? xml : xml.replace("_xldudf_", CALC));
    assertThat(content(convert(file, Program.CALC))).isEqualTo(expected);
  }

  @Test
  void aSheetLongerThanAnyBufferIsConvertedWhole() throws IOException {
    Books book = Books.xlsx().sheet("One", "1");
    for (int row = 1; row <= 3000; row++) {
      book.formula("B" + row, "_xldudf_EOQD_Q(" + "1".repeat(row % 97) + ")", "7");
    }
    Path file = book.save(folder);
    assertThat(content(convert(file, Program.CALC)).get(SHEET))
        .isEqualTo(content(file).get(SHEET).replace("_xldudf_", CALC));
  }

  @Test
  void theNotesSayWhatCannotTravel() throws IOException {
    convert(bookWith("SUM(_xlfn.ANCHORARRAY(A1))"), Program.CALC);
    assertThat(String.join(" ", notes)).contains("No formula needed", "A1#");
    convert(bookWith(CALC + "STOCKADE_WHY(A1)&" + CALC + "EOQD_Q(1)"), Program.EXCEL);
    assertThat(String.join(" ", notes)).contains("converted for Excel", "STOCKADE_WHY will show");
  }

  @Test
  void otherFormatsAreRefusedWithTheCure() throws IOException {
    for (Path file :
        List.of(
            new Books(new HSSFWorkbook()).sheet("One", "1").save(folder),
            Files.writeString(folder.resolve("a.csv"), "a,b"),
            Zips.write(Map.of("mimetype", "x", "content.xml", "<a/>"), folder.resolve("a.ods")),
            Files.writeString(folder.resolve("cut.xlsx"), "PK\3\4"))) {
      assertThatThrownBy(() -> convert(file, Program.CALC))
          .hasMessageStartingWith("Cannot convert")
          .hasMessageContaining("as .xlsx");
    }
  }
}
