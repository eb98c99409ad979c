package org.stockade.model.exposure;

/**
 * The demand of a random time, in parts of a unit, as weighted negative binomial (or Poisson)
 * components of one dispersion. Outside its bottom and top a component's chance is negligible.
 */
final class Mixture {
  final double dispersion;
  final double[] means;
  final double[] weights;
  final double[] bottoms;
  final double[] tops;

  /** The demand during the spans and {@code moreDays}. */
  Mixture(Spans spans, int moreDays, DailyDemand demand) {
    dispersion = demand.dispersionInParts();
    means = new double[spans.size()];
    weights = new double[spans.size()];
    bottoms = new double[spans.size()];
    tops = new double[spans.size()];
    double daily = demand.meanInParts();
    for (int i = 0; i < means.length; i++) {
      double mean = daily * (spans.days(i) + moreDays);
      means[i] = mean;
      weights[i] = spans.weight(i);
      // Bernstein's bounds, at the chance that leaves about 1e-9 once it is weighted.
      double reach = dispersion * Math.max(4, 21 + 0.7 * Math.getExponent(weights[i]));
      double spread = Math.sqrt(2 * reach * mean);
      bottoms[i] = 2 * mean > reach ? Math.max(0, mean - spread + reach / 3) : 0;
      tops[i] = mean > 0 ? mean + spread + reach : 0;
    }
  }
}
