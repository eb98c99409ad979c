package org.stockade.model.seasonal;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.NavigableMap;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.stockade.probability.Season;

/** Levels through the year, and the times at which they jump. */
record Rule(DoubleFunction<Levels> levels, List<Double> jumps) {
  private static final int SAMPLES = 192;

  static Rule smooth(DoubleFunction<Levels> levels) {
    return new Rule(levels, List.of());
  }

  static Rule constant(Levels levels) {
    return smooth(time -> levels);
  }

  /** Equal parts of the year. */
  static Rule table(List<Levels> steps) {
    int parts = steps.size();
    return new Rule(time -> steps.get(Season.partAt(time, parts)), partStarts(parts));
  }

  /** Each entry holds from its time until the next; the first is at time 0. */
  static Rule changingAt(NavigableMap<Double, Levels> changes) {
    return new Rule(
        time -> requireNonNull(changes.floorEntry(wrap(time))).getValue(),
        List.copyOf(changes.keySet()));
  }

  static List<Double> partStarts(int parts) {
    return IntStream.range(0, parts).mapToObj(i -> (double) i / parts).toList();
  }

  static double wrap(double time) {
    return time - Math.floor(time);
  }

  Levels at(double time) {
    return levels.apply(time);
  }

  /** The levels in the middle of each of the year's equal parts. */
  List<Levels> sampled(int parts) {
    return IntStream.range(0, parts).mapToObj(i -> at((i + 0.5) / parts)).toList();
  }

  /** Times that meet every step of the rule and trace its curves closely. */
  DoubleStream probes() {
    return DoubleStream.concat(
        IntStream.range(0, SAMPLES).mapToDouble(i -> (i + 0.5) / SAMPLES),
        jumps.stream().mapToDouble(time -> time + 1e-9));
  }

  double highest() {
    return probes().map(time -> at(time).orderUpTo()).max().orElseThrow();
  }
}
