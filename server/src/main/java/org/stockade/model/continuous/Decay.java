package org.stockade.model.continuous;

import java.util.stream.IntStream;
import org.apache.commons.math3.util.CombinatoricsUtils;

/** Integrals of exponential decay that keep their digits as the rate goes to zero. */
final class Decay {
  /** 1/13!, 1/12!, and so on to 1/1!. */
  private static final double[] SPAN_SERIES =
      IntStream.range(0, 13).mapToDouble(i -> 1.0 / CombinatoricsUtils.factorial(13 - i)).toArray();

  private Decay() {}

  /** The integral of exp(-rate u) for u from 0 to {@code time}. */
  static double span(double rate, double time) {
    double x = rate * time;
    if (x > 0.25) {
      return (1 - Math.exp(-x)) / rate;
    }
    // The series, exact to the last digit here. On Java 17 expm1 is a slow native call.
    double sum = 0;
    for (double coefficient : SPAN_SERIES) {
      sum = coefficient - x * sum;
    }
    return time * sum;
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
