package org.stockade.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.stockade.forecast.Histories.MONTH;
import static org.stockade.forecast.HistoryFlag.ERRATIC;
import static org.stockade.forecast.HistoryFlag.NEVER_SOLD;
import static org.stockade.forecast.HistoryFlag.STOPPED;
import static org.stockade.forecast.HistoryFlag.THIN;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stockade.core.InputException;

/** What a planner would expect of a lone history, with no file to learn from. */
class OneItemTest {
  private static final double BLANK = Double.NaN;
  private static final double[] USUAL = {9, 12, 8, 11, 10, 13, 7, 10, 9, 11, 12, 8};

  private static Forecasts monthly(double... history) {
    return fit(MONTH, history);
  }

  private static Forecasts fit(double periodDays, double[] history) {
    return Forecasts.fit(Panel.of(new double[][] {history}, periodDays));
  }

  @Test
  void steadyDemandIsForecastNearItsMeanAndSd() {
    Forecasts steady = monthly(USUAL);
    assertThat(steady.of(0, 60).mean()).isBetween(9.5, 10.5);
    assertThat(steady.of(0, 60).sd()).isBetween(1.8, 3.0);
    assertThat(steady.flags(0)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 7, 28, MONTH, 91.25, 365})
  void constantDemandIsForecastAsItIs(double periodDays) {
    Forecast forecast = fit(periodDays, Histories.of(120, t -> 40)).of(0, 45);
    assertThat(forecast.mean()).isCloseTo(40, withinPercentage(0.01));
    assertThat(forecast.sd()).isBetween(0.0, 4.0);
  }

  @Test
  void theShorterTheHistoryTheWiderTheSpread() {
    Forecast one = monthly(10).of(0, 30);
    Forecast three = monthly(10, 10, 10).of(0, 30);
    assertThat(one.mean()).isCloseTo(10, withinPercentage(0.01));
    assertThat(one.sd()).isBetween(5.0, 15.0);
    assertThat(three.sd()).isBetween(1.0, one.sd() / 2);
    assertThat(monthly(10).flags(0)).containsExactly(THIN);
  }

  @Test
  void threePeriodsGiveMoreThanTheirPlainSd() {
    Forecasts three = monthly(8, 12, 10);
    assertThat(three.of(0, 60).mean()).isBetween(9.5, 11.0);
    assertThat(three.of(0, 60).sd()).isBetween(2.0, 6.0);
    assertThat(three.flags(0)).containsExactly(THIN);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, BLANK})
  void aNewItemIsNotJudgedByTheTimeBeforeIt(double before) {
    Forecasts launched = monthly(Histories.of(24, t -> t < 20 ? before : 5 * USUAL[t - 20]));
    assertThat(launched.of(0, 60).mean()).isBetween(46.0, 55.0);
    assertThat(launched.flags(0)).containsExactly(THIN);
  }

  @Test
  void aDeadItemFadesAndIsFlagged() {
    Forecasts dead = monthly(Histories.of(30, t -> t < 12 ? USUAL[t] : 0));
    assertThat(dead.of(0, 60).mean()).isBetween(0.0, 0.5);
    assertThat(dead.flags(0)).containsExactly(STOPPED);
    assertThat(monthly(Histories.of(400, t -> t < 12 ? USUAL[t] : 0)).of(0, 60))
        .isEqualTo(new Forecast(0, 0));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 4, 8, 12, 20, 40})
  void aSilenceNeverRaisesTheSizeOfTheOrdersExpectedFarAboveAnySeen(int weeks) {
    Forecast quiet =
        fit(7, Histories.of(60 + weeks, t -> t < 60 ? 75 * USUAL[t % 11] : 0)).of(0, 28);
    assertThat(quiet.sd() * quiet.sd()).isLessThanOrEqualTo(3 * 750 * quiet.mean());
  }

  @Test
  void twoSilentWeeksAreFlaggedAndNotTakenForTheEnd() {
    Forecasts paused = fit(7, Histories.of(156, t -> t < 154 ? 10 * USUAL[t % 11] : 0));
    assertThat(paused.of(0, 22).mean()).isBetween(60.0, 100.0);
    assertThat(paused.flags(0)).containsExactly(HistoryFlag.FALLEN);
  }

  @Test
  void aSharpShiftIsFlagged() {
    assertThat(monthly(Histories.of(36, t -> (t < 33 ? 1 : 4) * USUAL[t % 11])).flags(0))
        .containsExactly(HistoryFlag.RISEN);
    assertThat(monthly(Histories.of(36, t -> (t < 30 ? 4 : 1) * USUAL[t % 11])).flags(0))
        .containsExactly(HistoryFlag.FALLEN);
  }

  @Test
  void oneOldSaleIsNotReadAsOrdersLargerThanItself() {
    Forecast once = fit(7, Histories.of(156, t -> t == 20 ? 500 : 0)).of(0, 22);
    assertThat(once.sd() * once.sd() / once.mean()).isBetween(250.0, 520.0);
  }

  @Test
  void aSlowMoverInItsUsualGapIsNotDead() {
    Forecasts slow = monthly(Histories.of(36, t -> t % 7 == 1 ? 7 : 0));
    assertThat(slow.of(0, 90).mean()).isBetween(0.7, 1.4);
    assertThat(slow.flags(0)).isEmpty();
  }

  @Test
  void nothingSoldIsNothingForecast() {
    for (double[] history : new double[][] {{}, {0, 0, 0}, {BLANK, BLANK}, {0, -3, 1e-14}}) {
      assertThat(monthly(history).of(0, 30)).isEqualTo(new Forecast(0, 0));
      assertThat(monthly(history).flags(0)).containsExactly(NEVER_SOLD);
      assertThat(monthly(history).ahead(0, 1)).containsExactly(new Band(0, 0, 0));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 17, 23})
  void oneGiantOrderDoesNotSetTheLevel(int month) {
    Forecasts giant = monthly(Histories.of(24, t -> t == month ? 5000 : USUAL[t % 12]));
    assertThat(giant.of(0, 60).mean()).isBetween(9.0, 20.0);
    assertThat(giant.of(0, 60).sd()).isBetween(monthly(USUAL).of(0, 60).sd(), 60.0);
    assertThat(giant.flags(0)).containsExactly(ERRATIC);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.001, 0.37, 1e9})
  void theUnitDoesNotMatter(double unit) {
    Forecast whole = monthly(USUAL).of(0, 50);
    Forecast scaled = monthly(Histories.of(12, t -> unit * USUAL[t])).of(0, 50);
    assertThat(scaled.mean() / unit).isCloseTo(whole.mean(), withinPercentage(0.01));
    assertThat(scaled.sd() / unit).isCloseTo(whole.sd(), withinPercentage(0.01));
  }

  @Test
  void blanksAreSkippedAndNotReadAsZeros() {
    assertThat(monthly(9, BLANK, 12, 8, BLANK, BLANK, 11).of(0, 30))
        .isEqualTo(monthly(9, 12, 8, 11).of(0, 30));
  }

  @Test
  void aLastingChangeIsFollowed() {
    double[] doubled = Histories.of(36, t -> (t < 28 ? 10 : 20) * USUAL[t % 11]);
    assertThat(monthly(doubled).of(0, 60).mean()).isBetween(180.0, 220.0);
    assertThat(monthly(Histories.of(24, t -> 100 + 5 * t)).of(0, 90).mean())
        .isBetween(205.0, 230.0);
  }

  @Test
  void aSeasonThatRepeatsIsForecast() {
    double[] year = {20, 20, 30, 60, 120, 200, 220, 180, 90, 40, 20, 20};
    double[] untilMay = Histories.of(41, t -> year[t % 12] * (0.9 + USUAL[t % 11] / 100));
    assertThat(monthly(untilMay).of(0, 91).mean()).isCloseTo(200, withinPercentage(10));
    List<Band> ahead = monthly(untilMay).ahead(0, 12);
    for (int i = 0; i < 12; i++) {
      assertThat(year[(41 + i) % 12]).isBetween(ahead.get(i).low(), ahead.get(i).high());
      assertThat(ahead.get(i).mean()).isCloseTo(year[(41 + i) % 12], withinPercentage(20));
    }
  }

  @Test
  void aShortCoverInAShutdownWeekStillExpectsDemand() {
    double[] weeks = Histories.of(155, t -> t % 52 == 51 ? 0 : 10 * USUAL[t % 11]);
    assertThat(fit(7, weeks).of(0, 2).mean()).isBetween(65.0, 105.0);
  }

  @Test
  void thePatternWithinAWeekIsNotTakenForError() {
    Forecast weekdays = fit(1, Histories.of(365, t -> t % 7 < 5 ? 14 : 0)).of(0, 14);
    assertThat(weekdays.mean()).isCloseTo(10, withinPercentage(1));
    assertThat(weekdays.sd()).isLessThan(2);
  }

  @Test
  void aLongerCoverIsLessCertain() {
    assertThat(monthly(USUAL).of(0, 365).sd()).isGreaterThan(1.3 * monthly(USUAL).of(0, 30).sd());
  }

  @Test
  void anyHistoryGivesFiniteFiguresWithinItsRange() {
    SplittableRandom random = new SplittableRandom(1);
    double[] cells = {0, 0, 0, BLANK, 1, 1, 0.001, 7, 1e6, 1e15};
    for (int i = 0; i < 2000; i++) {
      int kinds = random.nextInt(5, cells.length + 1);
      int alive = random.nextInt(1, 200);
      double[] history =
          Histories.of(random.nextInt(1, 200), t -> t < alive ? cells[random.nextInt(kinds)] : 0);
      Forecasts fitted = fit(new double[] {1, 7, MONTH, 365}[i % 4], history);
      double largest = kinds < 8 ? 1 : cells[kinds - 1];
      Forecast forecast = fitted.of(0, random.nextInt(2000));
      assertThat(forecast.mean()).isBetween(0.0, 2 * largest);
      assertThat(forecast.sd()).isBetween(0.0, 100 * largest);
      Band band = fitted.ahead(0, 2).get(1);
      assertThat(band.mean()).isBetween(band.low(), band.high());
    }
  }

  @Test
  void badInputIsRefusedByName() {
    assertThatThrownBy(() -> monthly(1, Double.POSITIVE_INFINITY))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("demand");
    assertThatThrownBy(() -> monthly(1).of(0, Double.NaN)).hasMessageContaining("cover_days");
    assertThatThrownBy(() -> fit(0, USUAL)).hasMessageContaining("period_days");
    assertThatThrownBy(() -> Panel.of(new double[][] {{1}, {1, 2}}, 7))
        .hasMessageContaining("differ in length");
  }
}
