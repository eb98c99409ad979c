package org.stockade.simulation;

import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import org.stockade.core.Deadline;
import org.stockade.model.continuous.Supply;
import org.stockade.probability.PhaseType;

/** Draws a supplier's uptimes and outages, in days. */
final class Spell {
  private Spell() {}

  /** The length of the uptime or outage that starts now. */
  static double draw(Supply of, boolean down, RandomGenerator random) {
    if (of instanceof Supply.Unreliable supply) {
      return draw(down ? supply.outage() : supply.uptime(), random);
    }
    return Double.POSITIVE_INFINITY;
  }

  private static double draw(PhaseType duration, RandomGenerator random) {
    double days = 0;
    int phase =
        Math.min(duration.phases() - 1, pick(random, duration.phases(), duration::startChance));
    for (long visits = 1; phase < duration.phases(); visits++) {
      if (visits % 4096 == 0) {
        Deadline.check();
      }
      int from = phase;
      double leaving = -duration.rate(from, from);
      days += random.nextExponential() / leaving;
      phase =
          pick(random, duration.phases(), to -> to == from ? 0 : duration.rate(from, to) / leaving);
    }
    return days;
  }

  /** An index drawn with the given chances, or {@code count} with the chance that is left. */
  private static int pick(RandomGenerator random, int count, IntToDoubleFunction chance) {
    double left = random.nextDouble();
    int index = 0;
    while (index < count && (left -= chance.applyAsDouble(index)) >= 0) {
      index++;
    }
    return index;
  }
}
