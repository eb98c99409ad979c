package org.stockade.history;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import org.stockade.core.Require;

/**
 * The days that orders wait, as equally likely values. An order that is still open will wait at
 * least its age: its weight passes to the longer waits (Kaplan and Meier, 1958), or stays at its
 * age if none is longer.
 *
 * @param orders how many orders say something
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Waits(double[] days, int orders, double mean, double sd) {
  private static final int FINE_ENOUGH = 240;

  public static Waits of(double[] arrived, double[] openAges) {
    Require.positive("the number of orders that arrived", arrived.length);
    double[] done = Arrays.stream(arrived).sorted().toArray();
    // An order younger than every wait seen changes no share.
    double[] open = Arrays.stream(openAges).filter(age -> age > done[0]).sorted().toArray();
    int orders = done.length + open.length;
    double[] days =
        open.length == 0
            ? done
            : spread(done, open, orders * ((FINE_ENOUGH + orders - 1) / orders));
    double variance = orders > 1 ? StatUtils.populationVariance(days) * orders / (orders - 1) : 0;
    return new Waits(days, orders, StatUtils.mean(days), Math.sqrt(variance));
  }

  private static double[] spread(double[] done, double[] open, int points) {
    double[] days = new double[points];
    double left = 1;
    int filled = 0;
    for (int d = 0, o = 0; d < done.length || o < open.length; ) {
      int atRisk = done.length - d + open.length - o;
      if (d < done.length && o < open.length && open[o] <= done[d]) {
        o++;
      } else {
        double wait = d < done.length ? done[d++] : open[o++];
        left -= left / atRisk;
        int upTo = (int) Math.round(points * (1 - left));
        Arrays.fill(days, filled, upTo, wait);
        filled = upTo;
      }
    }
    return days;
  }
}
