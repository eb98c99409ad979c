package org.stockade.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.stockade.forecast.Histories.MONTH;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stockade.forecast.Histories;
import org.stockade.forecast.Panel;
import org.stockade.model.continuous.OrderLimits;
import org.stockade.model.exposure.DailyDemand;
import org.stockade.model.exposure.LeadTime;
import org.stockade.model.reorder.ReorderCosts;
import org.stockade.model.reorder.ReorderItem;
import org.stockade.model.reorder.Target;
import org.stockade.replay.Findings.Point;

class ReplayPartsTest {
  private static final DailyDemand DEMAND = DailyDemand.of(250, 80, MONTH);
  private static final ReorderItem TERMS =
      ReorderItem.of(DEMAND, LeadTime.of(30, 8)).withCosts(new ReorderCosts(300, 5, 0, 0));

  private static Decision textbook(ReorderItem terms) {
    return Textbook.decide(
        new ReplayItem(0, terms, OptionalDouble.empty(), Optional.empty()), DEMAND);
  }

  private static double[] days(double[] months) {
    Schedule schedule = Schedule.of(Panel.of(new double[][] {months}, MONTH), 1);
    return DailySales.of(months, schedule, new SplittableRandom(1));
  }

  /** Demand over the 31 days has mean 254.8 and sd 104.1, and the EOQ is 600. */
  @Test
  void theTextbookAgreesWithTheNormalTables() {
    Decision cycle = textbook(TERMS.withTarget(Target.cycle(0.95)));
    assertThat(cycle.quantity()).isEqualTo(600);
    assertThat(cycle.point()).isEqualTo(Math.ceil(254.8 + 1.645 * 104.1));
    assertThat(cycle.fillRate()).isCloseTo(1 - 104.1 * 0.0205 / 600, within(1e-4));
    // A loss of 600 * 0.01 / 104.1 = 0.0576 is at z = 1.187.
    assertThat(textbook(TERMS.withTarget(Target.fillRate(0.99))).point()).isEqualTo(379);
    assertThat(textbook(TERMS.withCosts(new ReorderCosts(300, 5, 0, 495))).point()).isEqualTo(379);
    // A risk of 5 * 600 / (20 * 3000) = 5%.
    assertThat(textbook(TERMS.withCosts(new ReorderCosts(300, 5, 20, 0))).point()).isEqualTo(427);
  }

  @Test
  void theTextbookKeepsToTheLimits() {
    assertThat(textbook(TERMS.withLimits(new OrderLimits(700, 48, 0))).quantity()).isEqualTo(720);
    assertThat(textbook(TERMS.keepingQuantity(100)).quantity()).isEqualTo(100);
    Decision cramped = textbook(TERMS.withLimits(new OrderLimits(0, 0, 700)));
    assertThat(cramped.point() + cramped.quantity()).isEqualTo(700 + 246);
  }

  @Test
  void aLumpyMonthIsOneOrder() {
    double[] days = days(Histories.of(36, t -> t % 6 == 0 ? 40 : 0));
    assertThat(Arrays.stream(days).filter(sold -> sold > 0)).containsExactly(40.0, 40.0);
  }

  @Test
  void aSteadyMonthIsSpreadEvenlyAndAddsUp() {
    double[] days = days(Histories.of(36, t -> 304.5));
    assertThat(Arrays.stream(days)).allMatch(sold -> sold > 9.8 && sold < 10.2);
    assertThat(Arrays.stream(days).sum()).isCloseTo(12 * 304.5, within(1e-6));
  }

  @Test
  void wholeUnitsStayWhole() {
    double[] days = days(Histories.of(36, t -> 1000 + 60 * (t % 2)));
    assertThat(Arrays.stream(days)).allMatch(sold -> sold == Math.rint(sold));
    assertThat(Arrays.stream(days, 0, 30).sum()).isEqualTo(1000);
  }

  @ParameterizedTest
  @CsvSource({"156,7,104,11", "84,30.42,56,10", "9,30.42,6,3", "365,1,244,5", "240,30.42,204,12"})
  void theLastThirdIsReplayedUpToThreeYears(int periods, double days, int cut, int plans) {
    Schedule schedule = Schedule.of(Panel.of(new double[1][periods], days), 12);
    assertThat(schedule.cut()).isEqualTo(cut);
    assertThat(schedule.plans()).isEqualTo(plans);
    assertThat(schedule.dayOfPlan(plans)).isEqualTo(schedule.days());
  }

  @Test
  void stockIsReadOffTheCurveAndNeverBeyondIt() {
    List<Point> curve = List.of(new Point(10, 0.5), new Point(20, 0.9), new Point(40, 0.95));
    assertThat(Curve.stockFor(curve, 0.8).orElseThrow()).isCloseTo(17.5, within(1e-9));
    assertThat(Curve.stockFor(curve, 0.1)).hasValue(10);
    assertThat(Curve.stockFor(curve, 0.96)).isEmpty();
  }
}
