package org.stockade.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.stockade.Fixtures;
import org.stockade.cell.Cell;
import org.stockade.function.SheetFunction;

/** docs/functions.md is the catalogue with each example run. */
class FunctionReferenceTest {
  private static final String MARKER =
      "<!-- Generated from here on: mvn test -Dregenerate -Dtest=FunctionReferenceTest -->\n";

  @Test
  void isUpToDate() throws IOException {
    Path page = Fixtures.PROJECT.resolve("docs/functions.md");
    String stored = Files.readString(page);
    StringBuilder wanted = new StringBuilder(stored.substring(0, stored.indexOf(MARKER)) + MARKER);
    for (SheetFunction function : Fixtures.CATALOGUE.functions()) {
      assertThat(Fixtures.eval(function.example()))
          .as(function.example())
          .isNotInstanceOf(Cell.Fault.class);
      List<List<String>> result = HelpPages.exampleRows(Fixtures.CATALOGUE, function);
      wanted
          .append("\n## ")
          .append(function.name())
          .append("\n\n")
          .append(function.help())
          .append("\n\n`=")
          .append(function.signature())
          .append("`\n\n");
      wanted
          .append(table(List.of("Argument", "Meaning"), HelpPages.argumentRows(function)))
          .append("\n`=")
          .append(function.example())
          .append("` gives");
      if (!function.traits().contains(SheetFunction.Trait.SPILLS)) {
        wanted.append(" **").append(result.get(0).get(0)).append("**.\n");
      } else {
        wanted
            .append(":\n\n")
            .append(
                result.get(0).size() == 2
                    ? table(List.of("Label", "Value"), result)
                    : table(result.get(0), result.subList(1, result.size())));
      }
    }
    if (Fixtures.REGENERATE) {
      Files.writeString(page, wanted);
    }
    assertThat(page).hasContent(wanted.toString());
  }

  private static String table(List<String> header, List<List<String>> rows) {
    Function<List<String>, String> line = cells -> "| " + String.join(" | ", cells) + " |\n";
    return line.apply(header)
        + "|---".repeat(header.size())
        + "|\n"
        + rows.stream().map(line).collect(Collectors.joining());
  }
}
