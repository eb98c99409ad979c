package org.stockade.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stockade.Fixtures;
import org.stockade.workbook.Books;

/** Command lines that people have put in scripts. */
class ReleasedFlagsTest {
  @TempDir Path folder;
  private final StringWriter printed = new StringWriter();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "fill a -o b --sheet s --check --freeze --set a=1 --set b=2 --map A=b --history h --history"
            + " i",
        "fill a --output b",
        "eval F()",
        "eval --json",
        "start --port 1 --no-browser",
        "serve --port 1 --http --host h --public-url https://h --keystore k --token-file t",
        "install --port 1 --at-login --dry-run",
        "install --no-at-login",
        "uninstall --dry-run",
        "doctor --port 1",
        "fill --help",
        "eval --version"
      })
  void isStillUnderstood(String line) {
    String[] args = line.split(" ", -1);
    var parsed = Main.commandLine(args[0]).parseArgs(args).subcommand();
    assertThat(parsed.commandSpec().name()).isEqualTo(args[0]);
    assertThat(parsed.unmatched()).isEmpty();
  }

  @Test
  void fillsFlagsStillHaveTheirEffect() throws IOException {
    String items = "sku|Zork|order_cost|holding_cost";
    Path input =
        Books.xlsx()
            .sheet("One", items, "A|3000|300|5")
            .sheet("Two", items, "A|-1|300|5")
            .save(folder);
    Path outages =
        Files.writeString(
            folder.resolve("outages.csv"),
            "sku,start,end\nA,2024-01-01,2024-01-11\nA,2024-06-01,2024-06-21\n");
    Path output = folder.resolve("out.xlsx");
    String fill =
        "fill|%s|-o|%s|--history|%s|--map|Zork=annual_demand|--set|shortage_cost=50|"
            .formatted(input, output, outages);
    assertThat(run(fill + "--sheet|One|--check")).as("%s", printed).isZero();
    assertThat(output).doesNotExist();
    assertThat(run(fill + "--freeze")).isEqualTo(1);
    assertThat(output).exists();
    assertThat(run("fill|" + folder.resolve("none.csv"))).isEqualTo(2);
  }

  @Test
  void evalStillPrintsTheBareNumber() {
    assertThat(run("eval|EOQD_Q(" + Fixtures.ITEM + ")")).isZero();
    assertThat(printed.toString()).startsWith("747.863");
  }

  private int run(String line) {
    String[] args = line.split("\\|", -1);
    PrintWriter out = new PrintWriter(printed, true);
    return Main.commandLine(args[0]).setOut(out).setErr(out).execute(args);
  }
}
