package org.stockade.model.periodic;

import java.util.Optional;
import org.stockade.probability.Demand;
import org.stockade.probability.Periods;
import org.stockade.probability.TotalDemand;

/**
 * Stands in for any lead time with a geometric one, and for any demand with a named family, such
 * that lead-time demand keeps its moments. With mean m, variance v, third central moment w and
 * failure chance f, a period's demand has mean m (1 - f) and variance (1 - f)(v - f m^2).
 */
record GeometricFit(double mean, double variance, double third) {
  GeometricFit(TotalDemand total) {
    this(total.mean(), total.variance(), total.thirdCentralMoment());
  }

  /** The failure chance, and the mean and sd of one period's demand. */
  record Match(double failure, double mean, double sd) {
    TotalDemand with(Demand demand) {
      return new TotalDemand(demand, new Periods.Run(1, failure, 1 - failure));
    }
  }

  /** v = m + f m^2. */
  Optional<Match> poisson() {
    return match((variance - mean) / (mean * mean));
  }

  /** On 0 to u, where the variance is (mean^2 + mean) / 3. */
  Optional<Match> uniform() {
    return match((3 * variance - mean * mean - mean) / (2 * mean * mean));
  }

  /** 2 m^3 f^2 - (m^3 + 3 m v) f + w = 0; the smaller root is the one that keeps a variance. */
  Optional<Match> normal() {
    double cube = mean * mean * mean;
    double linear = cube + 3 * mean * variance;
    return match(2 * third / (linear + Math.sqrt(linear * linear - 8 * cube * third)));
  }

  /** w = f m (m^2 - v) + 2 v^2 / m. */
  Optional<Match> gamma() {
    return match((third - 2 * variance * variance / mean) / (mean * (mean * mean - variance)));
  }

  private Optional<Match> match(double root) {
    double failure = Math.abs(root) < 1e-9 ? 0 : root;
    double each = (1 - failure) * (variance - failure * mean * mean);
    if (!(failure >= 0 && failure < 1 - 1e-6 && each > 0)) {
      return Optional.empty();
    }
    return Optional.of(new Match(failure, mean * (1 - failure), Math.sqrt(each)));
  }
}
