package org.stockade.model.exposure;

/**
 * Lets a sum over a long {@link Mixture} visit only the blocks of components near a level. Those
 * wholly below it add nothing, and those wholly above it add only through their moments.
 */
final class Shortcuts {
  private static final int BLOCK = 8;

  /** The highest top up to each block. */
  private final double[] tops;

  /** From each block on; the last is empty. */
  private final Rest[] rests;

  /**
   * All components from one on, as one.
   *
   * @param squares the weighted second moment about their mean
   */
  record Rest(int from, double bottom, double weight, double mean, double squares) {}

  Shortcuts(Mixture mixture) {
    int size = mixture.means.length;
    tops = new double[(size + BLOCK - 1) / BLOCK];
    rests = new Rest[tops.length + 1];
    double top = 0;
    for (int i = 0; i < size; i++) {
      top = mixture.tops[i] > top ? mixture.tops[i] : top;
      tops[i / BLOCK] = top;
    }
    rests[tops.length] = new Rest(size, Double.POSITIVE_INFINITY, 0, 0, 0);
    for (int block = tops.length - 1; block >= 0; block--) {
      rests[block] = joined(mixture, block * BLOCK, rests[block + 1]);
    }
  }

  private static Rest joined(Mixture mixture, int from, Rest later) {
    double origin = mixture.means[from];
    double bottom = later.bottom();
    double weight = later.weight();
    double first = weight * (later.mean() - origin);
    double second = later.squares() + first * (later.mean() - origin);
    for (int i = from; i < later.from(); i++) {
      double gap = mixture.means[i] - origin;
      bottom = mixture.bottoms[i] < bottom ? mixture.bottoms[i] : bottom;
      weight += mixture.weights[i];
      first += mixture.weights[i] * gap;
      second += mixture.weights[i] * (gap * gap + mixture.means[i] * mixture.dispersion);
    }
    return new Rest(from, bottom, weight, origin + first / weight, second - first * first / weight);
  }

  /** The components before this one lie wholly below the level. */
  int firstReaching(double level) {
    int low = 0;
    for (int high = tops.length; low < high; ) {
      int middle = (low + high) >>> 1;
      if (tops[middle] > level) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low * BLOCK;
  }

  /** The components, from {@code first} or later, that lie wholly above the level. */
  Rest above(double level, int first) {
    int block = first / BLOCK;
    while (rests[block].bottom() < level) {
      block++;
    }
    return rests[block];
  }
}
