package org.stockade.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class WaitsTest {
  @Test
  void anOpenOrderPassesItsWeightToTheLongerWaits() {
    // The order of age 15 will take 20 or 30; that of age 2 says nothing.
    assertThat(Waits.of(new double[] {10, 20, 30}, new double[] {2, 15}).mean()).isEqualTo(21.25);
    assertThat(Waits.of(new double[] {10, 20, 30}, new double[] {60}).mean()).isEqualTo(30);
  }

  @Test
  void recoversTheTrueWaitWhereTheArrivalsAloneAreTooShort() {
    SplittableRandom random = new SplittableRandom(5);
    DoubleStream.Builder arrived = DoubleStream.builder();
    DoubleStream.Builder open = DoubleStream.builder();
    for (int order = 0; order < 20_000; order++) {
      double wait = random.nextDouble(20, 140);
      double age = random.nextDouble(200);
      (wait <= age ? arrived : open).add(Math.min(wait, age));
    }
    double[] seen = arrived.build().toArray();
    Waits waits = Waits.of(seen, open.build().toArray());
    assertThat(DoubleStream.of(seen).average().orElseThrow()).isLessThan(72);
    assertThat(waits.mean()).isCloseTo(80, withinPercentage(1));
    assertThat(waits.sd()).isCloseTo(120 / Math.sqrt(12), withinPercentage(2));
  }
}
