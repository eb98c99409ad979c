package org.stockade.workbook.csv;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.stockade.Fixtures;
import org.stockade.workbook.Books;
import org.stockade.workbook.Filled;

class CsvDialectTest {
  @TempDir Path folder;

  static Stream<List<String>> dialects() {
    return Stream.of(
            "UTF-8|",
            "UTF-8|\ufeff",
            "UTF-16LE|\ufeff",
            "UTF-16BE|\ufeff",
            "UTF-16LE|",
            "windows-1252|")
        .flatMap(
            encoding ->
                Stream.of(",", ";", "\t")
                    .flatMap(
                        separator ->
                            Stream.of("\n", "\r\n", "\r")
                                .map(
                                    end ->
                                        List.of(
                                            encoding.split("\\|", -1)[0],
                                            encoding.split("\\|", -1)[1],
                                            separator,
                                            end))));
  }

  @ParameterizedTest
  @MethodSource("dialects")
  void aFileComesBackInItsOwnDialectWithItsCellsAsTyped(List<String> dialect) throws IOException {
    Charset charset = Charset.forName(dialect.get(0));
    String separator = dialect.get(2);
    String mark = separator.equals(";") ? "," : ".";
    String header = (Fixtures.HEADER + ",Größe").replace(",", separator);
    String row =
        String.join(
            separator,
            "\"00123\"",
            "3000",
            "300 €",
            " 5",
            "50" + mark + "00",
            "182" + mark + "5",
            "18" + mark + "25",
            "\"3\"\" pipe, a;b\nc\"");
    Path input =
        Files.write(
            folder.resolve("in.txt"),
            (dialect.get(1) + header + dialect.get(3) + row + dialect.get(3)).getBytes(charset));
    Path once = Filled.of(input).file();
    assertThat(new String(Files.readAllBytes(once), charset))
        .startsWith(dialect.get(1) + header + separator + "Policy order quantity")
        .contains("Policy note" + dialect.get(3) + row + separator + "747" + mark + "863")
        .endsWith(separator + "Assumes steady demand and no lead time." + dialect.get(3));
    assertThat(Filled.of(once).file()).hasSameBinaryContentAs(once);
  }

  @Test
  void aSeparatorLineIsKept() throws IOException {
    Filled filled = Filled.csv(folder, "sep=|\n" + Books.HEADER + "\n" + Books.ITEM);
    assertThat(Files.readString(filled.file())).startsWith("sep=|\nsku|").contains("|747.863");
  }

  @Test
  void bytesOfAnUnknownCodePageSurvive() throws IOException {
    Path input =
        Files.write(
            folder.resolve("in.csv"),
            (Fixtures.HEADER + "\n\201\215\235," + Fixtures.ITEM + "\n").getBytes(ISO_8859_1));
    assertThat(Files.readString(Filled.of(input).file(), ISO_8859_1))
        .contains("\n\201\215\235,3000");
  }

  @Test
  void aRowShiftedByAStrayCommaFailsAndKeepsItsCells() throws IOException {
    Filled filled =
        Filled.csv(
            folder, Fixtures.HEADER + "\nA,3,000,300,5,50,182.5,18.25\nB," + Fixtures.ITEM + "\n");
    assertThat(filled.hasTheExample(1).note(0)).contains("more cells than there are headers");
    assertThat(Filled.of(filled.file()).file())
        .hasSameBinaryContentAs(filled.file())
        .content()
        .contains("182.5,18.25,,");
  }

  @Test
  void aQuoteThatNeverClosesIsRefused() {
    assertThatThrownBy(
            () ->
                Filled.csv(
                    folder, Fixtures.HEADER + "\n\"A," + Fixtures.ITEM + "\nB," + Fixtures.ITEM))
        .hasMessageContaining("row 2 has a quote that never closes");
  }
}
