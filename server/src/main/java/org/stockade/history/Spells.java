package org.stockade.history;

import java.util.List;
import java.util.OptionalDouble;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.apache.commons.math3.stat.descriptive.moment.StandardDeviation;

/**
 * The time that a supplier spent in one state.
 *
 * @param days all the days in that state, including spells cut off by the window
 * @param endings how many times the state was seen to end
 * @param whole the lengths of the spells seen from start to end
 */
public record Spells(double days, int endings, List<Double> whole) {
  /** Empty where there is nothing to divide by. */
  public OptionalDouble mean() {
    return endings > 0 ? OptionalDouble.of(days / endings) : OptionalDouble.empty();
  }

  public OptionalDouble sd() {
    return whole.size() < 2
        ? OptionalDouble.empty()
        : OptionalDouble.of(
            new StandardDeviation().evaluate(whole.stream().mapToDouble(d -> d).toArray()));
  }

  /** The lower end of a 90% interval for the mean, taking spells to be exponential. */
  public OptionalDouble low() {
    return days > 0
        ? OptionalDouble.of(2 * days / chiSquared(2 * endings + 2, 0.95))
        : OptionalDouble.empty();
  }

  public OptionalDouble high() {
    return endings > 0 && days > 0
        ? OptionalDouble.of(2 * days / chiSquared(2 * endings, 0.05))
        : OptionalDouble.empty();
  }

  static Spells pooled(List<Spells> all) {
    return new Spells(
        all.stream().mapToDouble(Spells::days).sum(),
        all.stream().mapToInt(Spells::endings).sum(),
        all.stream().flatMap(spells -> spells.whole().stream()).toList());
  }

  private static double chiSquared(int freedom, double probability) {
    return new ChiSquaredDistribution(null, freedom).inverseCumulativeProbability(probability);
  }
}
