package org.stockade.function;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.stockade.cell.Cell;
import org.stockade.core.Words;

/** Labelled values in a fixed order. A value that does not apply is blank. */
public final class Report {
  private final List<String> labels = new ArrayList<>(16);
  private final List<Cell> values = new ArrayList<>(16);

  public Report add(String label, Cell value) {
    labels.add(label);
    values.add(value);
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
    int index = labels.indexOf(label);
    return index < 0 ? Cell.BLANK : values.get(index);
  }

  public List<String> labels() {
    return List.copyOf(labels);
  }

  public void forEach(BiConsumer<String, Cell> action) {
    for (int i = 0; i < labels.size(); i++) {
      action.accept(labels.get(i), values.get(i));
    }
  }

  Cell toRange() {
    return new Cell.Range(
        IntStream.range(0, labels.size())
            .mapToObj(i -> List.of(Cell.of(labels.get(i)), values.get(i)))
            .toList());
  }

  /** A row of a table, from its texts. */
  public static List<Cell> header(String... labels) {
    return Arrays.stream(labels).map(Cell::of).toList();
  }
}
