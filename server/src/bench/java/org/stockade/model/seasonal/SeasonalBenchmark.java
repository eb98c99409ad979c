package org.stockade.model.seasonal;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.math3.ode.nonstiff.DormandPrince54Integrator;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.stockade.bench.Timed;
import org.stockade.model.continuous.Item;
import org.stockade.model.continuous.Supply;
import org.stockade.probability.Season;

/** The paper's basic case. */
public class SeasonalBenchmark extends Timed {
  private final SeasonalItem item = basic(100);
  private final Rule rule =
      new PaperPolicies(item, Horizon.LONG_RUN).get(SeasonalPolicy.ZSD_PSA).candidate().rule();
  private double equalTolerance;

  /** Annual demand. */
  @State(Scope.Thread)
  public static class Volume {
    @Param({"100", "4000", "1e6", "1e9"})
    public double demand;
  }

  private static SeasonalItem basic(double demand) {
    return new SeasonalItem(
        new Item(demand, 31, 1, 11, Supply.exponential(365, 365 / 12.0)),
        new Season.Sine(0.9, 0),
        Season.flat());
  }

  /** Finds the loosest tolerance at which Dormand-Prince is as accurate as our own steps. */
  @Setup
  public void matchAccuracy() {
    double truth = dormandPrince(1e-11);
    double ourError = Math.abs(costEvaluation() - truth);
    equalTolerance = 1e-4;
    while (Math.abs(dormandPrince(equalTolerance) - truth) > ourError) {
      equalTolerance /= 2;
    }
    System.out.println(
        "Relative error "
            + ourError / truth
            + ", which Dormand-Prince meets at tolerance "
            + equalTolerance);
  }

  @Benchmark
  public double costEvaluation() {
    return Pricer.price(item, rule, Horizon.LONG_RUN).annual();
  }

  @Benchmark
  public double costEvaluationByDormandPrince() {
    return dormandPrince(equalTolerance);
  }

  @Benchmark
  public Seasonal.Plan plan(Volume volume) {
    return new Seasonal(basic(volume.demand)).plan(SeasonalPolicy.OPTIMAL, 12);
  }

  @Benchmark
  public List<Seasonal.Result> compare() {
    return new Seasonal(item).compare(Horizon.LONG_RUN);
  }

  /** The same equations and the same search for the periodic state; only the integrator differs. */
  private double dormandPrince(double tolerance) {
    StockChain chain = new StockChain(item, rule, 1, false);
    FirstOrderDifferentialEquations equations =
        new FirstOrderDifferentialEquations() {
          @Override
          public int getDimension() {
            return chain.states + StockChain.TOTALS;
          }

          @Override
          public void computeDerivatives(double time, double[] state, double[] into) {
            chain.slope(chain.at(time), state, into);
          }
        };
    UnaryOperator<double[]> year =
        chances -> {
          double[] state = Arrays.copyOf(chances, equations.getDimension());
          new DormandPrince54Integrator(1e-10, 1, tolerance, tolerance)
              .integrate(equations, 0, state, 1, state);
          return state;
        };
    return chain.cost(
        year.apply(
            FixedPoint.of(
                chances -> Arrays.copyOf(year.apply(chances), chain.states),
                chain.evenStart(),
                1e-9)));
  }
}
