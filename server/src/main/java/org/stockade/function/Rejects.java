package org.stockade.function;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.stockade.core.Words;

/** Records that could not be used: all are counted, and the first are listed. */
public final class Rejects {
  private static final int IN_A_NOTE = 5;
  private static final int LISTED = 100_000;

  /** A record, by the number that its source gives it, and what is wrong with it. */
  public record Reject(int row, String reason) {}

  private final List<Reject> all = new ArrayList<>();
  private int count;

  public void add(int row, String reason) {
    if (count++ < LISTED) {
      all.add(new Reject(row, reason));
    }
  }

  public int count() {
    return count;
  }

  public List<Reject> all() {
    return Collections.unmodifiableList(all);
  }

  public String note() {
    if (all.isEmpty()) {
      return "";
    }
    String listed =
        all.stream()
            .limit(IN_A_NOTE)
            .map(reject -> "row " + reject.row() + ": " + reject.reason())
            .collect(Collectors.joining(". "));
    return Words.count(count, "record")
        + " left out ("
        + listed
        + (all.size() > IN_A_NOTE ? "; and more" : "")
        + ").";
  }
}
