package org.stockade.model.continuous;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.stockade.probability.MatrixExponential;
import org.stockade.probability.PhaseType;

/** A wait for a phase-type outage to end, while a reserve runs down. Times are in years. */
final class OutageWait {
  private static final int DIGITS = 32;

  private final DMatrixRMaj generator;
  private final double[] remaining;
  private final double[] halfSquare;

  /** exp(H t) - I for times that double, so that a bisection needs no further exponentials. */
  private final List<DMatrixRMaj> ladder = new ArrayList<>();

  private final double firstRung;

  /**
   * What the wait adds to a cycle: its length, the part with no stock, and years of reserve held.
   */
  record Totals(double length, double empty, double reserveHeld) {}

  /** A reserve, in years of demand, and the totals that go with it. */
  record Reserve(double years, Totals totals) {}

  OutageWait(PhaseType outage) {
    int phases = outage.phases();
    double year = Supply.DAYS_PER_YEAR;
    generator = new DMatrixRMaj(phases, phases);
    for (int i = 0; i < phases * phases; i++) {
      generator.set(i, outage.rate(i / phases, i % phases) * year);
    }
    double[] days = outage.remainingDays();
    remaining = Arrays.stream(days).map(d -> d / year).toArray();
    halfSquare = Arrays.stream(outage.accumulate(days)).map(d -> d / (year * year)).toArray();
    firstRung = Math.scalb(1 / CommonOps_DDRM.elementMaxAbs(generator), -DIGITS);
    ladder.add(MatrixExponential.minusIdentity(generator, firstRung));
    // Fifty of the longest mean waits leave a chance that a double cannot hold beside 1.
    while (Math.scalb(firstRung, ladder.size() - 1) < 50 * longest()) {
      DMatrixRMaj top = ladder.get(ladder.size() - 1);
      ladder.add(MatrixExponential.compose(top, top));
    }
  }

  double longest() {
    return Arrays.stream(remaining).max().orElseThrow();
  }

  /** The years of waiting, if the wait starts in each phase with the chances {@code down}. */
  double length(double[] down) {
    return dot(down, remaining);
  }

  /** Prices waits under a fixed reserve. */
  Function<double[], Reserve> fixed(double years) {
    DMatrixRMaj step = MatrixExponential.minusIdentity(generator, years);
    return down -> {
      double[] ended = new double[down.length];
      advance(down, new double[down.length], step, ended);
      return reserve(down, ended, years);
    };
  }

  /**
   * The reserve at which one more unit costs as much to hold as it saves.
   *
   * @param lasts years for which the order quantity lasts
   * @param shortageInYears the cost of a unit short, in years of holding it
   */
  Reserve best(double[] down, double lasts, double shortageInYears) {
    double[] ended = new double[down.length];
    double[] trial = new double[down.length];
    double years = 0;
    if (pays(down, ended, lasts, shortageInYears)) {
      for (int rung = ladder.size() - 1; rung >= 0; rung--) {
        advance(down, ended, ladder.get(rung), trial);
        if (pays(down, trial, lasts, shortageInYears)) {
          System.arraycopy(trial, 0, ended, 0, ended.length);
          years += Math.scalb(firstRung, rung);
        }
      }
    }
    return reserve(down, ended, years);
  }

  private boolean pays(double[] down, double[] ended, double lasts, double shortageInYears) {
    double stillDown = 0;
    for (int i = 0; i < down.length; i++) {
      stillDown += down[i] - ended[i];
    }
    return lasts + dot(ended, remaining) < shortageInYears * stillDown;
  }

  /** {@code ended} is w - w exp(Ht), kept in that form so that a small reserve keeps its digits. */
  private static void advance(double[] down, double[] ended, DMatrixRMaj step, double[] into) {
    int phases = down.length;
    for (int j = 0; j < phases; j++) {
      double sum = ended[j];
      for (int i = 0; i < phases; i++) {
        sum -= (down[i] - ended[i]) * step.data[i * phases + j];
      }
      into[j] = sum;
    }
  }

  private Reserve reserve(double[] down, double[] ended, double years) {
    double length = length(down);
    double empty = Math.max(0, length - dot(ended, remaining));
    return new Reserve(
        years, new Totals(length, empty, Math.max(0, years * length - dot(ended, halfSquare))));
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }
}
