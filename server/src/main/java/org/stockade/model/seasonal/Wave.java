package org.stockade.model.seasonal;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;

/** mean (1 - amplitude cos(2 pi (t + phase))), the paper's shape for a level. */
record Wave(double mean, double amplitude, double phase) {
  private static final int SAMPLES = 96;

  /** From coordinates in which a search is not trapped by a phase that has no amplitude. */
  static Wave of(double mean, double x, double y) {
    return new Wave(
        mean, Math.min(1, Math.hypot(x, y)), Rule.wrap(Math.atan2(y, x) / (2 * Math.PI)));
  }

  /** The mean and first harmonic of a yearly curve. */
  static Wave fittedTo(DoubleUnaryOperator curve) {
    double mean = 0;
    double x = 0;
    double y = 0;
    for (int i = 0; i < SAMPLES; i++) {
      double time = (i + 0.5) / SAMPLES;
      double share = curve.applyAsDouble(time) / SAMPLES;
      mean += share;
      x -= 2 * share * Math.cos(2 * Math.PI * time);
      y += 2 * share * Math.sin(2 * Math.PI * time);
    }
    return mean > 0 ? of(mean, x / mean, y / mean) : new Wave(0, 0, 0);
  }

  double at(double time) {
    return mean * (1 - amplitude * Math.cos(2 * Math.PI * (time + phase)));
  }

  /** The arguments of {@link #of}, with the mean in multiples of {@code scale}. */
  double[] coordinates(double scale) {
    return new double[] {
      mean / scale,
      amplitude * Math.cos(2 * Math.PI * phase),
      amplitude * Math.sin(2 * Math.PI * phase)
    };
  }

  Map<String, Double> parameters(String level) {
    Map<String, Double> named = new LinkedHashMap<>();
    named.put(level + " mean", mean);
    named.put(level + " amplitude", amplitude);
    named.put(level + " phase", phase);
    return named;
  }
}
