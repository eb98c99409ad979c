package org.stockade.model.seasonal;

/**
 * The classical fourth-order step, without allocation. An adaptive integrator spends its effort on
 * the kinks where levels cross whole numbers; the benchmarks compare the two.
 */
final class RungeKutta<M> {
  /** Writes the rate of change of {@code state} at a moment. */
  interface Equations<M> {
    void slope(M moment, double[] state, double[] into);
  }

  private final Equations<M> equations;
  private final double[] slope;
  private final double[] trial;
  private final double[] sum;

  RungeKutta(int size, Equations<M> equations) {
    this.equations = equations;
    slope = new double[size];
    trial = new double[size];
    sum = new double[size];
  }

  void step(double[] state, double length, M first, M middle, M last) {
    equations.slope(first, state, slope);
    combine(state, length / 6, sum);
    combine(state, length / 2, trial);
    equations.slope(middle, trial, slope);
    combine(sum, length / 3, sum);
    combine(state, length / 2, trial);
    equations.slope(middle, trial, slope);
    combine(sum, length / 3, sum);
    combine(state, length, trial);
    equations.slope(last, trial, slope);
    combine(sum, length / 6, state);
  }

  private void combine(double[] base, double weight, double[] into) {
    double[] direction = slope;
    for (int i = 0; i < into.length; i++) {
      into[i] = base[i] + weight * direction[i];
    }
  }
}
