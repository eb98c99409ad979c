package org.stockade.model.seasonal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.stockade.Fixtures.logUniform;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvSource;
import org.stockade.core.Parallel;
import org.stockade.model.continuous.Eoqd;
import org.stockade.model.continuous.Item;
import org.stockade.model.continuous.Policy;
import org.stockade.model.continuous.Supply;
import org.stockade.probability.PhaseType;
import org.stockade.probability.Season;

class SeasonalTest {
  private static final double MONTH = 365 / 12.0;
  private static final List<SeasonalPolicy> TUNED =
      List.of(
          SeasonalPolicy.ZSD_NT,
          SeasonalPolicy.ZSD_PSA_PH,
          SeasonalPolicy.ZSD_T,
          SeasonalPolicy.SSD_NT,
          SeasonalPolicy.SSD_PSA_PH1,
          SeasonalPolicy.SSD_PSA_PH2);
  private final RandomGenerator random = new SplittableRandom(2008);

  private static SeasonalItem paper(
      double demand,
      double order,
      double holding,
      double shortage,
      double failures,
      double repairs,
      double demandAmplitude) {
    return new SeasonalItem(
        new Item(
            demand, order, holding, shortage, Supply.exponential(365 / failures, 365 / repairs)),
        new Season.Sine(0.9, 0),
        new Season.Sine(demandAmplitude, 0));
  }

  /** The last six figures are the printed savings of the tuned rows, in the order of TUNED. */
  @ParameterizedTest
  @CsvSource({
    "54,30,8,129.6,1,12,0, 0,2.72,2.60,5.44,8.69,9.24",
        "14,10,15,40,1,12,0, 0,-0.10,0,0,-0.10,-0.10",
        "20,175,650,1250,1,12,0, 0.84,0.66,0.87,0.84,0.62,0.64",
    "20,50,20,250,1,12,0, 0.02,0.96,0.98,0.01,1.77,1.97",
        "24,4500,4500,44049,1,12,0, 0,1.62,1.67,1.31,4.51,4.70",
        "30,300,500,5000,1,12,0, 0.05,2.60,2.76,4.75,9.35,9.49",
    "100,20,0.132,3.4,1,12,0, 0,1.39,4.68,0,0.31,0.84",
        "52,28,50,800,1,12,0, 0.04,4.25,4.98,17.14,22.23,22.28",
        "31,12,0.5,12,1,12,0, 0,2.27,5.01,0,1.62,1.62",
    "80,12000,360,6573,1,12,0, 0.02,4.51,7.81,0.20,-0.24,2.39",
        "100,31,1,11,1,12,0, 0,2.2,4.9,0,0.5,1.3", "100,1,1,11,1,12,0, 0.1,4.7,4.9,12.3,17.9,18.0",
    "100,31,1,51,1,12,0, 0,14.7,14.7,10.0,12.4,12.5",
        "100,31,1,11,12,12,0, 0.2,12.3,13.2,13.6,15.0,15.2",
        "100,31,1,11,1,1,0, 0,5.0,8.3,19.5,19.4,20.6",
    "100,31,1,11,1,12,0.9, 0.4,2.5,14.5,0.7,2.1,13.6"
  })
  void theTunedRowsOfTablesFiveAndSixAreMatchedOrBettered(ArgumentsAccessor row) {
    double[] x = IntStream.range(0, row.size()).mapToDouble(row::getDouble).toArray();
    PaperPolicies policies =
        new PaperPolicies(paper(x[0], x[1], x[2], x[3], x[4], x[5], x[6]), Horizon.YEARS_2_3);
    double base = policies.get(SeasonalPolicy.ZSD_SSA).cost().annual();
    List<Double> savings =
        Parallel.map(TUNED, policy -> 100 * (1 - policies.get(policy).cost().annual() / base));
    // With seasonal demand the paper prints 0.4 for sSD-SSA, which there is ZSD-SSA itself.
    double printedBaseline = x[6] > 0 ? 0.4 : 0;
    for (int i = 0; i < TUNED.size(); i++) {
      assertThat(savings.get(i))
          .as(TUNED.get(i).toString())
          .isGreaterThanOrEqualTo(x[7 + i] - printedBaseline - 0.2);
    }
  }

  @Test
  void thePapersTunedWaveAndItsHyperexponentialCaseComeOut() {
    SeasonalItem basic = paper(100, 31, 1, 11, 1, 12, 0);
    Map<String, Double> tuned =
        new Seasonal(basic).cost(SeasonalPolicy.ZSD_T, Horizon.YEARS_2_3).parameters();
    assertThat(tuned.get("order up to amplitude")).isCloseTo(0.2, within(0.05));
    assertThat(tuned.get("order up to phase")).isCloseTo(0.7, within(0.05));
    Item longTailed =
        basic
            .item()
            .withSupply(
                new Supply.Unreliable(PhaseType.exponential(365), PhaseType.fit(MONTH, 2 * MONTH)));
    assertThat(
            new Seasonal(new SeasonalItem(longTailed, basic.risk(), basic.demand()))
                .cost(SeasonalPolicy.ZSD_T, Horizon.YEARS_2_3)
                .cost()
                .annual())
        .isCloseTo(90.82, within(0.05));
  }

  @ParameterizedTest
  @CsvSource({
    "31,11,1,12,0",
    "1,11,1,12,0",
    "31,51,1,12,0",
    "31,11,12,12,0",
    "31,11,1,1,0",
    "31,11,1,12,0.9"
  })
  void theMonthlyPlanPricedAfreshIsWithinOnePercentOfOptimal(
      double order, double shortage, double failures, double repairs, double amplitude) {
    Seasonal model = new Seasonal(paper(100, order, 1, shortage, failures, repairs, amplitude));
    double plan =
        model.cost(model.plan(SeasonalPolicy.OPTIMAL, 12).steps(), Horizon.LONG_RUN).annual();
    assertThat(plan / model.cost(SeasonalPolicy.OPTIMAL, Horizon.LONG_RUN).cost().annual())
        .isBetween(1 - 1e-4, 1.01);
  }

  private SeasonalItem randomItem(int index) {
    Supply supply =
        index % 4 == 3
            ? new Supply.Unreliable(PhaseType.erlang(2, 200), PhaseType.fit(25, 50))
            : Supply.exponential(logUniform(random, 60, 700), logUniform(random, 10, 90));
    Season steps =
        new Season.Weights(
            IntStream.range(0, 12)
                .mapToObj(month -> month == 6 ? 8.0 : (double) random.nextInt(4))
                .toList());
    Season wave = new Season.Sine(random.nextDouble(), random.nextDouble());
    return new SeasonalItem(
        new Item(
            logUniform(random, 5, 60),
            logUniform(random, 2, 40),
            1,
            logUniform(random, 2, 40),
            supply),
        index % 2 == 0 ? steps : wave,
        index % 3 == 0 ? steps : wave);
  }

  @Test
  void noPolicyOrPlanIsCheaperThanOptimalInTheLongRun() {
    for (int i = 0; i < 8; i++) {
      Seasonal model = new Seasonal(randomItem(i));
      List<Seasonal.Result> results = model.compare(Horizon.LONG_RUN);
      double optimal = results.get(results.size() - 1).cost().annual() * (1 - 1e-4);
      assertThat(results)
          .hasSize(14)
          .allSatisfy(
              result ->
                  assertThat(result.cost().annual())
                      .as(result.policy().toString())
                      .isGreaterThanOrEqualTo(optimal));
      assertThat(model.plan(SeasonalPolicy.OPTIMAL, 12).cost().annual())
          .isGreaterThanOrEqualTo(optimal);
    }
  }

  @Test
  void theOptimalRuleCostsItsGainAndAHigherCeilingChangesNothing() {
    for (int i = 0; i < 3; i++) {
      SeasonalItem item = randomItem(i);
      ValueIteration.Optimum optimum = ValueIteration.solve(item);
      assertThat(Pricer.price(item, optimum.rule(), Horizon.LONG_RUN).annual())
          .isCloseTo(optimum.gain(), withinPercentage(0.1));
      assertThat(ValueIteration.solve(item, 1, 6 * optimum.rule().highest()).gain())
          .isCloseTo(optimum.gain(), withinPercentage(0.005));
      assertThat(ValueIteration.solve(item, 1, 1).gain())
          .isCloseTo(optimum.gain(), withinPercentage(0.005));
    }
  }

  @Test
  void aTunedTableHasNoCheaperNeighbour() {
    Seasonal model = new Seasonal(randomItem(3));
    Seasonal.Plan plan = model.plan(SeasonalPolicy.OPTIMAL, 12);
    assertThat(plan.origin()).isEqualTo(Seasonal.Origin.TUNED);
    assertThat(plan.policy().lowerBound()).isTrue();
    for (int move = 0; move < 48; move++) {
      List<Levels> nearby = new ArrayList<>(plan.steps());
      Levels old = nearby.get(move / 4);
      int by = move % 2 == 0 ? 1 : -1;
      nearby.set(
          move / 4,
          move % 4 < 2
              ? new Levels(Math.max(-1, old.reorderPoint() + by), old.orderUpTo())
              : new Levels(old.reorderPoint(), old.orderUpTo() + by));
      assertThat(model.cost(nearby, Horizon.LONG_RUN).annual())
          .isGreaterThan(plan.cost().annual() * (1 - 1e-4));
    }
  }

  @Test
  void flatSeasonsGiveAFlatRuleAndAtVolumeTheEoqd() {
    Item item = new Item(1e6, 31, 1, 11, Supply.exponential(365, MONTH));
    SeasonalItem flat =
        new SeasonalItem(item, new Season.Weights(List.of(2.0, 2.0, 2.0)), Season.flat());
    assertThat(Set.copyOf(ValueIteration.solve(flat).rule().sampled(12))).hasSize(1);
    Seasonal.Plan plan = new Seasonal(flat).plan(SeasonalPolicy.OPTIMAL, 12);
    assertThat(Set.copyOf(plan.steps())).hasSize(1);
    assertThat(plan.cost().annual())
        .isCloseTo(Eoqd.of(item).cost(Eoqd.of(item).optimum()).total(), withinPercentage(0.2));
  }

  @Test
  void aPlanOfManySmallOrdersIsNotPricedAsIfTheyWereLots() {
    Item item = new Item(1e5, 31, 1, 11, Supply.exponential(365, MONTH));
    double cost =
        new Seasonal(new SeasonalItem(item, Season.flat(), Season.flat()))
            .cost(List.of(new Levels(20_000, 20_200)), Horizon.LONG_RUN)
            .annual();
    assertThat(cost)
        .isCloseTo(Eoqd.of(item).cost(new Policy(200, 20_000)).total(), withinPercentage(0.5));
  }

  @ParameterizedTest
  @CsvSource({"5000,1", "4000,31", "3000,500", "10000,31"})
  void lotsAreWithinAThirdOfAPercentOfUnits(double demand, double order) {
    SeasonalItem item = paper(demand, order, 1, 11, 1, 12, 0.5);
    ValueIteration.Optimum inLots = ValueIteration.solve(item);
    Rule plan = Rule.table(inLots.rule().sampled(12));
    assertThat(inLots.lot()).isGreaterThan(1);
    double unitGain =
        ValueIteration.solve(item, 1, 1.2 * plan.highest() + 1.3 * Math.sqrt(2 * demand * order))
            .gain();
    double unitPlan = Pricer.exact(item, Horizon.LONG_RUN, 1).cost(plan);
    assertThat(inLots.gain()).isCloseTo(unitGain, withinPercentage(0.33));
    assertThat(Pricer.price(item, plan, Horizon.LONG_RUN).annual())
        .isCloseTo(unitPlan, withinPercentage(0.33));
  }

  @Test
  void theProfileAddsUpToTheCostWhenDemandIsFlat() {
    Seasonal model = new Seasonal(paper(100, 31, 1, 11, 1, 12, 0));
    double cost =
        model.profile(SeasonalPolicy.SSD_PSA, 12).stream()
            .mapToDouble(part -> part.stock() + 1100 * part.chanceOut() + 31 * part.orderRate())
            .average()
            .orElseThrow();
    assertThat(cost)
        .isCloseTo(
            model.cost(SeasonalPolicy.SSD_PSA, Horizon.LONG_RUN).cost().annual(),
            withinPercentage(1e-4));
  }
}
