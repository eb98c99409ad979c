package org.stockade.core;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.optim.univariate.UnivariatePointValuePair;

/** One-dimensional minimisation of functions that may have several valleys. */
public final class Minima {
  /** An argument and the function's value there. */
  public record Point(double at, double value) {}

  private Minima() {}

  public static Point least(List<Point> points) {
    return Collections.min(points, Comparator.comparingDouble(Point::value));
  }

  /** The function at points from {@code low} to {@code high} that grow by a constant ratio. */
  public static List<Point> scan(DoubleUnaryOperator f, double low, double high, int perDoubling) {
    int steps = Math.max(2, (int) Math.ceil(Math.log(high / low) / Math.log(2) * perDoubling));
    List<Point> points = new ArrayList<>();
    for (int i = 0; i <= steps; i++) {
      Deadline.check();
      double at = i == steps ? high : low * Math.pow(high / low, (double) i / steps);
      points.add(new Point(at, f.applyAsDouble(at)));
    }
    return points;
  }

  /**
   * The bottom of each valley of a scan that could hold the least value. A valley is passed over
   * when it would stay above the best point even after falling as far again as its sides rise.
   */
  public static List<Point> valleys(DoubleUnaryOperator f, List<Point> scan, double tolerance) {
    double best = least(scan).value();
    List<Point> bottoms = new ArrayList<>();
    for (int i = 0; i < scan.size(); i++) {
      Point here = scan.get(i);
      Point left = scan.get(Math.max(0, i - 1));
      Point right = scan.get(Math.min(scan.size() - 1, i + 1));
      double rise = Math.max(left.value(), right.value()) - here.value();
      boolean valley = (i == 0 || here.value() < left.value()) && here.value() <= right.value();
      if (valley && here.value() - rise <= best) {
        bottoms.add(refine(f, left.at(), here, right.at(), tolerance));
      }
    }
    return bottoms;
  }

  private static Point refine(
      DoubleUnaryOperator f, double low, Point start, double high, double tolerance) {
    if (!(low < high)) {
      return start;
    }
    UnivariatePointValuePair found =
        new BrentOptimizer(tolerance, tolerance * (high - low))
            .optimize(
                MaxEval.unlimited(),
                new UnivariateObjectiveFunction(f::applyAsDouble),
                GoalType.MINIMIZE,
                new SearchInterval(low, high, start.at()));
    return found.getValue() < start.value() ? new Point(found.getPoint(), found.getValue()) : start;
  }
}
