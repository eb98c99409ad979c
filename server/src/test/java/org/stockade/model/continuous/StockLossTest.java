package org.stockade.model.continuous;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import org.stockade.Fixtures;

class StockLossTest {
  private final RandomGenerator random = new SplittableRandom(2016);

  @Test
  void noPolicyIsCheaperThanTheOptimum() {
    for (int i = 0; i < 1000; i++) {
      Item item = EoqdTest.item(random, EoqdTest.exponential(random));
      StockLoss model =
          new StockLoss(
              item,
              Fixtures.logUniform(random, 0.001, 20),
              item.shortageCost() * Fixtures.logUniform(random, 0.01, 1.5));
      EoqdTest.assertNoPolicyIsCheaper(model, random, 64);
    }
  }

  @Test
  void withoutLossesOrPurchasesItIsTheEoqd() {
    for (Item item : Fixtures.textbookItems()) {
      StockLoss model = new StockLoss(item, 0, 0);
      assertThat(model.cost(model.optimum()).total())
          .isCloseTo(Eoqd.of(item).cost(Eoqd.of(item).optimum()).total(), withinPercentage(1e-9));
    }
  }

  @Test
  void allOfSevgensInstancesSolve() {
    double[] rates = {0.01, 0.1, 1, 10};
    double[][] levels = {
      rates,
      rates,
      {6, 12, 24, 48, 96},
      {10, 50, 100},
      {0.01, 0.5, 1, 2},
      {1, 10, 100, 500},
      {1, 2, 4, 8}
    };
    int withReserve = 0;
    int paysAtZero = 0;
    for (int instance = 0; instance < 15_360; instance++) {
      double[] x = new double[levels.length];
      for (int i = 0, rest = instance; i < x.length; rest /= levels[i++].length) {
        x[i] = levels[i][rest % levels[i].length];
      }
      Item item = new Item(x[5], x[3], x[4], 2 * x[6], Supply.exponential(365 / x[1], 365 / x[2]));
      StockLoss model = new StockLoss(item, x[0], x[6]);
      Policy best = model.optimum();
      assertThat(model.cost(best).total())
          .isPositive()
          .isLessThanOrEqualTo(model.cost(ClosedForms.of(item).eoq()).total() * (1 + 1e-12));
      paysAtZero +=
          model.cost(new Policy(best.quantity(), 1e-5 * x[5] / x[2])).total()
                  < model.cost(new Policy(best.quantity(), 0)).total()
              ? 1
              : 0;
      withReserve += best.reorderPoint() > 0 ? 1 : 0;
    }
    assertThat(withReserve).as("instances with a reserve").isEqualTo(paysAtZero);
  }
}
