package org.stockade.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Workbook;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stockade.Fixtures;
import org.stockade.install.Computer;
import org.stockade.install.Installer;
import org.stockade.table.Summary;
import org.stockade.web.Metadata;
import org.stockade.workbook.Filled;

/** Files that the release wrote. A later one may add to them, and may take nothing away. */
class ReleasedFilesTest {
  static final Path FILES = Fixtures.PROJECT.resolve("server/src/test/resources/release");

  /** These items have inputs that their released model passed over, so their figures may change. */
  private static final String CORRECTED = "Moves ";

  private static final String NUMBER = "-?\\d+(\\.\\d+)?(E-?\\d+)?";

  @TempDir Path folder;

  @BeforeEach
  void copyTheFiles() throws IOException {
    try (Stream<Path> files = Files.list(FILES)) {
      for (Path file : files.toList()) {
        Files.copy(file, folder.resolve(file.getFileName()));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"models-filled.xlsx", "models-filled.xls"})
  void aWorkbookRefillsWithEverySheetColumnAndFormulaKept(String name) throws IOException {
    Filled before = asItIs(name);
    Filled after = Filled.of(folder.resolve(name));
    assertThat(after.questions()).isEmpty();
    List<String> sheets = sheetsOf(before);
    assertThat(sheets)
        .contains(
            "Settings", "Policy summary", "Policy plan", "Policy estimates", "Policy rejects");
    assertThat(sheetsOf(after))
        .startsWith(sheets.toArray(String[]::new))
        .noneMatch(sheet -> sheet.matches("Policy .* \\d+"));
    for (String sheet : sheets) {
      if (sheet.startsWith("Policy ")) {
        assertOwnSheetKept(before.rows(sheet), after.rows(sheet));
      } else {
        assertRowsKept(before.rows(sheet), after.rows(sheet));
      }
    }
    try (Workbook workbook = after.open()) {
      var ours = workbook.getSheet("Formulas").getRow(1).getCell(1);
      assertThat(ours.getCellFormula()).startsWith("_xldudf_EOQD_Q(");
      assertThat(ours.getNumericCellValue()).isCloseTo(Fixtures.QUANTITY, within(1e-3));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "eoqd,",
    "stockloss,",
    "seasonal,plan",
    "basestock,",
    "echelon,",
    "leadtime,",
    "history,estimates",
    "history,rejects"
  })
  void aCsvFileRefillsWithEveryColumnAndSideFileKept(String model, String side) throws IOException {
    String[] flags =
        Stream.of("outages.csv", "demand.csv")
            .filter(records -> model.equals("history"))
            .map(records -> "history " + folder.resolve(records))
            .toArray(String[]::new);
    Filled after = Filled.of(folder.resolve(model + "-filled.csv"), flags);
    assertRowsKept(asItIs(model + "-filled.csv").rows(""), after.rows(""));
    if (side != null) {
      assertOwnSheetKept(asItIs(model + "-filled-" + side + ".csv").rows(""), after.rows(side));
    }
  }

  @Test
  void theRecordOfAnInstallationIsReadUpdatedAndUndone() throws IOException {
    Path login = Files.createDirectories(folder.resolve(".config/autostart"));
    Files.writeString(login.resolve("stockade.desktop"), "[Desktop Entry]\n");
    Installer installer =
        new Installer(
            new Computer(
                Computer.Kind.OTHER,
                folder,
                folder,
                List.of("stockade"),
                command -> new Computer.Result(1, "")),
            false);
    assertThat(installer.port()).hasValue(8750);
    String current = Metadata.manifest(Fixtures.CATALOGUE, "https://localhost:8750");
    installer.followUpdate(port -> current);
    assertThat(folder.resolve("manifest.xml")).hasContent(current);
    installer.uninstall();
    assertThat(login).isEmptyDirectory();
    assertThat(folder.resolve("manifest.xml")).doesNotExist();
    assertThat(folder.resolve("installed.properties")).doesNotExist();
  }

  private Filled asItIs(String name) {
    return new Filled(0, new Summary(List.of(), List.of(), null), List.of(folder.resolve(name)));
  }

  private static List<String> sheetsOf(Filled filled) throws IOException {
    try (Workbook workbook = filled.open()) {
      List<String> names = new ArrayList<>();
      workbook.forEach(sheet -> names.add(sheet.getSheetName()));
      return names;
    }
  }

  /** Every cell stays in its place. Notes may change, and an empty result may be filled. */
  private static void assertRowsKept(List<List<String>> before, List<List<String>> after) {
    assertThat(after).hasSameSizeAs(before);
    List<String> headers = before.get(0);
    assertThat(after.get(0)).startsWith(headers.toArray(String[]::new)).doesNotHaveDuplicates();
    for (int row = 1; row < before.size(); row++) {
      String item = before.get(row).get(0);
      for (int column = 0; column < before.get(row).size(); column++) {
        String old = before.get(row).get(column);
        String now = column < after.get(row).size() ? after.get(row).get(column) : "";
        String place = item + ", " + headers.get(column);
        if (!headers.get(column).startsWith("Policy ") && !old.matches(NUMBER)) {
          assertThat(now).as(place).isEqualTo(old);
        } else if (old.matches(NUMBER)) {
          assertThat(now).as(place).matches(NUMBER);
          if (!item.startsWith(CORRECTED) || !headers.get(column).startsWith("Policy ")) {
            double value = Double.parseDouble(old);
            assertThat(Double.parseDouble(now))
                .as(place)
                .isCloseTo(value, within(1e-6 * Math.abs(value)));
          }
        }
      }
    }
  }

  /** Each heading row of the release is still there, with every one of its headings. */
  private static void assertOwnSheetKept(List<List<String>> before, List<List<String>> after) {
    assertThat(after).hasSizeGreaterThan(1);
    IntStream.range(0, before.size())
        .filter(row -> before.get(row).stream().anyMatch(before.get(0).get(0)::equals))
        .mapToObj(row -> before.get(row).stream().filter(text -> !text.isEmpty()).toList())
        .forEach(
            heading ->
                assertThat(after).as("%s", heading).anyMatch(row -> row.containsAll(heading)));
  }
}
