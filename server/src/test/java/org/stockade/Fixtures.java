package org.stockade;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.stockade.cell.Call;
import org.stockade.cell.Cell;
import org.stockade.function.Catalogue;
import org.stockade.model.continuous.Item;
import org.stockade.model.continuous.Supply;
import org.stockade.table.PolicyTable;

/** What tests of several packages share. */
public final class Fixtures {
  public static final Catalogue CATALOGUE = PolicyTable.catalogue();
  public static final Path PROJECT = Path.of("..").toAbsolutePath().normalize();

  /** With -Dregenerate, the tests of generated files write them instead of comparing. */
  public static final boolean REGENERATE = System.getProperty("regenerate") != null;

  public static final String HEADER =
      "sku,annual_demand,order_cost,holding_cost,shortage_cost,uptime_days,outage_days";

  /** Heimann and Waage's example, and its best quantity and reorder point. */
  public static final String ITEM = "3000,300,5,50,182.5,18.25";

  public static final double QUANTITY = 747.8635;
  public static final double REORDER_POINT = 191.5004;

  private Fixtures() {}

  public static Cell eval(String formula) {
    return CATALOGUE.evaluate(Call.parse(formula));
  }

  public static double number(String formula) {
    return number(eval(formula));
  }

  public static double number(Cell cell) {
    assertThat(cell).isInstanceOf(Cell.Numeric.class);
    return ((Cell.Numeric) cell).value();
  }

  public static String error(String formula) {
    Cell result = eval(formula);
    assertThat(result).isInstanceOf(Cell.Fault.class);
    return ((Cell.Fault) result).message();
  }

  public static List<List<Cell>> rows(String formula) {
    Cell result = eval(formula);
    assertThat(result).isInstanceOf(Cell.Range.class);
    return ((Cell.Range) result).rows();
  }

  public static Map<String, Cell> report(String formula) {
    Map<String, Cell> report = new LinkedHashMap<>();
    rows(formula).forEach(row -> report.put(row.get(0).text(), row.get(1)));
    return report;
  }

  public static List<String> resourceLines(String name) {
    try (InputStream in = Fixtures.class.getResourceAsStream("/" + name)) {
      return new String(in.readAllBytes(), UTF_8).lines().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static List<Item> textbookItems() {
    return resourceLines("data/textbook-items.csv").stream()
        .skip(1)
        .map(
            line ->
                Arrays.stream(line.split(",", -1))
                    .skip(1)
                    .mapToDouble(Double::parseDouble)
                    .toArray())
        .map(x -> new Item(x[0], x[1], x[2], x[3], Supply.exponential(x[4], x[5])))
        .toList();
  }

  public static double logUniform(RandomGenerator random, double low, double high) {
    return low * Math.pow(high / low, random.nextDouble());
  }

  /** Finds a program on the path. Without it a test is skipped, except in CI, where it fails. */
  public static String tool(String... names) {
    Optional<String> found =
        Arrays.stream(names)
            .flatMap(
                name ->
                    Arrays.stream(System.getenv("PATH").split(File.pathSeparator, -1))
                        .flatMap(
                            folder ->
                                Stream.of(new File(folder, name), new File(folder, name + ".exe"))))
            .filter(File::canExecute)
            .map(File::getPath)
            .findFirst();
    need(found.isPresent(), names[0] + " is not installed");
    return found.orElseThrow();
  }

  public static void need(boolean present, String otherwise) {
    if (!present) {
      assertThat(System.getenv("CI"))
          .as(otherwise + ", and CI must run every test")
          .isNotEqualTo("true");
      System.err.println("Skipped: " + otherwise + ".");
      Assumptions.abort(otherwise);
    }
  }
}
