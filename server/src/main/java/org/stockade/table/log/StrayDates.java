package org.stockade.table.log;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.stockade.cell.DateText;

/** Finds dates that stand alone, years from all others: a mistyped year would stretch a history. */
public final class StrayDates {
  private static final int LEAST_GAP_DAYS = 548;
  private static final int USUAL_GAPS = 5;
  private static final int FEWEST_OTHERS = 3;

  /** A mistyped year may be in both dates of one record, or in a few days of a long log. */
  private static final int ONE_RECORD = 2;

  private static final double FEW = 0.01;

  private StrayDates() {}

  /** Of a set of serials, those that are stray. */
  public static BitSet among(BitSet dates) {
    int[] days = dates.stream().toArray();
    List<int[]> runs = new ArrayList<>();
    for (int from = 0, to = 1; to <= days.length; to++) {
      if (to == days.length || days[to] - days[to - 1] > LEAST_GAP_DAYS) {
        runs.add(Arrays.copyOfRange(days, from, to));
        from = to;
      }
    }
    BitSet strays = new BitSet();
    int[] main = runs.stream().max(Comparator.comparingInt(run -> run.length)).orElse(days);
    if (main.length < FEWEST_OTHERS) {
      return strays;
    }
    int usualGap =
        IntStream.range(1, main.length)
            .map(i -> main[i] - main[i - 1])
            .sorted()
            .toArray()[(main.length - 1) / 2];
    double most = main.length >= 2 * FEWEST_OTHERS ? Math.max(ONE_RECORD, FEW * main.length) : 1;
    for (int[] run : runs) {
      int distance = Math.max(run[0] - main[main.length - 1], main[0] - run[run.length - 1]);
      if (run.length <= most && distance > USUAL_GAPS * usualGap) {
        Arrays.stream(run).forEach(strays::set);
      }
    }
    return strays;
  }

  public static String reason(double day) {
    return "its date, "
        + DateText.date(day)
        + ", is years from all the others; correct it if it is mistyped";
  }
}
