package org.stockade.model.seasonal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.stockade.core.InputException;

/** Steps through a year that end on every jump and are short enough to be stable. */
final class TimeGrid {
  /** Runge-Kutta's fourth order is stable for a Markov chain up to 1.39. */
  private static final double EVENTS_PER_STEP = 1.2;

  private static final int PIECES = 24;
  private static final int LEAST_STEPS = 96;
  private static final double MOST_STEPS = 3e5;
  private static final double MOST_WORK = 2e8;
  private static final double INSIDE = 1e-10;

  /** {@code early} and {@code late} are just inside the ends, on the step's own side of a jump. */
  record Step(double start, double length) {
    double early() {
      return start + INSIDE;
    }

    double middle() {
      return start + length / 2;
    }

    double late() {
      return start + length - INSIDE;
    }
  }

  private TimeGrid() {}

  static List<Step> of(Collection<Double> jumps, DoubleUnaryOperator fastestRate, int states) {
    TreeSet<Double> ends = new TreeSet<>(Rule.partStarts(PIECES));
    ends.addAll(jumps);
    ends.add(1.0);
    List<Step> steps = new ArrayList<>();
    double from = 0;
    for (double to : ends) {
      if (to - from < 10 * INSIDE) {
        continue;
      }
      Step piece = new Step(from, to - from);
      double rate =
          DoubleStream.of(piece.early(), piece.middle(), piece.late())
              .map(fastestRate)
              .max()
              .orElseThrow();
      double count =
          Math.ceil(piece.length() * Math.max(LEAST_STEPS, rate / EVENTS_PER_STEP) - 1e-9);
      if (steps.size() + count > Math.min(MOST_STEPS, MOST_WORK / states)) {
        throw new InputException(
            "stock turns over, or the supplier changes state, too many times a year for the"
                + " seasonal model; check the units, use fewer phases, or use EOQD_POLICY with each"
                + " season's own rates");
      }
      for (int i = 0; i < count; i++) {
        steps.add(new Step(from + piece.length() * i / count, piece.length() / count));
      }
      from = to;
    }
    return steps;
  }
}
