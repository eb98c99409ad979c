package org.stockade.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.stockade.forecast.Histories.MONTH;
import static org.stockade.replay.Findings.OUR_ADVICE;
import static org.stockade.replay.Findings.PRESENT_POLICY;
import static org.stockade.replay.Findings.TEXTBOOK;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.random.Well19937c;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stockade.core.InputException;
import org.stockade.forecast.Histories;
import org.stockade.forecast.Panel;
import org.stockade.model.continuous.Supply;
import org.stockade.model.exposure.DailyDemand;
import org.stockade.model.exposure.LeadTime;
import org.stockade.model.reorder.OrderRule;
import org.stockade.model.reorder.Performance;
import org.stockade.model.reorder.Reorder;
import org.stockade.model.reorder.ReorderCosts;
import org.stockade.model.reorder.ReorderItem;
import org.stockade.model.reorder.Target;
import org.stockade.replay.Findings.Comparison;
import org.stockade.replay.Findings.Outcome;

class HistoryReplayTest {
  private static final ReorderItem TERMS =
      ReorderItem.of(DailyDemand.poisson(20, MONTH), LeadTime.fixed(20))
          .withCosts(new ReorderCosts(10, 6, 0, 0))
          .withTarget(Target.fillRate(0.95));
  private static final OrderRule RULE = new OrderRule(30, 15);

  private final RandomGenerator random = new Well19937c(1);

  private static ReplayItem item(int row, ReorderItem terms, Optional<OrderRule> present) {
    return new ReplayItem(row, terms, OptionalDouble.of(4), present);
  }

  private static HistoryReplay replay(double[][] rows, IntFunction<ReplayItem> items) {
    return HistoryReplay.of(
        Panel.of(rows, MONTH), IntStream.range(0, rows.length).mapToObj(items).toList());
  }

  private static HistoryReplay replay(double[]... rows) {
    return replay(rows, i -> item(i, TERMS, Optional.empty()));
  }

  private static Adviser always(OrderRule rule) {
    return items -> items.stream().map(item -> Reorder.of(item.terms()).evaluate(rule)).toList();
  }

  private double[][] poisson(int items, int months) {
    double[][] rows = new double[items][];
    Arrays.setAll(rows, i -> Histories.of(months, t -> Histories.poisson(random, 20)));
    return rows;
  }

  private static Outcome outcome(Findings findings, String method) {
    return findings.comparisons().get(0).outcomes().stream()
        .filter(outcome -> outcome.method().equals(method))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void changingTheFutureChangesNoDecisionBeforeIt() {
    double[][] rows = Histories.wandering(random, 60, 30, 0.2);
    List<ReplayItem> items =
        IntStream.range(0, 60).mapToObj(i -> item(i, TERMS, Optional.of(RULE))).toList();
    Schedule schedule = Schedule.of(Panel.of(rows, MONTH), 3);
    Map<String, Adviser> advisers = Map.of(OUR_ADVICE, Adviser.ITEM_BY_ITEM);
    Plans real = new Plans(Panel.of(rows, MONTH), schedule, items, advisers);
    for (int plan = 0; plan < schedule.plans(); plan++) {
      int known = schedule.knownAt(plan);
      double[][] other = new double[60][];
      Arrays.setAll(other, i -> Histories.of(30, t -> t < known ? rows[i][t] : 500 + i * t));
      Plans changed = new Plans(Panel.of(other, MONTH), schedule, items, advisers);
      for (String method : List.of(OUR_ADVICE, TEXTBOOK, PRESENT_POLICY)) {
        for (int i = 0; i < 60; i++) {
          for (int date = 0; date < schedule.plans(); date++) {
            assertThat(changed.of(method, i).get(date).equals(real.of(method, i).get(date)))
                .as("%s, item %d, plan %d, changed from plan %d", method, i, date, plan)
                .isEqualTo(date <= plan);
          }
        }
      }
    }
  }

  @Test
  void changingTheFutureChangesNoEarlierDay() {
    double[] row = Histories.wandering(random, 1, 30, 0.2)[0];
    double[] other = Histories.of(30, t -> t < 24 ? row[t] : 900);
    Schedule schedule = Schedule.of(Panel.of(new double[][] {row}, MONTH), 3);
    double[] days = DailySales.of(row, schedule, new SplittableRandom(1));
    double[] changed = DailySales.of(other, schedule, new SplittableRandom(1));
    assertThat(Arrays.mismatch(days, changed)).isEqualTo(schedule.firstDayOf(24));
  }

  /** The model shares no code with the replay, and is exact for Poisson demand. */
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4})
  void aFixedRuleGivesWhatTheModelSays(int kind) {
    ReorderItem costed = TERMS.withCosts(new ReorderCosts(10, 6, 2, 30));
    ReorderItem terms =
        List.of(
                costed,
                costed.withReviewDays(7).withLeadTime(LeadTime.fixed(20.5)),
                costed.withLeadTime(LeadTime.of(20, 6)),
                costed.withLeadTime(LeadTime.observed(10, 15, 35)),
                costed.withSupply(Supply.exponential(100, 15)))
            .get(kind);
    Findings findings =
        replay(poisson(400, 72), i -> item(i, terms, Optional.of(RULE))).planningAtMost(1).run();
    Outcome present = outcome(findings, PRESENT_POLICY);
    Performance exact = Reorder.of(terms).evaluate(RULE);
    assertThat(present.fillRate()).isCloseTo(exact.fillRate(), within(0.006));
    assertThat(present.stockUnits() / 400).isCloseTo(exact.averageStock(), withinPercentage(1.5));
    assertThat(present.stockValue()).isCloseTo(4 * present.stockUnits(), withinPercentage(1e-9));
    assertThat(present.ordersPerYear() / 400)
        .isCloseTo(exact.ordersPerYear(), withinPercentage(1.5));
    assertThat(present.annualCost() / 400).isCloseTo(exact.annualCost(), withinPercentage(2));
    assertThat(present.promisedFillRate()).isEmpty();
  }

  @Test
  void onSteadyDemandBothMethodsKeepTheirPromisesAndTheFindingsRepeat() {
    double[][] rows = poisson(300, 48);
    Findings findings = replay(rows).planningAtMost(4).run();
    for (String method : List.of(OUR_ADVICE, TEXTBOOK)) {
      Outcome outcome = outcome(findings, method);
      assertThat(outcome.promisedFillRate().orElseThrow()).isBetween(0.95, 0.97);
      assertThat(outcome.fillRate())
          .isCloseTo(outcome.promisedFillRate().orElseThrow(), within(0.015));
    }
    assertThat(findings.cut()).isEqualTo(32);
    assertThat(findings.plans()).isEqualTo(4);
    assertThat(replay(rows).planningAtMost(4).run()).isEqualTo(findings);
  }

  @Test
  void onDriftingDemandItBeatsTheTextbook() {
    Findings findings = replay(Histories.wandering(random, 150, 36, 0.2)).run();
    assertThat(findings.verdict()).contains("It beat the textbook formula, needing");
    assertThat(outcome(findings, TEXTBOOK).stockForSameFillRate().orElseThrow())
        .isGreaterThan(1.1 * outcome(findings, OUR_ADVICE).stockValue());
  }

  @Test
  void itSaysWhenWeLoseAndWhenWeDraw() {
    OrderRule wasteful = new OrderRule(200, 5);
    Findings findings =
        replay(poisson(40, 36), i -> item(i, TERMS, Optional.of(wasteful)))
            .advisedBy(always(wasteful))
            .against("Small lots", always(RULE))
            .planningAtMost(1)
            .run();
    assertThat(findings.verdict())
        .containsPattern("It lost to small lots, which needed [78]\\d% less stock by value")
        .contains("It lost to the textbook formula")
        .contains("It drew with your present policy");
  }

  @Test
  void itSaysWhenThePromiseIsMissed() {
    Findings findings = replay(Histories.of(12, t -> t < 8 ? 20 : 40 * t)).planningAtMost(1).run();
    assertThat(findings.verdict()).contains("short of the").contains("much of this is luck");
  }

  @Test
  void aPresentPolicyIsComparedOnTheItemsThatHaveOne() {
    double[][] rows = poisson(12, 24);
    Findings findings =
        replay(rows, i -> item(i, TERMS, i < 3 ? Optional.of(RULE) : Optional.empty())).run();
    assertThat(findings.comparisons()).extracting(Comparison::items).containsExactly(12, 3);
    assertThat(findings.verdict()).contains("your present policy on the 3 items with one");
    List<ReplayItem> three =
        IntStream.range(0, 3).mapToObj(i -> item(i, TERMS, Optional.of(RULE))).toList();
    assertThat(HistoryReplay.of(Panel.of(rows, MONTH), three).run().comparisons())
        .containsExactly(findings.comparisons().get(1));
  }

  @Test
  void whatCannotBeReplayedIsLeftOutAndSaid() {
    double[][] rows = poisson(5, 24);
    Arrays.fill(rows[0], 0, 18, 0);
    Arrays.fill(rows[1], 16, 24, Double.NaN);
    ReorderItem distant = TERMS.withLeadTime(LeadTime.fixed(220));
    Findings findings =
        replay(
                rows,
                i ->
                    new ReplayItem(
                        i,
                        i == 2 ? distant : TERMS,
                        i == 3 ? OptionalDouble.empty() : OptionalDouble.of(1),
                        Optional.empty()))
            .run();
    assertThat(findings.comparisons().get(0).items()).isEqualTo(2);
    assertThat(String.join(" ", findings.remarks()))
        .contains(
            "1 item with no earlier sale", "2 items with a lead time", "1 item with no unit cost");
  }

  @Test
  void withoutPricesStockIsInUnits() {
    HistoryReplay unpriced =
        replay(
            poisson(3, 12),
            i -> new ReplayItem(i, TERMS, OptionalDouble.empty(), Optional.empty()));
    Findings findings = unpriced.run();
    Outcome ours = outcome(findings, OUR_ADVICE);
    assertThat(findings.inMoney()).isFalse();
    assertThat(ours.stockForSameFillRate()).hasValue(ours.stockUnits());
    assertThatThrownBy(() -> unpriced.weighingByValue().run()).hasMessageContaining("unit costs");
  }

  @Test
  void weighingByValueFollowsTheDearItem() {
    HistoryReplay both =
        replay(
            poisson(2, 36),
            i ->
                new ReplayItem(
                    i,
                    TERMS,
                    OptionalDouble.of(i == 0 ? 1 : 99),
                    Optional.of(new OrderRule(1, 200 * i - 1))));
    assertThat(outcome(both.run(), PRESENT_POLICY).fillRate()).isCloseTo(0.5, within(0.06));
    assertThat(outcome(both.weighingByValue().run(), PRESENT_POLICY).fillRate())
        .isCloseTo(0.99, within(0.003));
  }

  @Test
  void aHistoryThatCannotTellIsRefused() {
    assertThatThrownBy(() -> replay(poisson(3, 8)).run())
        .isInstanceOf(InputException.class)
        .hasMessageContaining("it has 8 periods, and a replay needs 9");
    assertThatThrownBy(() -> replay(Histories.of(12, t -> t < 8 ? 0 : 5)).run())
        .hasMessageContaining("No item sold before");
    assertThatThrownBy(() -> replay(Histories.of(12, t -> t < 8 ? 5 : 0)).run())
        .hasMessageContaining("Nothing sold");
    ReorderItem distant = TERMS.withLeadTime(LeadTime.fixed(365));
    assertThatThrownBy(() -> replay(poisson(3, 12), i -> item(i, distant, Optional.empty())).run())
        .hasMessageContaining("lead times");
  }
}
