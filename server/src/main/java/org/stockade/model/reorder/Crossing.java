package org.stockade.model.reorder;

import java.util.function.DoubleUnaryOperator;

/**
 * Finds the least whole number at which a rising function is 0 or more, by secant steps inside a
 * bracket. It remembers the last slope, since a search solves many problems that are much alike.
 */
final class Crossing {
  private static final int TRUSTED_STEPS = 6;

  private final double scale;
  private double slope;
  private double overshoot;

  /** {@code scale} is a distance over which the function rises by about 1. */
  Crossing(double scale) {
    this.scale = Math.max(1, scale);
    this.slope = 1 / this.scale;
  }

  /** The answer from {@code low} to {@code high}, or high + 1 if there is none. */
  double least(DoubleUnaryOperator f, double low, double high, double guess) {
    double below = low - 1;
    double above = high + 1;
    double atBelow = Double.NaN;
    double atAbove = Double.NaN;
    double x = Math.max(low, Math.min(high, Math.rint(guess)));
    double last = Double.NaN;
    double atLast = Double.NaN;
    double reach = 2 * scale;
    for (int step = 0; ; step++) {
      double value = f.applyAsDouble(x);
      if (value >= 0) {
        above = x;
        atAbove = value;
      } else {
        below = x;
        atBelow = value;
      }
      if (above - below <= 1) {
        overshoot = atAbove / (atAbove - atBelow);
        return above;
      }
      double secant = (value - atLast) / (x - last);
      slope = secant > 0 ? secant : slope;
      boolean doubtful = step > 0 && (!(secant > 0) || (step >= TRUSTED_STEPS && step % 2 == 0));
      double next = x - value / slope;
      if (below >= low && above <= high) {
        next = doubtful || !(next > below && next <= above) ? (below + above) / 2 : next;
      } else if (doubtful || !(Math.abs(next - x) < reach)) {
        next = value >= 0 ? x - reach : x + reach;
        reach *= 2;
      }
      last = x;
      atLast = value;
      x = Math.max(below + 1, Math.min(above - 1, Math.ceil(next)));
    }
  }

  /** How far before the last answer the function crossed 0, from 0 to 1; 0 at a bound. */
  double overshoot() {
    return overshoot > 0 ? overshoot : 0;
  }
}
