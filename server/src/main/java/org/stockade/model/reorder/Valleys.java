package org.stockade.model.reorder;

import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;

/**
 * Finds the lowest of several valleys of a cost over the whole numbers. The cost is a rising part
 * plus a falling part, so a range holds nothing below its left end's rising part plus its right
 * end's falling part; other ranges are halved.
 */
final class Valleys {
  private static final double TOLERANCE = 2e-4;

  private final DoubleFunction<Sample> costAt;
  private final DoubleUnaryOperator rise;
  private final DoubleUnaryOperator grain;
  private Sample best;

  /** The cost's two parts at a point. */
  record Sample(double point, double rising, double falling) {
    double cost() {
      return rising + falling;
    }
  }

  /**
   * Starts from a known valley.
   *
   * @param rise 0 or more where the next point costs no less
   * @param grain near a point, a width too small to hold two valleys
   */
  Valleys(
      DoubleFunction<Sample> costAt,
      DoubleUnaryOperator rise,
      DoubleUnaryOperator grain,
      Sample known) {
    this.costAt = costAt;
    this.rise = rise;
    this.grain = grain;
    this.best = known;
  }

  double lowest(double low, double high) {
    Sample known = best;
    between(known, consider(high));
    between(consider(low), known);
    return best.point();
  }

  private void between(Sample left, Sample right) {
    double width = right.point() - left.point();
    if (width <= 1 || left.rising() + right.falling() >= best.cost() * (1 - TOLERANCE)) {
      return;
    }
    if (width > grain.applyAsDouble(left.point())) {
      Sample middle = consider(left.point() + Math.floor(width / 2));
      between(middle, right);
      between(left, middle);
    } else if (rise.applyAsDouble(left.point()) < 0 && rise.applyAsDouble(right.point() - 1) >= 0) {
      consider(
          new Crossing(width)
              .least(rise, left.point() + 1, right.point() - 1, left.point() + width / 2));
    }
  }

  private Sample consider(double point) {
    Sample sample = costAt.apply(point);
    if (sample.cost() < best.cost()) {
      best = sample;
    }
    return sample;
  }
}
