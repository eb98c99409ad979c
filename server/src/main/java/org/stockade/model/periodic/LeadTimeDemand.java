package org.stockade.model.periodic;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.special.Erf;
import org.stockade.core.Deadline;
import org.stockade.core.Require;
import org.stockade.probability.Demand;
import org.stockade.probability.Demands;
import org.stockade.probability.Periods;
import org.stockade.probability.TotalDemand;
import org.stockade.probability.TotalTable;

/**
 * The level that covers demand during a random lead time, exactly or by the approximations of
 * Wangwatcharakul (2009, chapter 3). See docs/models/lead-time.md.
 */
public record LeadTimeDemand(Demand demand, Periods leadTime) {
  private static final int BOOTSTRAP_DEMANDS = 100;
  private static final int BOOTSTRAP_TOTALS = 200 * 100;

  /** The exact distribution, or one of eight approximations. */
  public enum Method {
    EXACT,
    NORMAL,
    GAMMA,
    POISSON_GEO,
    UNIFORM_GEO,
    NORMAL_GEO,
    GAMMA_GEO,
    BOOTSTRAP,
    CONVEX
  }

  /**
   * A level under the exact distribution.
   *
   * @param extraCost over the exact level's cost, as a fraction; empty if that cost is zero
   */
  public record Verdict(double level, double service, OptionalDouble extraCost, long lot) {}

  public TotalDemand total() {
    return new TotalDemand(demand, leadTime);
  }

  /** Rounded up; empty where the method's family cannot match the moments. */
  public OptionalDouble level(double probability, Method method, long seed) {
    Require.target("probability", probability);
    TotalDemand total = total();
    if (total.mean() == 0) {
      return OptionalDouble.of(0);
    }
    GeometricFit fit = new GeometricFit(total);
    double sd = Math.sqrt(total.variance());
    return switch (method) {
      case EXACT -> OptionalDouble.of(fractile(total, probability));
      case NORMAL -> roundedUp(total.mean() + sd * Math.sqrt(2) * Erf.erfInv(2 * probability - 1));
      case GAMMA ->
          sd > 0 ? roundedUp(gammaFractile(total.mean(), sd, probability)) : OptionalDouble.empty();
      case POISSON_GEO -> fractile(fit.poisson(), m -> Demands.poisson(m.mean()), probability);
      case UNIFORM_GEO ->
          fractile(
              fit.uniform(),
              m -> Demands.uniform(0, Math.max(1, Math.rint(2 * m.mean()))),
              probability);
      case NORMAL_GEO -> fractile(fit.normal(), m -> Demands.normal(m.mean(), m.sd()), probability);
      case GAMMA_GEO -> fractile(fit.gamma(), m -> Demands.gamma(m.mean(), m.sd()), probability);
      case BOOTSTRAP -> OptionalDouble.of(bootstrap(probability, new SplittableRandom(seed)));
      case CONVEX -> OptionalDouble.of(mixtureOfNormals(probability));
    };
  }

  /** Prices levels with the backorder cost that the probability implies. */
  public DoubleFunction<Verdict> judge(double probability) {
    TotalTable covering =
        total().tableCovering(Require.target("probability", probability), TotalDemand.CELLS);
    StockCosts costs = StockCosts.forTarget(1, probability);
    double least = costs.at(covering, covering.fractile(probability));
    return level -> {
      TotalTable table =
          covering.covers(level) ? covering : total().tableTo(level, TotalDemand.CELLS);
      OptionalDouble extra =
          least > 0
              ? OptionalDouble.of(Math.max(0, costs.at(table, level) / least - 1))
              : OptionalDouble.empty();
      return new Verdict(level, table.atMost(level), extra, table.period().coarseLot());
    };
  }

  private static double fractile(TotalDemand total, double probability) {
    return total.tableCovering(probability, TotalDemand.CELLS).fractile(probability);
  }

  private static OptionalDouble fractile(
      Optional<GeometricFit.Match> match,
      Function<GeometricFit.Match, Demand> family,
      double probability) {
    return match.stream()
        .mapToDouble(m -> fractile(m.with(family.apply(m)), probability))
        .findFirst();
  }

  private static double gammaFractile(double mean, double sd, double probability) {
    double shape = mean * mean / (sd * sd);
    return new GammaDistribution(null, shape, mean / shape)
        .inverseCumulativeProbability(probability);
  }

  private static OptionalDouble roundedUp(double level) {
    return OptionalDouble.of(Math.max(0, Math.ceil(level - 1e-7)));
  }

  private double bootstrap(double probability, RandomGenerator random) {
    double[] observed =
        DoubleStream.generate(demand.sampler(random)).limit(BOOTSTRAP_DEMANDS).toArray();
    double[] totals = new double[BOOTSTRAP_TOTALS];
    for (int i = 0; i < totals.length; i++) {
      Deadline.check();
      for (int left = (int) leadTime.exceededWith(1 - random.nextDouble()); left > 0; left--) {
        totals[i] += observed[random.nextInt(observed.length)];
      }
    }
    Arrays.sort(totals);
    return totals[
        Math.max(0, (int) Math.ceil((probability - TotalDemand.TIE) * totals.length) - 1)];
  }

  /** Takes the demand of each possible lead time to be normal. */
  private double mixtureOfNormals(double probability) {
    int longest = (int) leadTime.exceededWith(1e-12);
    double variance = demand.variance();
    DoubleUnaryOperator covered =
        level -> {
          double sum = 0;
          for (int periods = leadTime.least(); periods <= longest; periods++) {
            double spare = level - periods * demand.mean();
            double sd = Math.sqrt(periods * variance);
            sum +=
                leadTime.chance(periods)
                    * (sd > 0 ? Demands.standardNormal(spare / sd) : spare >= 0 ? 1 : 0);
          }
          return sum;
        };
    return BaseStock.leastMeeting(
        covered,
        probability,
        Math.ceil(longest * demand.mean() + 9 * Math.sqrt(longest * variance)));
  }
}
