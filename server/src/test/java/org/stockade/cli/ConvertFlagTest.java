package org.stockade.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stockade.workbook.Books;
import org.stockade.workbook.Zips;

class ConvertFlagTest {
  @TempDir Path folder;
  private final StringWriter printed = new StringWriter();

  private int fill(String... flags) throws IOException {
    Path input =
        Books.xlsx()
            .sheet("Items", Books.HEADER, Books.ITEM + "|=_xldudf_EOQD_Q(B2,C2,D2,E2,F2,G2)")
            .save(folder);
    PrintWriter out = new PrintWriter(printed, true);
    return Main.commandLine("fill")
        .setOut(out)
        .setErr(out)
        .execute(
            Stream.concat(Stream.of("fill", input.toString()), Stream.of(flags))
                .toArray(String[]::new));
  }

  @Test
  void convertsAndFillsNothing() throws IOException {
    assertThat(fill("--convert", "Calc")).isZero();
    assertThat(String.join("", Zips.read(folder.resolve("book-calc.xlsx")).values()))
        .contains("ORG.STOCKADE.FUNCTIONS.EOQD_Q(B2")
        .doesNotContain("Policy");
  }

  @Test
  void refusesWhatItWouldHaveToIgnore() throws IOException {
    assertThat(fill("--convert", "calc", "--freeze")).isEqualTo(Main.REFUSED);
    assertThat(fill("--convert", "numbers")).isEqualTo(Main.REFUSED);
    assertThat(fill("--convert", "calc", "-o", folder.resolve("book.xlsx").toString()))
        .isEqualTo(Main.REFUSED);
    assertThat(printed.toString()).contains("only -o", "calc or excel", "never changed");
    assertThat(folder.toFile().list()).containsExactly("book.xlsx");
  }
}
