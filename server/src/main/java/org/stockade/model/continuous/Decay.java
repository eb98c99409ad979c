package org.stockade.model.continuous;

/** Integrals of exponential decay that keep their digits as the rate goes to zero. */
final class Decay {
  private Decay() {}

  /** The integral of exp(-rate u) for u from 0 to {@code time}. */
  static double span(double rate, double time) {
    return rate * time < 1e-17 ? time : -Math.expm1(-rate * time) / rate;
  }

  /** The integral of (time - u) exp(-rate u) for u from 0 to {@code time}. */
  static double ramp(double rate, double time) {
    double x = rate * time;
    if (x < 0.01) {
      return time * time / 2 * (1 - x / 3 * (1 - x / 4 * (1 - x / 5 * (1 - x / 6 * (1 - x / 7)))));
    }
    return (x + Math.expm1(-x)) / (rate * rate);
  }
}
