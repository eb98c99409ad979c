package org.stockade.probability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.apache.commons.math3.distribution.PascalDistribution;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.ejml.data.DMatrixRMaj;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProbabilityTest {
  @Test
  void theExponentialKeepsASlowRateBesideOneATrillionTimesAsFast() {
    double fast = 1e9;
    double slow = 1e-3;
    DMatrixRMaj result =
        MatrixExponential.minusIdentity(
            new DMatrixRMaj(new double[][] {{-fast, fast}, {0, -slow}}), 2);
    assertThat(result.get(1, 1)).isCloseTo(Math.expm1(-2 * slow), withinPercentage(1e-11));
    assertThat(result.get(0, 1))
        .isCloseTo(fast / (fast - slow) * Math.exp(-2 * slow), withinPercentage(1e-11));
    assertThat(result.get(0, 0)).isCloseTo(-1, within(1e-14));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.15, 0.3, 0.5, 0.7071067811865476, 0.9, 0.9999, 1, 1.5, 20})
  void aFitMatchesBothMoments(double variation) {
    PhaseType fitted = PhaseType.fit(40, 40 * variation);
    assertThat(fitted.meanDays()).isCloseTo(40, withinPercentage(1e-7));
    assertThat(fitted.sdDays()).isCloseTo(40 * variation, withinPercentage(1e-6));
  }

  @Test
  void countingDistributionsAgreeWithCommonsMath() {
    Demand poisson = Demands.poisson(3000);
    Demand pascal = Demands.negativeBinomial(12, Math.sqrt(48));
    for (int i = 0; i < poisson.size(); i++) {
      assertThat(poisson.chance(i))
          .isCloseTo(
              new PoissonDistribution(null, 3000, 1e-12, 100).probability((int) poisson.value(i)),
              within(1e-13));
    }
    for (int i = 0; i < pascal.size(); i++) {
      assertThat(pascal.chance(i))
          .isCloseTo(new PascalDistribution(null, 4, 0.25).probability(i), within(1e-13));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {50, 1e4, 1e6, 1e9, 1e12})
  void everyFamilyKeepsItsMomentsAtAnySize(double mean) {
    for (Demand demand :
        List.of(
            Demands.normal(mean, mean / 6),
            Demands.gamma(mean, mean / 6),
            Demands.negativeBinomial(mean, mean / 6))) {
      assertThat(demand.mean()).isCloseTo(mean, withinPercentage(1e-4));
      assertThat(Math.sqrt(demand.variance())).isCloseTo(mean / 6, withinPercentage(0.1));
    }
    assertThat(Demands.poisson(mean).variance()).isCloseTo(mean, withinPercentage(0.01));
    assertThat(Demands.geometric(mean).mean()).isCloseTo(mean, withinPercentage(0.001));
  }

  @Test
  void theTransformAgreesWithTheRecursion() {
    Periods listed = new Periods.Listed(Demands.history(new double[] {2, 3, 3, 9}));
    for (Demand demand :
        List.of(
            Demands.poisson(150),
            Demands.uniform(0, 40),
            Demands.history(new double[] {0, 7, 300}))) {
      for (Periods periods :
          List.of(
              new Periods.Run(3, 0.4, 0.05),
              new Periods.Run(0, 0.2, 1),
              Periods.fixed(2),
              listed)) {
        double[] direct = Convolution.direct(demand, periods, 3000);
        assertThat(Convolution.byTransform(demand, periods, 3000))
            .containsExactly(direct, within(1e-11));
      }
    }
  }

  @Test
  void regroupingKeepsTheMean() {
    Demand history = Demands.history(new double[] {0, 1, 5, 6, 64, 1001});
    for (long factor : new long[] {2, 3, 64, 5000}) {
      assertThat(history.regrouped(factor).mean())
          .isCloseTo(history.mean(), withinPercentage(1e-10));
    }
  }
}
