package org.stockade.forecast;

import java.util.List;

/**
 * The steps before {@code end} in which an item sold.
 *
 * @param start the first step that counts: a run of zeros before the first sale counts only as far
 *     as the item's later gaps make it likely, since the item may not have existed
 * @param known the known steps from the first sale on
 * @param silent the known steps since the last sale
 * @param size the mean of the sales, as capped
 * @param cap the most that one step may add to the level, so that one giant order does not set it
 */
record Sales(
    int start,
    int first,
    int end,
    int count,
    int known,
    int silent,
    double size,
    double largest,
    double cap) {
  /** A sale is giant beyond this many times the next largest. */
  private static final double GIANT = 3;

  static Sales of(double[] row, int end) {
    int first = end;
    int count = 0;
    int known = 0;
    int silent = 0;
    double largest = 0;
    double second = 0;
    double total = 0;
    for (int t = 0; t < end; t++) {
      if (row[t] > 0) {
        first = Math.min(first, t);
        count++;
        total += row[t];
        known++;
        silent = 0;
        if (row[t] > second) {
          second = Math.min(row[t], largest);
          largest = Math.max(row[t], largest);
        }
      } else if (row[t] == 0 && count > 0) {
        known++;
        silent++;
      }
    }
    int zeros = count < 2 ? end : (int) (2 * (known - count + 0.5) / (count - 1));
    // The fewer the sales, the less odd it is that one stands out.
    double cap = count < 3 ? largest : Math.min(largest, second * GIANT * (1 + 2.0 / (count - 2)));
    double size = (total - largest + cap) / Math.max(1, count);
    return new Sales(
        Math.max(0, first - zeros), first, end, count, known, silent, size, largest, cap);
  }

  /** The median of the items' sizes of sale before {@code end}, or 1 if none has sold. */
  static double usualSize(List<double[]> rows, int end) {
    double[] sizes =
        rows.stream()
            .mapToDouble(row -> of(row, end).size)
            .filter(size -> size > 0)
            .sorted()
            .toArray();
    return sizes.length == 0 ? 1 : sizes[sizes.length / 2];
  }

  /** Minus the log of the chance of so long a silence, had the item gone on selling as before. */
  double surprise(double silentSteps) {
    double sold = count - 0.5;
    double unsold = known - silent - count + 1;
    return sold * Math.log1p(silentSteps / (unsold + 0.5 * sold / (1 + Math.log(count))));
  }
}
