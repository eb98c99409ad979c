package org.stockade.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.stockade.forecast.Histories.MONTH;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.random.Well19937c;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What items learn from each other, checked on demand whose truth is known. */
class ForecastsTest {
  private final RandomGenerator random = new Well19937c(1);

  @ParameterizedTest
  @CsvSource({"0,1", "0,6", "0.15,1", "0.15,6"})
  void theMeanIsUnbiasedAndThe95PercentLevelHolds(double drift, int months) {
    double[][] rows = Histories.wandering(random, 1500, 36 + months, drift);
    Forecasts fitted = Forecasts.fit(Panel.of(rows, MONTH).first(36));
    double forecast = 0;
    double actual = 0;
    int covered = 0;
    for (int i = 0; i < rows.length; i++) {
      Forecast next = fitted.of(i, months * MONTH);
      double mean = months * next.mean();
      double scale = months * next.sd() * next.sd() / mean;
      double total = Arrays.stream(rows[i], 36, 36 + months).sum();
      forecast += mean;
      actual += total;
      covered +=
          new GammaDistribution(null, mean / scale, scale).cumulativeProbability(total) <= 0.95
              ? 1
              : 0;
    }
    assertThat(forecast).isCloseTo(actual, withinPercentage(4));
    assertThat((double) covered / rows.length).isCloseTo(0.95, within(0.02));
  }

  @Test
  void theBandHoldsNineOutcomesInTen() {
    double[][] rows = Histories.wandering(random, 1000, 42, 0.1);
    Forecasts fitted = Forecasts.fit(Panel.of(rows, MONTH).first(36));
    for (int month : new int[] {0, 5}) {
      int inside = 0;
      for (int i = 0; i < rows.length; i++) {
        Band band = fitted.ahead(i, 6).get(month);
        double demand = rows[i][36 + month];
        inside += demand >= Math.rint(band.low()) && demand <= Math.rint(band.high()) ? 1 : 0;
      }
      assertThat(inside).isBetween(870, 960);
    }
  }

  @Test
  void aNewItemTakesTheSeasonOfTheFile() {
    double[][] rows = new double[200][];
    Arrays.setAll(
        rows, i -> Histories.of(35, t -> Histories.poisson(random, t % 12 == 11 ? 9 : 3)));
    rows[0] = Histories.of(35, t -> t < 29 ? Double.NaN : 100);
    assertThat(Forecasts.fit(Panel.of(rows, MONTH)).of(0, MONTH).mean())
        .isCloseTo(300, withinPercentage(12));
  }

  @Test
  void oneLargeSaleIsNotExpectedAgainWhereSizesAreChance() {
    double[][] rows = new double[1500][];
    Arrays.setAll(
        rows,
        i ->
            Histories.of(
                36, t -> random.nextInt(12) == 0 ? 10 * Math.exp(random.nextGaussian()) : 0));
    rows[0] = Histories.of(36, t -> t == 20 ? 10 : 0);
    rows[1] = Histories.of(36, t -> t == 20 ? 100 : 0);
    Forecasts fitted = Forecasts.fit(Panel.of(rows, MONTH));
    // The truth is 1, and the plain means would give 10.
    assertThat(fitted.of(1, 90).mean() / fitted.of(0, 90).mean()).isBetween(0.5, 2.0);
  }

  @Test
  void aDeadItemGetsNothingHoweverTheFileIsTuned() {
    double[][] rows = Histories.wandering(random, 200, 104, 0.05);
    for (int i = 0; i < 20; i++) {
      int stops = 30 + 3 * i;
      rows[i] = Histories.of(104, t -> t < stops ? Histories.poisson(random, 750) : 0);
    }
    Forecasts fitted = Forecasts.fit(Panel.of(rows, 7));
    for (int i = 0; i < 20; i++) {
      assertThat(fitted.of(i, 60)).isEqualTo(new Forecast(0, 0));
      assertThat(fitted.flags(i)).containsExactly(HistoryFlag.STOPPED);
    }
  }

  @Test
  void aShutdownOfEveryItemIsSkippedAndSaid() {
    double[][] rows = Histories.wandering(random, 30, 60, 0);
    Forecasts before = Forecasts.fit(Panel.of(rows, 7).first(58));
    Arrays.stream(rows).forEach(row -> Arrays.fill(row, 58, 60, 0));
    Forecasts after = Forecasts.fit(Panel.of(rows, 7));
    for (int i = 0; i < rows.length; i++) {
      assertThat(after.of(i, 22).mean()).isCloseTo(before.of(i, 22).mean(), withinPercentage(5));
      assertThat(after.flags(i)).contains(HistoryFlag.SHUTDOWN);
      assertThat(before.flags(i)).doesNotContain(HistoryFlag.SHUTDOWN);
    }
  }

  @Test
  void growthIsNotTakenForASeason() {
    double[] growing = Histories.of(30, t -> Math.pow(1.03, t));
    SeasonIndex index = SeasonIndex.ofFile(growing, 1, 30, 12);
    for (int month = 0; month < 12; month++) {
      assertThat(index.at(month)).isCloseTo(1, within(0.01));
    }
  }

  @Test
  void aFileThatWandersIsFollowedMoreCloselyThanOneThatDoesNot() {
    double[] risen = Histories.of(36, t -> (t < 33 ? 10 : 15) + 2 * (2 * t % 5 - 2));
    double[] forecasts = new double[2];
    for (int i = 0; i < 2; i++) {
      double[][] rows = Histories.wandering(random, 500, 36, 0.25 * i);
      rows[0] = risen;
      forecasts[i] = Forecasts.fit(Panel.of(rows, MONTH)).of(0, 60).mean();
    }
    assertThat(forecasts[1]).isGreaterThan(forecasts[0] + 1);
  }

  @Test
  void theSamePanelGivesTheSameAnswersOnAnyThread() {
    Panel panel = Panel.of(Histories.wandering(random, 600, 30, 0.1), MONTH);
    Forecasts first = Forecasts.fit(panel);
    Forecasts second = Forecasts.fit(panel);
    List<Forecast> inTurn = IntStream.range(0, 600).mapToObj(i -> first.of(i, i)).toList();
    assertThat(IntStream.range(0, 600).parallel().mapToObj(i -> second.of(i, i)).toList())
        .isEqualTo(inTurn);
  }

  @Test
  void theSlopesOfTheWeightsMatchFiniteDifferences() {
    double[] row = {0, 4, 9, 0, 0, 3, 70, 5, 0, 8, 6, 0};
    Profile item = new Profile(row, Sales.of(row, 12), SeasonIndex.FLAT, Profile.decays(MONTH));
    Evidence evidence = Evidence.of(item, 2, MONTH, 3);
    double[] values = Weights.usual();
    double[] slopes = new double[values.length];
    Weights weights = new Weights(values);
    weights.weigh(evidence);
    weights.addSlopes(evidence, 2, 3, slopes);
    double before = 2 * Math.log(weights.mean()) + 3 * Math.log(weights.variance());
    for (int j = 0; j < values.length; j++) {
      values[j] += 1e-7;
      weights.weigh(evidence);
      values[j] -= 1e-7;
      double after = 2 * Math.log(weights.mean()) + 3 * Math.log(weights.variance());
      assertThat(slopes[j]).isCloseTo((after - before) / 1e-7, within(1e-5));
    }
  }

  @ParameterizedTest
  @CsvSource({"0.7,0.001", "0.95,0.015", "0.99,0.3", "0.95,1", "0.99,20"})
  void tabledLevelsAreThoseOfTheGamma(double chance, double ratio) {
    double level = new GammaLevel(chance).overMean(Math.log(ratio));
    assertThat(new GammaDistribution(null, 1 / ratio, ratio).cumulativeProbability(level))
        .isCloseTo(chance, within(0.0005));
  }
}
