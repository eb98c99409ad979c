package org.stockade.model.exposure;

import org.jspecify.annotations.Nullable;
import org.stockade.probability.GammaTail;

/**
 * E(X - level)+ of a {@link Mixture} X at levels too high to table. Each component is taken as the
 * shifted gamma with its first three moments. The sum is worked out only at knots about one
 * standard deviation apart, as they are needed, and is a polynomial between them.
 *
 * <p>Knots and pieces are immutable, so threads that race to make one do no harm.
 */
final class DemandCurve {
  private static final int SLOTS = 64;

  /** Knots per unit of the square root of level over dispersion. */
  private static final double DENSITY = 1.5;

  /** Below this knot, the closeness of zero matters more than the spread, and knots go by ratio. */
  private static final int KNEE = 3;

  private static final double LOG_RATIO = 0.5;

  private final Mixture mixture;
  private final Shortcuts shortcuts;
  private final double knotsSquaredPerLevel;
  private final @Nullable GammaTail[] tails;
  private final @Nullable Knot[] knots = new Knot[SLOTS];
  private final @Nullable Piece[] pieces = new Piece[SLOTS];

  /** The curve's value and three derivatives at a level, and its sum over all higher levels. */
  private record Knot(
      long index, double level, double beyond, double value, double d1, double d2, double d3) {}

  DemandCurve(Mixture mixture) {
    this.mixture = mixture;
    this.shortcuts = new Shortcuts(mixture);
    this.knotsSquaredPerLevel = DENSITY * DENSITY / mixture.dispersion;
    this.tails = new GammaTail[mixture.means.length];
  }

  double shortBy(double level) {
    return pieceAt(level).value(level);
  }

  /** The sum of {@link #shortBy} over the levels from + 1 to {@code to}. */
  double shortOver(double from, double to) {
    Piece low = pieceAt(from + 0.5);
    Piece high = pieceAt(to + 0.5);
    double sum = high.sumTo(to + 0.5) - low.sumTo(from + 0.5);
    return low.left.index() == high.left.index()
        ? sum
        : sum + low.whole + (low.right.beyond() - high.left.beyond());
  }

  private Piece pieceAt(double level) {
    double squared = level * knotsSquaredPerLevel;
    long index =
        squared >= KNEE * KNEE
            ? (long) Math.sqrt(squared)
            : KNEE + (long) Math.floor(Math.log(squared / (KNEE * KNEE)) / LOG_RATIO);
    Piece piece = pieces[(int) (index & (SLOTS - 1))];
    return piece != null && piece.left.index() == index ? piece : newPiece(index);
  }

  private Piece newPiece(long index) {
    Piece piece = new Piece(knot(index), knot(index + 1));
    pieces[(int) (index & (SLOTS - 1))] = piece;
    return piece;
  }

  private Knot knot(long index) {
    int slot = (int) (index & (SLOTS - 1));
    Knot knot = knots[slot];
    if (knot == null || knot.index() != index) {
      double squared =
          index >= KNEE
              ? (double) index * index
              : KNEE * KNEE * Math.exp((index - KNEE) * LOG_RATIO);
      knot = newKnot(index, squared / knotsSquaredPerLevel);
      knots[slot] = knot;
    }
    return knot;
  }

  private Knot newKnot(long index, double level) {
    double dispersion = mixture.dispersion;
    double scale = dispersion - 0.5;
    double rate = 1 / scale;
    int first = shortcuts.firstReaching(level);
    Shortcuts.Rest rest = shortcuts.above(level, first);
    double above = rest.weight();
    double excess = above * (rest.mean() - level);
    double squares = excess * (rest.mean() - level) + rest.squares();
    double density = 0;
    double slope = 0;
    double bend = 0;
    for (int i = first; i < rest.from(); i++) {
      if (level >= mixture.tops[i]) {
        continue;
      }
      double weight = mixture.weights[i];
      double gap = mixture.means[i] - level;
      double variance = mixture.means[i] * dispersion;
      double chance = weight;
      if (level > mixture.bottoms[i]) {
        double shape = variance * rate * rate;
        double x = shape - gap * rate;
        GammaTail.Point point = tail(i, shape).at(x);
        chance *= point.chance();
        double kernel = weight * point.kernel();
        double inverse = 1 / x;
        double logSlope = (gap * rate - 1) * inverse;
        squares += kernel * scale * (gap + scale);
        excess += kernel * scale;
        density += kernel * inverse;
        slope += kernel * inverse * logSlope;
        bend += kernel * inverse * (logSlope * logSlope - (shape - 1) * inverse * inverse);
      }
      squares += chance * (gap * gap + variance);
      excess += chance * gap;
      above += chance;
    }
    density *= rate;
    slope *= rate * rate;
    bend *= rate * rate * rate;
    // The twelfths and the eighth are the Euler-Maclaurin terms for a demand in whole numbers.
    return new Knot(
        index,
        level,
        squares / 2 - above / 8,
        excess - density / 12,
        -above - slope / 12,
        density - bend / 12,
        slope);
  }

  private GammaTail tail(int component, double shape) {
    GammaTail tail = tails[component];
    if (tail == null) {
      tail = new GammaTail(shape);
      tails[component] = tail;
    }
    return tail;
  }

  /** The polynomial of degree 7 that agrees with two knots, in t from 0 to 1. */
  private static final class Piece {
    final Knot left;
    final Knot right;
    final double whole;
    private final double perLevel;
    private final double[] values;
    private final double[] sums = new double[9];

    Piece(Knot left, Knot right) {
      this.left = left;
      this.right = right;
      double h = right.level() - left.level();
      perLevel = 1 / h;
      double c1 = left.d1() * h;
      double c2 = left.d2() * h * h / 2;
      double c3 = left.d3() * h * h * h / 6;
      double e0 = right.value() - left.value() - c1 - c2 - c3;
      double e1 = right.d1() * h - c1 - 2 * c2 - 3 * c3;
      double e2 = right.d2() * h * h / 2 - c2 - 3 * c3;
      double e3 = right.d3() * h * h * h / 6 - c3;
      values =
          new double[] {
            left.value(),
            c1,
            c2,
            c3,
            35 * e0 - 15 * e1 + 5 * e2 - e3,
            -84 * e0 + 39 * e1 - 14 * e2 + 3 * e3,
            70 * e0 - 34 * e1 + 13 * e2 - 3 * e3,
            -20 * e0 + 10 * e1 - 4 * e2 + e3
          };
      double total = 0;
      for (int n = 1; n < sums.length; n++) {
        double slope = n < 7 ? (n + 1) * values[n + 1] * perLevel : 0;
        sums[n] = values[n - 1] * h / n - slope / 24;
        total += sums[n];
      }
      whole = total;
    }

    double value(double level) {
      double t = (level - left.level()) * perLevel;
      double t2 = t * t;
      double[] c = values;
      return (c[0] + t * c[1])
          + t2 * (c[2] + t * c[3])
          + t2 * t2 * ((c[4] + t * c[5]) + t2 * (c[6] + t * c[7]));
    }

    /** The sum over the whole levels between the left knot and this one. */
    double sumTo(double level) {
      double t = (level - left.level()) * perLevel;
      double t2 = t * t;
      double[] c = sums;
      return t
          * ((c[1] + t * c[2])
              + t2 * (c[3] + t * c[4])
              + t2 * t2 * ((c[5] + t * c[6]) + t2 * (c[7] + t * c[8])));
    }
  }
}
