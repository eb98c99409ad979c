package org.stockade.model.reorder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.stockade.core.Parallel;
import org.stockade.model.continuous.OrderLimits;
import org.stockade.model.continuous.Supply;
import org.stockade.model.exposure.DailyDemand;
import org.stockade.model.exposure.LeadTime;
import org.stockade.model.exposure.Waits;
import org.stockade.probability.PhaseType;

class ReorderTest {
  private static final double SERVICE_TOLERANCE = 1e-4;
  private static final double COST_TOLERANCE = 1e-3;
  private static final ReorderItem EXAMPLE =
      ReorderItem.of(DailyDemand.of(250, 80, 365.0 / 12), LeadTime.of(30, 8))
          .withCosts(new ReorderCosts(300, 5, 0, 0))
          .withTarget(Target.cycle(0.95));
  private static final Supply OUTAGES = Supply.exponential(182.5, 18.25);

  @Test
  void theShortCutsAgreeWithThePlainSums() {
    SplittableRandom random = new SplittableRandom(1);
    for (ReorderItem item : RandomItems.mixed(150, 1, 0.01, 20_000)) {
      Reorder model = Reorder.of(item);
      OrderRule best = model.optimum().rule();
      OrderRule other =
          OrderRule.given(
              1 + best.quantity() * Math.pow(random.nextDouble(), 2),
              Math.max(0, best.reorderPoint()) * random.nextDouble(0.3, 1.3));
      OrderRule rule = random.nextBoolean() ? best : other;
      Performance got = model.evaluate(rule);
      PlainSums want = new PlainSums(item, rule);
      String context = rule + " for " + item;
      assertThat(got.serviceLevel())
          .as(context)
          .isCloseTo(want.serviceLevel, within(SERVICE_TOLERANCE));
      assertThat(got.fillRate()).as(context).isCloseTo(want.fillRate, within(SERVICE_TOLERANCE));
      assertThat(got.averageStock())
          .as(context)
          .isCloseTo(want.stock, within(1e-3 + 1e-4 * want.stock));
      assertThat(got.ordersPerYear()).as(context).isCloseTo(want.orders, withinPercentage(0.01));
    }
  }

  @Test
  void noOtherRuleIsCheaper() {
    Stream.concat(
            RandomItems.mixed(150, 2, 0.01, 300).stream(),
            RandomItems.mixed(20, 3, 300, 1e6).stream())
        .filter(item -> item.costs().order() > 0)
        .forEach(ReorderTest::assertCheapest);
  }

  @Test
  void noOtherRuleWithinAMaximumStockIsCheaper() {
    SplittableRandom random = new SplittableRandom(4);
    for (ReorderItem free : RandomItems.mixed(150, 4, 10, 1000)) {
      OrderRule best = Reorder.of(free).optimum().rule();
      double room = (best.orderUpTo() - free.leadTimeDemand()) * random.nextDouble(0.4, 1);
      double pack = free.limits().packSize();
      ReorderItem item = free.withLimits(new OrderLimits(0, pack, Math.max(room, pack + 1)));
      OrderRule rule = Reorder.of(item).optimum().rule();
      assertThat(rule.orderUpTo() - item.leadTimeDemand())
          .isLessThanOrEqualTo(item.limits().maximumStock() + 1e-6);
      if (item.costs().order() > 0) {
        assertCheapest(item);
      }
    }
  }

  private static void assertCheapest(ReorderItem item) {
    Reorder model = Reorder.of(item);
    Performance ours = model.optimum();
    Performance other = Brute.cheapest(model, ours);
    assertThat(ours.annualCost())
        .as("%s against %s for %s", ours.rule(), other.rule(), item)
        .isLessThanOrEqualTo(other.annualCost() * (1 + COST_TOLERANCE));
  }

  @Test
  void theLastOfSeveralValleysIsFound() {
    assertCheapest(
        ReorderItem.of(new DailyDemand(2613, 0.22), LeadTime.observed(12.5, 23.9, 71.9))
            .withCosts(new ReorderCosts(267, 8.9, 117, 0)));
  }

  @Test
  void aCycleTargetCanGetCheaperAsASmallQuantityGrows() {
    assertCheapest(
        ReorderItem.of(new DailyDemand(1796.36, 0.73), LeadTime.observed(8.0057, 18.2943))
            .withSupply(
                new Supply.Unreliable(PhaseType.exponential(133.11), PhaseType.fit(9.047, 14.475)))
            .withReviewDays(14)
            .withCosts(new ReorderCosts(232.4, 1.918, 0, 0))
            .withTarget(Target.cycle(0.98))
            .withLimits(new OrderLimits(0, 25, 0)));
  }

  @Test
  void aLargerQuantityCanNeedLessStockBetweenTwoPeaks() {
    assertCheapest(
        ReorderItem.of(new DailyDemand(374.43, 12.8), LeadTime.observed(13.7, 26.3, 55.4, 123.7))
            .withReviewDays(14)
            .withCosts(new ReorderCosts(23.9, 28.46, 0, 0))
            .withTarget(Target.fillRate(0.85)));
  }

  @Test
  void extremeItemsAnswerWithinTheirTargetAndLimits() {
    for (ReorderItem item : RandomItems.extreme(400, 5)) {
      Reorder model = Reorder.of(item);
      Performance best = model.optimum();
      OrderRule rule = best.rule();
      assertThat(model.missesTarget(best)).as("%s", item).isFalse();
      assertThat(best.annualCost()).as("%s", item).isFinite().isNotNegative();
      assertThat(rule.quantity() % Math.max(1, item.limits().packSize())).isZero();
      assertThat((double) rule.quantity()).isGreaterThanOrEqualTo(item.limits().minimumOrder());
      assertThat(model.explain(rule).total()).isCloseTo((double) rule.reorderPoint(), within(1e-3));
    }
  }

  @Test
  void steadyDemandWithAFixedLeadTimeIsTheEoq() {
    Performance best =
        Reorder.of(
                ReorderItem.of(DailyDemand.of(1e4, 0, 1), LeadTime.fixed(10))
                    .withCosts(new ReorderCosts(5000, 1, 0, 0))
                    .withTarget(Target.cycle(0.9)))
            .optimum();
    assertThat((double) best.rule().quantity())
        .isCloseTo(Math.sqrt(2 * 5000 * 365e4), withinPercentage(0.5));
    assertThat((double) best.rule().reorderPoint()).isCloseTo(10.9e4, within(1.0));
  }

  @Test
  void aMaximumStockWinsOverTheTarget() {
    Reorder tight = Reorder.of(EXAMPLE.withLimits(new OrderLimits(100, 0, 150)));
    assertThat(tight.optimum().rule()).isEqualTo(new OrderRule(100, 296));
    assertThat(tight.missesTarget(tight.optimum())).isTrue();
    Reorder roomy = Reorder.of(EXAMPLE.withLimits(new OrderLimits(0, 0, 500)));
    assertThat(roomy.missesTarget(roomy.optimum())).isFalse();
    assertThatThrownBy(() -> Reorder.of(EXAMPLE.withLimits(new OrderLimits(100, 0, 50))).optimum())
        .hasMessageContaining("below the smallest order of 100");
  }

  @Test
  void withoutCostsTheQuantityIsKeptOrTheLeast() {
    ReorderItem item = EXAMPLE.withCosts(ReorderCosts.UNKNOWN);
    assertThat(Reorder.of(item).bestFor(600).rule()).isEqualTo(new OrderRule(600, 454));
    Reorder packed = Reorder.of(item.withLimits(new OrderLimits(12, 2.5, 0)));
    assertThat(packed.optimum().rule().quantity()).isEqualTo(15);
    assertThat(packed.bestFor(101).rule().quantity()).isEqualTo(105);
    ReorderItem aimless =
        ReorderItem.of(item.demand(), item.leadTime()).withCosts(new ReorderCosts(0, 0, 50, 0));
    assertThatThrownBy(() -> Reorder.of(aimless).optimum()).hasMessageContaining("only a target");
  }

  @Test
  void noDemandNeedsNoStock() {
    Reorder model = Reorder.of(EXAMPLE.withSupply(OUTAGES).withDemand(DailyDemand.of(0, 0, 7)));
    assertThat(model.optimum())
        .isEqualTo(new Performance(new OrderRule(1, -1), 1, 1, 0, 0, 0, 0, 0, 0, 0));
    assertThat(model.stockoutRisk(0)).isZero();
    assertThat(model.shortIfSupplierStops(0, 30)).isZero();
  }

  @Test
  void theMeanWaitIsThatOfTheWholeDistribution() {
    for (ReorderItem item : RandomItems.extreme(100, 6)) {
      double mean = Waits.of(item.leadTime(), item.supply()).mean();
      assertThat(ReorderItem.daysToCover(item.leadTime(), item.supply(), 7))
          .as("%s", item)
          .isCloseTo(mean + 7, withinPercentage(0.001));
    }
  }

  @Test
  void anOrderLiftsThePositionAboveThePoint() {
    OrderRule rule = new OrderRule(10, 25);
    assertThat(Stream.of(25.5, 25.0, 15.5, 15.0, -4.0).map(rule::orderNow))
        .containsExactly(0.0, 10.0, 10.0, 20.0, 30.0);
    assertThat(Stream.of(35.0, 41.0).map(rule::excess)).containsExactly(0.0, 6.0);
  }

  @Test
  void eachCauseAddsWhatItAddsToTheBestPoint() {
    PointParts parts = Reorder.of(EXAMPLE.withSupply(OUTAGES)).explain(new OrderRule(600, 495));
    long fixedLead =
        Reorder.of(EXAMPLE.withLeadTime(LeadTime.fixed(30))).bestFor(600).rule().reorderPoint();
    assertThat(parts.leadTimeDemand()).isCloseTo(246.575, within(0.001));
    assertThat(parts.outages()).isCloseTo(495 - 454, within(1.0));
    assertThat(parts.leadTimeSwings()).isCloseTo(454.0 - (double) fixedLead, within(1.0));
    assertThat(parts.total()).isCloseTo(495, within(1e-9));
  }

  @Test
  void theCurveRisesThroughOurPointAndTheTextbooks() {
    List<Performance> curve = Reorder.of(EXAMPLE).serviceCurve(new OrderRule(600, 454));
    assertThat(curve.stream().map(p -> p.rule().reorderPoint())).contains(416L, 454L);
    assertThat(curve.stream().map(Performance::serviceLevel).toList()).isSorted();
    assertThat(curve.get(0).serviceLevel()).isLessThan(0.5);
    assertThat(curve.get(curve.size() - 1).serviceLevel()).isGreaterThan(0.995);
  }

  @Test
  void aBackupThatStepsInAtOnceIsASupplierThatNeverFails() {
    Reorder model = Reorder.of(EXAMPLE.withSupply(OUTAGES));
    Performance best = model.optimum();
    assertThat(model.backup(best, 0, 0).saving())
        .isCloseTo(model.costOfOutages(best), within(1e-3));
    assertThat(model.backup(best, 0, 2).premiumCost()).isCloseTo(2 * 3000 / 11.0, within(1e-6));
    assertThat(model.backup(best, 3000, 2).saving()).isCloseTo(0, within(1e-3));
  }

  @Test
  void threadsThatShareAModelGetTheSameAnswers() {
    ReorderItem item = EXAMPLE.withSupply(OUTAGES);
    List<OrderRule> rules =
        IntStream.range(0, 500).mapToObj(i -> new OrderRule(1 + 7L * i, 11L * i)).toList();
    assertThat(Parallel.map(rules, Reorder.of(item)::evaluate))
        .isEqualTo(rules.stream().map(rule -> Reorder.of(item).evaluate(rule)).toList());
  }
}
