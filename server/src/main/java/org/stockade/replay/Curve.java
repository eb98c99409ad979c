package org.stockade.replay;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import org.stockade.replay.Findings.Outcome;
import org.stockade.replay.Findings.Point;

/**
 * One method's results with all its reorder points moved by each of several numbers of sds. For the
 * textbook formula that is the same as choosing another z.
 */
final class Curve {
  private static final double[] MOVES = {
    -6, -4, -3, -2.5, -2, -1.5, -1.25, -1, -0.75, -0.5, -0.25, 0, 0.25, 0.5, 0.75, 1, 1.25, 1.5, 2,
    2.5, 3, 3.5, 4, 5, 6, 8, 11
  };
  private static final int UNMOVED = Arrays.binarySearch(MOVES, 0);

  private final Tally[] tallies = new Tally[MOVES.length];

  Curve() {
    Arrays.setAll(tallies, move -> new Tally());
  }

  Curve(Shelf shelf, List<Decision> decisions, double weight) {
    Arrays.setAll(tallies, move -> shelf.live(decisions, MOVES[move], weight));
  }

  void add(Curve other) {
    for (int move = 0; move < tallies.length; move++) {
      tallies[move].add(other.tallies[move]);
    }
  }

  Tally unmoved() {
    return tallies[UNMOVED];
  }

  /** The outcome of the method that sets the fill rate at which the others are compared. */
  Outcome leading(String method, boolean inMoney) {
    return outcome(method, OptionalDouble.of(point(unmoved(), inMoney).stock()), inMoney);
  }

  Outcome matching(String method, double fillRate, boolean inMoney) {
    return outcome(method, stockFor(points(inMoney), fillRate), inMoney);
  }

  private Outcome outcome(String method, OptionalDouble sameFill, boolean inMoney) {
    Tally own = unmoved();
    double promised = own.promised / own.expected;
    return new Outcome(
        method,
        Double.isNaN(promised) ? OptionalDouble.empty() : OptionalDouble.of(promised),
        own.fillRate(),
        own.units,
        own.value,
        own.orders,
        own.cost,
        sameFill,
        points(inMoney));
  }

  private List<Point> points(boolean inMoney) {
    List<Point> points = new ArrayList<>();
    for (Tally tally : tallies) {
      points.add(point(tally, inMoney));
    }
    return points.stream().distinct().sorted(Comparator.comparingDouble(Point::stock)).toList();
  }

  private static Point point(Tally tally, boolean inMoney) {
    return new Point(inMoney ? tally.value : tally.units, tally.fillRate());
  }

  /** The least stock at which the line through the points reaches a fill rate. */
  static OptionalDouble stockFor(List<Point> points, double fillRate) {
    for (int i = 0; i < points.size(); i++) {
      Point high = points.get(i);
      if (high.fillRate() >= fillRate) {
        Point low = points.get(Math.max(0, i - 1));
        double back =
            i == 0 ? 0 : (high.fillRate() - fillRate) / (high.fillRate() - low.fillRate());
        return OptionalDouble.of(high.stock() - back * (high.stock() - low.stock()));
      }
    }
    return OptionalDouble.empty();
  }
}
