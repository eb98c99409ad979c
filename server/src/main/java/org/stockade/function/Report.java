package org.stockade.function;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.stockade.cell.Cell;
import org.stockade.core.Words;

/** Labelled values in a fixed order. A value that does not apply is blank. */
public final class Report {
  private final Map<String, Cell> rows = new LinkedHashMap<>();

  public Report add(String label, Cell value) {
    rows.put(label, value);
    return this;
  }

  public Report add(String label, double value) {
    return add(label, Cell.of(value));
  }

  public Report add(String label, int count) {
    return add(label, Cell.of(count).asWhole());
  }

  public Report add(String label, OptionalDouble value) {
    return add(label, Cell.of(value));
  }

  public Report note(String... sentences) {
    return add("Note", Cell.of(Words.sentences(sentences)));
  }

  public Cell get(String label) {
    return rows.getOrDefault(label, Cell.BLANK);
  }

  public List<String> labels() {
    return List.copyOf(rows.keySet());
  }

  Cell toRange() {
    return new Cell.Range(
        rows.entrySet().stream()
            .map(row -> List.of(Cell.of(row.getKey()), row.getValue()))
            .toList());
  }

  /** A row of a table, from its texts. */
  public static List<Cell> header(String... labels) {
    return Arrays.stream(labels).map(Cell::of).toList();
  }
}
