package org.stockade.probability;

import java.util.List;
import java.util.stream.IntStream;
import org.stockade.core.Require;

/** A multiplier that repeats each year and averages 1. Time is in years from 1 January. */
public sealed interface Season {
  int MAX_WEIGHTS = 366;

  double at(double time);

  /** The times within a year at which the multiplier jumps. */
  List<Double> jumps();

  boolean isFlat();

  static Season flat() {
    return new Sine(0, 0);
  }

  /** 1 - amplitude cos(2 pi (t + phase)): with phase 0 the peak is at mid-year. */
  record Sine(double amplitude, double phase) implements Season {
    public Sine {
      Require.fraction("the amplitude", amplitude);
      Require.check(Math.abs(phase) <= 1, "the phase", phase, "a part of a year, from -1 to 1");
    }

    @Override
    public double at(double time) {
      return amplitude == 0 ? 1 : 1 - amplitude * Math.cos(2 * Math.PI * (time + phase));
    }

    @Override
    public List<Double> jumps() {
      return List.of();
    }

    @Override
    public boolean isFlat() {
      return amplitude == 0;
    }
  }

  /** Weights over equal parts of the year, rescaled to average 1. */
  record Weights(List<Double> weights) implements Season {
    public Weights {
      Require.whole("the number of weights", weights.size(), 1, MAX_WEIGHTS);
      double total = weights.stream().mapToDouble(w -> Require.notNegative("a weight", w)).sum();
      double mean = Require.positive("the sum of the weights", total) / weights.size();
      weights = weights.stream().map(w -> w / mean).toList();
    }

    @Override
    public double at(double time) {
      return weights.get(partAt(time, weights.size()));
    }

    @Override
    public List<Double> jumps() {
      int parts = weights.size();
      return IntStream.range(0, parts)
          .filter(i -> !weights.get(i).equals(weights.get((i + parts - 1) % parts)))
          .mapToObj(i -> (double) i / parts)
          .toList();
    }

    @Override
    public boolean isFlat() {
      return jumps().isEmpty();
    }
  }

  /** Which of the year's equal parts holds the time. */
  static int partAt(double time, int parts) {
    return Math.min(parts - 1, (int) ((time - Math.floor(time)) * parts));
  }
}
