package org.stockade.probability;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.jspecify.annotations.Nullable;
import org.stockade.core.InputException;
import org.stockade.core.Require;

/**
 * A duration in days: the time until a Markov chain leaves its phases. The factories take means,
 * not rates.
 */
public final class PhaseType {
  public static final int MAX_PHASES = 50;
  private static final double ROUNDING = 1e-9;

  private final double[] start;
  private final DMatrixRMaj rates;
  private final double[] remaining;
  private final double mean;

  private PhaseType(double[] start, DMatrixRMaj rates) {
    this.start = start;
    this.rates = rates;
    this.remaining = start.length == 1 ? new double[] {-1 / rates.get(0)} : accumulate(ones());
    this.mean = startAverage(remaining);
  }

  public static PhaseType exponential(double meanDays) {
    return new PhaseType(
        new double[] {1},
        DMatrixRMaj.wrap(1, 1, new double[] {-1 / Require.positive("the mean", meanDays)}));
  }

  public static PhaseType erlang(int phases, double meanDays) {
    Require.whole("the number of phases", phases, 1, MAX_PHASES);
    double[] start = new double[phases];
    start[0] = 1;
    return inSeries(start, phases / Require.positive("the mean", meanDays));
  }

  /** With chance {@code first}, exponential with the first mean; else with the second. */
  public static PhaseType hyper(double first, double firstMeanDays, double secondMeanDays) {
    Require.fraction("the chance", first);
    return twoPhases(first, 0, firstMeanDays, secondMeanDays);
  }

  /** A first exponential stage that is followed, with chance {@code goesOn}, by a second. */
  public static PhaseType coxian(double goesOn, double firstMeanDays, double secondMeanDays) {
    Require.fraction("the chance", goesOn);
    return twoPhases(1, goesOn, firstMeanDays, secondMeanDays);
  }

  /**
   * Matches a mean and a standard deviation. A spread below that of Erlang(50) gives Erlang(50),
   * which {@link #sdDays} then shows.
   */
  public static PhaseType fit(double meanDays, double sdDays) {
    double cv = Require.notNegative("the sd", sdDays) / Require.positive("the mean", meanDays);
    Require.check(cv <= 1000, "the sd", sdDays, "at most 1000 times the mean");
    double cv2 = cv * cv;
    if (Math.abs(cv2 - 1) < ROUNDING) {
      return exponential(meanDays);
    }
    if (cv2 > 1) {
      double first = (1 + Math.sqrt((cv2 - 1) / (cv2 + 1))) / 2;
      return hyper(first, meanDays / (2 * first), meanDays / (2 * (1 - first)));
    }
    if (cv2 <= 1.0 / MAX_PHASES) {
      return erlang(MAX_PHASES, meanDays);
    }
    int k = Math.max(2, (int) Math.ceil(1 / cv2 - ROUNDING));
    double root = Math.sqrt(Math.max(0, k * (1 + cv2) - k * k * cv2));
    double shorter = Math.min(1, Math.max(0, (k * cv2 - root) / (1 + cv2)));
    double[] start = new double[k];
    start[0] = 1 - shorter;
    start[1] = shorter;
    return inSeries(start, (k - shorter) / meanDays);
  }

  /** Any phase-type distribution, from its starting chances and its matrix of rates per day. */
  public static PhaseType of(double[] start, double[][] ratesPerDay) {
    int phases = (int) Require.whole("the number of phases", start.length, 1, MAX_PHASES);
    if (ratesPerDay.length != phases
        || Arrays.stream(ratesPerDay).anyMatch(row -> row.length != phases)) {
      throw new InputException("the rates must be " + phases + " rows of " + phases + " numbers");
    }
    double total = Arrays.stream(start).map(p -> Require.fraction("a starting chance", p)).sum();
    Require.check(Math.abs(total - 1) < 1e-6, "the sum of the starting chances", total, "1");
    for (int i = 0; i < phases; i++) {
      double[] row = ratesPerDay[i];
      Require.check(
          row[i] <= -1e-15 && row[i] >= -1e12,
          "a diagonal rate",
          row[i],
          "below 0 (from -1e12 to -1e-15)");
      double sum = row[i];
      for (int j = 0; j < phases; j++) {
        sum += i == j ? 0 : Require.notNegative("a rate off the diagonal", row[j]);
      }
      Require.check(sum <= -row[i] * ROUNDING, "the sum of a row of rates", sum, "0 or less");
    }
    return new PhaseType(
        Arrays.stream(start).map(p -> p / total).toArray(), new DMatrixRMaj(ratesPerDay));
  }

  public int phases() {
    return start.length;
  }

  public double startChance(int phase) {
    return start[phase];
  }

  /** Per day; on the diagonal, minus the rate of leaving the phase. */
  public double rate(int from, int to) {
    return rates.get(from, to);
  }

  /** The rate per day at which the duration ends from a phase. */
  public double exitRate(int phase) {
    double sum = 0;
    for (int to = 0; to < phases(); to++) {
      sum -= rates.get(phase, to);
    }
    return Math.max(0, sum);
  }

  public double meanDays() {
    return mean;
  }

  public double sdDays() {
    return Math.sqrt(2 * startAverage(accumulate(remaining)) - mean * mean);
  }

  /** From each phase, the expected total of what accrues at {@code perDay} until the end. */
  public double[] accumulate(double[] perDay) {
    DMatrixRMaj totals = new DMatrixRMaj(phases(), 1);
    boolean solved = CommonOps_DDRM.solve(rates, new DMatrixRMaj(perDay), totals);
    double[] result = Arrays.stream(totals.data).map(x -> -x).toArray();
    if (!solved || !Arrays.stream(result).allMatch(x -> x > 0 && x < 1e32)) {
      throw new InputException(
          "the duration never ends; each phase must lead to a row of rates that sums to less than"
              + " 0");
    }
    return result;
  }

  /** From each phase, the expected days until the end. */
  public double[] remainingDays() {
    return remaining.clone();
  }

  private double[] ones() {
    double[] ones = new double[phases()];
    Arrays.fill(ones, 1);
    return ones;
  }

  private double startAverage(double[] byPhase) {
    double sum = 0;
    for (int i = 0; i < start.length; i++) {
      sum += start[i] * byPhase[i];
    }
    return sum;
  }

  private static PhaseType twoPhases(double first, double goesOn, double mean1, double mean2) {
    double rate1 = 1 / Require.positive("the first mean", mean1);
    double rate2 = 1 / Require.positive("the second mean", mean2);
    double[][] rates = {{-rate1, goesOn * rate1}, {0, -rate2}};
    return new PhaseType(new double[] {first, 1 - first}, new DMatrixRMaj(rates));
  }

  private static PhaseType inSeries(double[] start, double rate) {
    DMatrixRMaj rates = new DMatrixRMaj(start.length, start.length);
    for (int i = 0; i < start.length; i++) {
      rates.set(i, i, -rate);
      if (i > 0) {
        rates.set(i - 1, i, rate);
      }
    }
    return new PhaseType(start, rates);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PhaseType that
        && Arrays.equals(start, that.start)
        && Arrays.equals(rates.data, that.rates.data);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(start) + Arrays.hashCode(rates.data);
  }
}
