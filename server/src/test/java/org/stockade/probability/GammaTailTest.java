package org.stockade.probability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.special.Gamma;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GammaTailTest {
  @ParameterizedTest
  @ValueSource(doubles = {1e-6, 0.02, 1, 7.5, 15.999, 16, 40, 1000, 1e6})
  void agreesWithCommonsMath(double shape) {
    GammaTail tail = new GammaTail(shape);
    GammaDistribution gamma = new GammaDistribution(shape, 1);
    for (double z = -12; z < 40; z += 0.037) {
      double x = shape + z * Math.sqrt(shape + 1);
      if (x > 0) {
        assertThat(tail.at(x).chance()).isCloseTo(Gamma.regularizedGammaQ(shape, x), within(1e-8));
        double kernel = x * gamma.density(x);
        assertThat(tail.at(x).kernel()).isCloseTo(kernel, within(1e-7 * kernel + 1e-15));
      }
    }
  }
}
