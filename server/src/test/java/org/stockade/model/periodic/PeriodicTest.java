package org.stockade.model.periodic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stockade.Fixtures;
import org.stockade.cell.Cell;
import org.stockade.probability.Demand;
import org.stockade.probability.Demands;
import org.stockade.probability.Periods;
import org.stockade.probability.TotalDemand;
import org.stockade.probability.TotalTable;

class PeriodicTest {
  private final RandomGenerator random = new SplittableRandom(2009);

  /** In lumps the shortfall is 0, or else geometric from 1. */
  @Test
  void lumpyAndGeometricDemandMatchTheirClosedForms() {
    for (int i = 0; i < 200; i++) {
      double ships = random.nextDouble(0.3, 1);
      double backorder = random.nextDouble(1, 100);
      double chance = random.nextDouble(0.05, 0.95);
      double anyDemand = chance / (1 - (1 - ships) * (1 - chance));
      closedForm(
          new BaseStock(Demands.lumpy(17, chance), PeriodicSupply.of(ships)),
          backorder,
          17,
          anyDemand,
          (1 - ships) * anyDemand);
      double mean = random.nextDouble(0.5, 30);
      double ratio = mean / (mean + ships);
      closedForm(
          new BaseStock(Demands.geometric(mean), PeriodicSupply.of(ships)),
          backorder,
          1,
          ratio,
          ratio);
    }
  }

  /** For P(X > n lumps) = tail ratio^n. */
  private static void closedForm(
      BaseStock model, double backorder, double lump, double tail, double ratio) {
    double lumps = Math.max(0, Math.ceil(Math.log(1 / (1 + backorder) / tail) / Math.log(ratio)));
    double owed = tail * Math.pow(ratio, lumps) / (1 - ratio);
    StockCosts costs = new StockCosts(1, backorder);
    assertThat(model.bestLevel(costs)).isEqualTo(lump * lumps);
    assertThat(model.cost(lump * lumps, costs))
        .isCloseTo(
            lump * (lumps - tail / (1 - ratio) + (1 + backorder) * owed), withinPercentage(1e-8));
  }

  @Test
  void aServiceLevelIsTheLeastThatMeetsItsTarget() {
    for (int i = 0; i < 100; i++) {
      BaseStock model =
          new BaseStock(
              Demands.fit(random.nextDouble(1, 50), random.nextDouble(1, 30)),
              new PeriodicSupply(
                  random.nextDouble(0.5, 1), random.nextDouble(0.2, 1), random.nextInt(3)));
      double target = random.nextDouble(0.5, 0.999);
      double level = model.levelFor(target, BaseStock.Measure.FILL_RATE);
      assertThat(target)
          .isBetween(model.at(level - 1).fillRate(), model.at(level).fillRate() + 1e-9);
    }
  }

  /**
   * Normal demand scales exactly, so a size that needs no lots shows what the large one must cost.
   */
  @ParameterizedTest
  @ValueSource(doubles = {0.5, 0.9, 0.999, 1})
  void aMillionUnitsCostWhatAThousandDoTimesAThousand(double reliability) {
    for (double variation : new double[] {0.03, 0.2}) {
      Function<Double, Demand> demand = mean -> Demands.normal(mean, variation * mean);
      StockCosts costs = new StockCosts(1, 20);
      DoubleUnaryOperator single =
          mean -> {
            BaseStock model =
                new BaseStock(demand.apply(mean), new PeriodicSupply(reliability, 0.5, 2));
            return model.cost(model.bestLevel(costs), costs);
          };
      DoubleUnaryOperator chain =
          mean -> {
            Echelon model = new Echelon(demand.apply(mean), 1, 0.3, 20, reliability);
            Echelon.Levels levels = model.levels(Echelon.Method.EXACT);
            return model.at(levels.retailer(), levels.distributor()).cost();
          };
      assertThat(single.applyAsDouble(1e6))
          .isCloseTo(1000 * single.applyAsDouble(1000), withinPercentage(0.1));
      assertThat(chain.applyAsDouble(1e6))
          .isCloseTo(1000 * chain.applyAsDouble(1000), withinPercentage(0.1));
    }
  }

  @Test
  void lotsAreNamedInTheNotes() {
    assertThat(Fixtures.report("BASESTOCK_POLICY(1000000, 1, 20, 0.9)").get("Note").text())
        .contains("lots of");
    assertThat(Fixtures.report("ECHELON_POLICY(1000000, 1, 0.5, 20, 0.9)").get("Note").text())
        .contains("lots of");
    assertThat(Fixtures.rows("LTD_TABLE(1000000, \"geometric(2)\")").get(0).get(0).text())
        .contains("lots of");
    assertThat(Fixtures.report("BASESTOCK_POLICY(\"constant(1000003)\", 1, 20, 0.9)"))
        .containsEntry("Note", Cell.BLANK)
        .containsEntry("Base stock", Cell.of(2_000_006));
  }

  @Test
  void theNormalAndGammaColumnsOfTheDissertationsTableComeOut() {
    double[][] printed = {
      {8.53, 3.05, 14.30, 5.04, 5.81, 0.89}, {9.53, 4.80, 6.61, 2.97, 5.72, 0.76},
      {9.37, 6.10, 1.51, 0.27, 1.76, 0.33}, {1.57, 1.57, 0.14, 0.43, 0.04, 0.04},
      {1.89, 0.89, 1.43, 0.19, 1.20, 0.00}, {8.41, 3.33, 7.10, 0.60, 6.61, 0.26},
      {20.71, 4.74, 17.37, 2.56, 17.87, 0.69}, {39.50, 10.54, 37.91, 4.28, 35.91, 1.62}
    };
    for (int row = 0; row < printed.length; row++) {
      double target = Math.pow(2, row) / (Math.pow(2, row) + 1);
      for (int column = 0; column < 6; column++) {
        LeadTimeDemand model =
            new LeadTimeDemand(
                Demands.poisson(20), Periods.geometric(1 / List.of(0.9, 0.7, 0.5).get(column / 2)));
        double level =
            model
                .level(
                    target,
                    column % 2 == 0 ? LeadTimeDemand.Method.NORMAL : LeadTimeDemand.Method.GAMMA,
                    0)
                .orElseThrow();
        assertThat(100 * model.judge(target).apply(level).extraCost().orElseThrow())
            .as("row %d, column %d", row, column)
            .isCloseTo(printed[row][column], within(0.006));
      }
    }
  }

  @Test
  void momentsOfLeadTimeDemandAgreeWithItsTable() {
    TotalDemand total =
        new TotalDemand(
            Demands.geometric(4), new Periods.Listed(Demands.history(new double[] {1, 2, 2, 7})));
    TotalTable table = total.tableTo(total.ceiling(), TotalDemand.CELLS);
    IntToDoubleFunction moment =
        order ->
            IntStream.range(0, 400)
                .mapToDouble(
                    x ->
                        (table.atMost(x) - table.atMost(x - 1)) * Math.pow(x - total.mean(), order))
                .sum();
    assertThat(moment.applyAsDouble(2)).isCloseTo(total.variance(), withinPercentage(1e-6));
    assertThat(moment.applyAsDouble(3))
        .isCloseTo(total.thirdCentralMoment(), withinPercentage(1e-6));
  }

  @Test
  void eachGeometricFitRecoversTheFamilyThatMadeTheMoments() {
    Map<Demand, Function<GeometricFit, Optional<GeometricFit.Match>>> families =
        Map.of(
            Demands.poisson(200),
            GeometricFit::poisson,
            Demands.uniform(0, 400),
            GeometricFit::uniform,
            Demands.normal(200, 30),
            GeometricFit::normal,
            Demands.gamma(200, 80),
            GeometricFit::gamma);
    families.forEach(
        (demand, solve) -> {
          GeometricFit.Match match =
              solve
                  .apply(new GeometricFit(new TotalDemand(demand, Periods.geometric(1 / 0.7))))
                  .orElseThrow();
          assertThat(match.failure()).isCloseTo(0.3, within(1e-4));
          assertThat(match.mean()).isCloseTo(200, withinPercentage(0.02));
          assertThat(match.sd()).isCloseTo(Math.sqrt(demand.variance()), withinPercentage(0.05));
        });
  }

  @Test
  void aMethodThatCannotMatchSaysSo() {
    assertThat(Fixtures.error("LTD_QUANTILE(20, 3, 0.9, , \"uniform-geo\")"))
        .contains("cannot match", "use exact");
    List<List<Cell>> rows = Fixtures.rows("LTD_COMPARE(20, 3, 0.9)");
    assertThat(rows).hasSize(10);
    assertThat(rows.get(5).get(4).text()).contains("cannot match");
  }

  @Test
  void bootstrapAndConvexComeNearTheExactLevel() {
    LeadTimeDemand model =
        new LeadTimeDemand(
            Demands.normal(100, 15),
            new Periods.Listed(Demands.history(new double[] {2, 2, 3, 6})));
    double exact = model.level(0.9, LeadTimeDemand.Method.EXACT, 0).orElseThrow();
    assertThat(model.level(0.9, LeadTimeDemand.Method.CONVEX, 0).orElseThrow())
        .isCloseTo(exact, within(1.0));
    assertThat(model.level(0.9, LeadTimeDemand.Method.BOOTSTRAP, 5).orElseThrow())
        .isCloseTo(exact, withinPercentage(6));
    assertThat(model.level(0.9, LeadTimeDemand.Method.BOOTSTRAP, 5))
        .isEqualTo(model.level(0.9, LeadTimeDemand.Method.BOOTSTRAP, 5));
  }

  @Test
  void noPairOfLevelsBeatsTheEchelonOptimum() {
    for (int i = 0; i < 20; i++) {
      Echelon chain =
          new Echelon(
              Demands.fit(random.nextDouble(0.5, 6), random.nextDouble(0.5, 3)),
              1,
              random.nextDouble(0.05, 1.5),
              random.nextDouble(1, 40),
              i == 0 ? 1 : random.nextDouble(0.5, 1));
      Echelon.Levels best = chain.levels(Echelon.Method.EXACT);
      double byTrial =
          IntStream.range(0, 50 * 50)
              .mapToDouble(pair -> chain.at(Math.floorDiv(pair, 50), pair % 50).cost())
              .min()
              .orElseThrow();
      assertThat(chain.at(best.retailer(), best.distributor()).cost())
          .isCloseTo(byTrial, withinPercentage(1e-7));
    }
  }

  @Test
  void aDistributorThatNeverRunsOutLeavesTheRetailerANewsvendor() {
    Demand demand = Demands.poisson(10);
    double newsvendor = new BaseStock(demand, PeriodicSupply.of(1)).cost(14, new StockCosts(1, 20));
    assertThat(new Echelon(demand, 1, 0.5, 20, 1).at(14, 100).cost())
        .isCloseTo(newsvendor + 0.5 * 100, withinPercentage(1e-9));
  }

  /** The dissertation's tables 2 and 3 have means of 0.15% and 0.76% over these 90 instances. */
  @ParameterizedTest
  @CsvSource({"REGRESSION,0.5", "DECENTRALIZED,1.5"})
  void theHeuristicsComeNearTheOptimum(Echelon.Method method, double meanPercent) {
    double sum = 0;
    for (double holding : new double[] {0.1, 0.25, 0.5, 0.75, 0.9}) {
      for (int i = 0; i < 18; i++) {
        Echelon chain =
            new Echelon(
                Demands.beta(2.62, 2.62, 20),
                1,
                holding,
                10 << i % 3,
                0.7 + 0.05 * Math.floorDiv(i, 3));
        ToDoubleFunction<Echelon.Levels> cost =
            levels -> chain.at(levels.retailer(), levels.distributor()).cost();
        sum +=
            cost.applyAsDouble(chain.levels(method))
                    / cost.applyAsDouble(chain.levels(Echelon.Method.EXACT))
                - 1;
      }
    }
    assertThat(100 * sum / 90).isBetween(0.0, meanPercent);
  }
}
