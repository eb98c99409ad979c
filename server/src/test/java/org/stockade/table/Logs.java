package org.stockade.table;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.stockade.workbook.Filled;

/** Small files of records, written on one line with " / " between their rows. */
public record Logs(Path folder) {
  public Filled fill(String rows, String... flags) throws IOException {
    return Filled.csv(folder, text(rows), flags);
  }

  /** The flag that adds a further file. */
  public String history(String name, String rows) throws IOException {
    return "history " + Files.writeString(folder.resolve(name), text(rows));
  }

  /** A row for each day from one date to another, unless the function gives it none. */
  public static String daily(String from, String to, Function<LocalDate, String> row) {
    return LocalDate.parse(from)
        .datesUntil(LocalDate.parse(to).plusDays(1))
        .map(row)
        .filter(text -> !text.isEmpty())
        .collect(Collectors.joining(" / ", " / ", ""));
  }

  public static List<Double> numbers(Filled filled, String header) throws IOException {
    return filled.column(header).stream()
        .filter(cell -> !cell.isEmpty())
        .map(cell -> Math.rint(1e6 * Double.parseDouble(cell.replace(',', '.'))) / 1e6)
        .toList();
  }

  public static String notes(Filled filled) {
    return String.join("\n", filled.summary().warnings());
  }

  private static String text(String rows) {
    return rows.replace(" / ", "\n") + "\n";
  }
}
