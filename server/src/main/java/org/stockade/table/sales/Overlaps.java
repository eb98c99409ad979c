package org.stockade.table.sales;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.stockade.cell.DateText;
import org.stockade.core.Words;
import org.stockade.table.Answer;
import org.stockade.table.Sheet;
import org.stockade.table.header.Field;
import org.stockade.table.header.Questions;
import org.stockade.table.header.Unanswered;

/**
 * Keeps files that cover the same days from counting a sale twice. Where their daily totals agree,
 * they are one record exported twice. Where they run side by side and differ, they are two shops.
 */
final class Overlaps {
  private static final double MOSTLY = 0.8;
  private static final double HARDLY = 0.5;

  private final Lines lines;
  private final int[] order;
  private final List<Sheet> files;
  private final int[] fileOfSource;
  private final int[] first;
  private final int[] last;

  /** By pair of files, the item-days that both have, and those on which they agree. */
  private final int[][] shared;

  private final int[][] agreed;

  /** By pair, the item-days of the first that lie within the dates of the second. */
  private final int[][] within;

  private Overlaps(Lines lines, int[] order, List<Sheet> files) {
    this.lines = lines;
    this.order = order;
    this.files = files;
    fileOfSource =
        lines.sources.stream()
            .mapToInt(source -> files.indexOf(source.log().block.sheet()))
            .toArray();
    first = new int[files.size()];
    last = new int[files.size()];
    shared = new int[files.size()][files.size()];
    agreed = new int[files.size()][files.size()];
    within = new int[files.size()][files.size()];
    Arrays.fill(first, Integer.MAX_VALUE);
    for (int line = 0; line < lines.size; line++) {
      if (lines.kind[line] != Lines.DROPPED) {
        int file = fileOf(line);
        first[file] = Math.min(first[file], lines.day[line]);
        last[file] = Math.max(last[file], lines.day[line]);
      }
    }
  }

  /** Drops the repeated lines. */
  static Overlaps settle(Lines lines, int[] order, Consumer<String> warnings) {
    Overlaps overlaps =
        new Overlaps(
            lines,
            order,
            lines.sources.stream().map(source -> source.log().block.sheet()).distinct().toList());
    if (overlaps.files.size() > 1) {
      overlaps.forEachItemDay(overlaps::compare);
      boolean[][] yields = overlaps.decide(warnings);
      overlaps.forEachItemDay(run -> overlaps.dropRepeats(run, yields));
    }
    return overlaps;
  }

  /** Whether any file's dates reach into the days from one up to another. */
  boolean covers(int from, int to) {
    return IntStream.range(0, files.size())
        .anyMatch(file -> first[file] < to && last[file] >= from);
  }

  private void forEachItemDay(Consumer<int[]> action) {
    for (int from = 0, to; from < order.length; from = to) {
      to = lines.endOfRun(order, from, true);
      action.accept(Arrays.copyOfRange(order, from, to));
    }
  }

  private void compare(int[] run) {
    double[] totals = totals(run);
    int day = lines.day[run[0]];
    for (int a = 0; a < totals.length; a++) {
      for (int b = 0; b < totals.length && !Double.isNaN(totals[a]); b++) {
        // Two empty periods agree by chance.
        boolean telling = totals[a] != 0 || (!Double.isNaN(totals[b]) && totals[b] != 0);
        within[a][b] += telling && day >= first[b] && day <= last[b] ? 1 : 0;
        shared[a][b] += telling && !Double.isNaN(totals[b]) ? 1 : 0;
        agreed[a][b] +=
            telling && Math.abs(totals[a] - totals[b]) <= 1e-9 * Math.abs(totals[a]) ? 1 : 0;
      }
    }
  }

  /** By pair, whether the first gives way to the second, which is the one that ends later. */
  private boolean[][] decide(Consumer<String> warnings) {
    boolean[][] yields = new boolean[files.size()][files.size()];
    int[] byEnd =
        IntStream.range(0, files.size())
            .boxed()
            .sorted(Comparator.comparingInt(file -> last[file]))
            .mapToInt(file -> file)
            .toArray();
    for (int i = 0; i < byEnd.length; i++) {
      for (int j = i + 1; j < byEnd.length; j++) {
        int a = byEnd[i];
        int b = byEnd[j];
        if (shared[a][b] > 0) {
          yields[a][b] = areOneRecord(a, b);
          warnings.accept(
              both(a, b)
                  + (yields[a][b]
                      ? ". What is in both counts once."
                      : ", with different sales, which were added together. If they are the same"
                          + " sales, use --set overlap=same."));
        }
      }
    }
    return yields;
  }

  private boolean areOneRecord(int a, int b) {
    Optional<Boolean> told = lines.sources.get(0).log().inputs.settings.overlapRepeats();
    double agreement = (double) agreed[a][b] / Math.min(within[a][b], within[b][a]);
    int overlap = Math.min(last[a], last[b]) - Math.max(first[a], first[b]) + 1;
    boolean sideBySide =
        overlap >= MOSTLY * (Math.min(last[a] - first[a], last[b] - first[b]) + 1)
            && shared[a][b] > 1;
    if (told.isEmpty() && agreement < MOSTLY && !(sideBySide && agreement <= HARDLY)) {
      throw new Unanswered(
          Questions.unclear(
              "Do the files hold the same sales where they overlap?",
              both(a, b) + ", and do not agree there",
              Answer.set(Field.OVERLAP.id, "same", "they do, and the later file is right"),
              Answer.set(Field.OVERLAP.id, "add", "they are different sales")));
    }
    return told.orElse(agreement >= MOSTLY);
  }

  private void dropRepeats(int[] run, boolean[][] yields) {
    double[] totals = totals(run);
    for (int line : run) {
      int file = fileOf(line);
      for (int other = 0; other < totals.length; other++) {
        if (yields[file][other]
            && !Double.isNaN(totals[other])
            && lines.kind[line] == Lines.DEMAND) {
          lines.drop(line, Adjustments.Kind.REPEATED);
        }
      }
    }
  }

  private double[] totals(int[] run) {
    double[] totals = new double[files.size()];
    Arrays.fill(totals, Double.NaN);
    for (int line : run) {
      if (lines.kind[line] == Lines.DEMAND || lines.kind[line] == Lines.VOID) {
        totals[fileOf(line)] = ListedSeries.sumOfKnown(totals[fileOf(line)], lines.units[line]);
      }
    }
    return totals;
  }

  private String both(int a, int b) {
    return Words.quote(files.get(a).name())
        + " and "
        + Words.quote(files.get(b).name())
        + " overlap from "
        + DateText.date(Math.max(first[a], first[b]))
        + " to "
        + DateText.date(Math.min(last[a], last[b]));
  }

  private int fileOf(int line) {
    return fileOfSource[lines.sourceOf(line)];
  }
}
