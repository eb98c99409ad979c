package org.stockade.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stockade.Fixtures;
import org.stockade.model.continuous.Eoqd;
import org.stockade.model.continuous.Item;
import org.stockade.model.continuous.Policy;
import org.stockade.web.Client;
import org.stockade.workbook.Filler;

/** The jar, copied alone to an empty folder. */
class CommandLineIT {
  @TempDir Path folder;

  private Jar jar() {
    return new Jar(folder, "256m");
  }

  @Test
  void eval() throws Exception {
    assertThat(jar().run("eval", "EOQD_Q(" + Fixtures.ITEM + ")").output().strip())
        .isEqualTo("747.8634595");
    assertThat(jar().run("eval", "BASESTOCK(20,1,20,90)"))
        .isEqualTo(
            new Jar.Run(
                1,
                "#VALUE! reliability is 90; it must be above 0 and at most 1 (90% is 0.9)"
                    + System.lineSeparator()));
    Path request = Files.writeString(folder.resolve("request.json"), Client.ONE_CALL);
    assertThat(Jar.finish(jar().command("eval", "--json").redirectInput(request.toFile()).start()))
        .isEqualTo(new Jar.Run(0, "{\"results\":[{\"value\":24}]}\n"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"3000|0|1 row filled", "-1|1|annual_demand is -1", "\"3|2|quote that never closes"},
      quoteCharacter = '`')
  void fillsExitCodes(String demand, int exitCode, String words) throws Exception {
    Files.writeString(
        folder.resolve("in.csv"),
        Fixtures.HEADER + "\nA," + Fixtures.ITEM.replace("3000", demand) + "\n");
    Jar.Run run = jar().run("fill", "in.csv");
    assertThat(run.exitCode()).isEqualTo(exitCode);
    assertThat(run.output()).contains(words).doesNotContain("Exception");
    assertThat(Files.exists(folder.resolve("in-filled.csv"))).isEqualTo(exitCode < 2);
    assertThat(jar().temporaryFiles()).isEmpty();
  }

  @Test
  void anEarlierFillsPlanIsPointedOutAndKept() throws Exception {
    Files.writeString(folder.resolve("in.csv"), Fixtures.HEADER + "\nA," + Fixtures.ITEM);
    Path plan = Files.writeString(folder.resolve("in-filled-plan.csv"), "earlier");
    assertThat(jar().run("fill", "in.csv").output())
        .contains("in-filled-plan.csv is not from this fill");
    assertThat(plan).hasContent("earlier");
  }

  @Test
  void aShortFillLimitsTheCompilerQuietly() throws Exception {
    BigSheet.write(folder.resolve("big.xlsx"), 30_000);
    ProcessBuilder traced = jar().command("fill", "big.xlsx");
    traced.command().add(1, "-XX:+PrintCompilation");
    assertThat(Jar.finish(traced.start()).output()).contains("Excluding compile");
    assertThat(jar().run("fill", "big.xlsx").output())
        .contains("30000 rows filled")
        .doesNotContain("compile");
    assertThat(jar().temporaryFiles()).isEmpty();
  }

  @Test
  void aSimulationKeepsTheOptimisingCompiler() throws Exception {
    Files.writeString(
        folder.resolve("in.csv"), Fixtures.HEADER + ("\nA," + Fixtures.ITEM).repeat(100));
    ProcessBuilder traced = jar().command("fill", "in.csv", "--set", "simulate_years=10000");
    traced.command().add(1, "-XX:+PrintCompilation");
    assertThat(Jar.finish(traced.start()).output())
        .contains("org.stockade.simulation.ContinuousSimulation::")
        .doesNotContain("Excluding compile: org.stockade.simulation");
  }

  @Test
  void loadingPoiPrintsNoWarningAboutLogging() throws Exception {
    Files.copy(
        Fixtures.PROJECT.resolve("excel-templates/seasonal-plan.xlsx"),
        folder.resolve("plan.xlsx"));
    assertThat(jar().run("fill", "plan.xlsx", "--freeze").output().strip())
        .isEqualTo("Wrote plan-filled.xlsx");
  }

  @Test
  void libreOfficeShowsTheSamplesNumbers() throws Exception {
    String office = Fixtures.tool("soffice", "libreoffice");
    assertThat(
            jar()
                .run(
                    "fill",
                    Fixtures.PROJECT.resolve("excel-templates/textbook-items.xlsx").toString(),
                    "-o",
                    "out.xlsx")
                .exitCode())
        .isZero();
    Jar.finish(
        new ProcessBuilder(
                office,
                "-env:UserInstallation=" + folder.resolve("profile").toUri(),
                "--headless",
                "--convert-to",
                "csv:Text - txt - csv (StarCalc):44,34,76,1,,1033,false,false,false",
                "out.xlsx")
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start());
    List<String> lines = Files.readAllLines(folder.resolve("out.csv"));
    List<Item> items = Fixtures.textbookItems();
    assertThat(lines).hasSize(161);
    for (int i = 0; i < items.size(); i++) {
      Eoqd model = Eoqd.of(items.get(i));
      Policy best = model.optimum();
      double[] shown =
          Arrays.stream(lines.get(i + 1).replace("\"", "").split(",", -1), 7, 11)
              .mapToDouble(Double::parseDouble)
              .toArray();
      assertThat(shown)
          .containsExactly(
              new double[] {
                best.quantity(), best.reorderPoint(), best.orderUpTo(), model.cost(best).total()
              },
              within(1e-6));
    }
  }

  @Test
  void aFullSheetFillsInHalfAGigabyteAndAKillOrASmallHeapLeavesNothing() throws Exception {
    BigSheet.write(folder.resolve("full.xlsx"), 1_048_575);
    Jar jar = new Jar(folder, "512m");
    Process killed = jar.command("fill", "full.xlsx").start();
    Client.eventually("the work starts", () -> !jar.temporaryFiles().isEmpty());
    killed.destroy();
    killed.waitFor();
    assertThat(new Jar(folder, "32m").run("fill", "full.xlsx").output())
        .contains("-Xmx")
        .doesNotContain("Error");
    assertThat(folder.toFile().list())
        .containsExactlyInAnyOrder("full.xlsx", "stockade.jar", "tmp");
    assertThat(jar.run("fill", "full.xlsx").output())
        .contains("1048575 rows filled, 0 failed", "Wrote");
  }

  /** A limit on file size makes writes fail as a full disk does. */
  @ParameterizedTest
  @ValueSource(strings = {"big.xlsx", "big.csv"})
  void aFullDiskLeavesTheEarlierOutputAlone(String name) throws Exception {
    String shell = Fixtures.tool("bash");
    BigSheet.write(folder.resolve("big.xlsx"), 20_000);
    Files.writeString(
        folder.resolve("big.csv"), Fixtures.HEADER + ("\nA," + Fixtures.ITEM).repeat(20_000));
    Path earlier = Files.writeString(folder.resolve(Filler.withSuffix(name, "-filled")), "earlier");
    ProcessBuilder builder = jar().command("fill", name);
    builder.command().addAll(0, List.of(shell, "-c", "ulimit -f 300; exec \"$@\"", "limited"));
    Jar.Run run = Jar.finish(builder.start());
    assertThat(run.output()).contains("Make room on the disk");
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(earlier).hasContent("earlier");
    assertThat(jar().temporaryFiles()).isEmpty();
  }
}
