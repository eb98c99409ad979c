package org.stockade.model.continuous;

/** Integrals of exponential decay that keep their digits as the rate goes to zero. */
final class Decay {
  private Decay() {}

  /** The integral of exp(-rate u) for u from 0 to {@code time}. */
  static double span(double rate, double time) {
    double x = rate * time;
    // On Java 17 expm1 is a native call, and is needed only where the subtraction would lose
    // digits.
    return x > 0.25 ? (1 - Math.exp(-x)) / rate : x < 1e-17 ? time : -Math.expm1(-x) / rate;
  }

  /** The integral of (time - u) exp(-rate u) for u from 0 to {@code time}. */
  static double ramp(double rate, double time) {
    double x = rate * time;
    if (x < 0.01) {
      return time * time / 2 * (1 - x / 3 * (1 - x / 4 * (1 - x / 5 * (1 - x / 6 * (1 - x / 7)))));
    }
    return (time - span(rate, time)) / rate;
  }
}
