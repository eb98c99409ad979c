package org.stockade.forecast;

/** A fading mean that takes in no error beyond a few times the usual one, and so ignores peaks. */
final class TrimmedMean {
  private static final double MOST_MISSES = 3;

  /** Nothing is trimmed until this many sales have shown what is usual. */
  private static final int SETTLING_SALES = 3;

  private final FadingMean level;
  private final FadingMean miss;
  private boolean begun;
  private int sales;

  TrimmedMean(double decay, double missDecay) {
    level = new FadingMean(decay);
    miss = new FadingMean(missDecay);
  }

  void add(double demand, double index) {
    double expected = index * level.value();
    double error = demand - expected;
    if (sales >= SETTLING_SALES) {
      double most = MOST_MISSES * miss.value() + 0.1 * expected;
      error = error > most ? most : error < -most ? -most : error;
    }
    if (begun) {
      miss.add(Math.abs(error), 1);
    }
    level.add(expected + error, index);
    begun = true;
    sales += demand > 0 ? 1 : 0;
  }

  double level() {
    return level.value();
  }

  /** The mean absolute error, as trimmed. */
  double miss() {
    return miss.value();
  }
}
