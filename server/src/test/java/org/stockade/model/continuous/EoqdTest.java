package org.stockade.model.continuous;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.stockade.Fixtures.logUniform;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.stockade.Fixtures;
import org.stockade.cell.Cell;
import org.stockade.probability.PhaseType;

class EoqdTest {
  private static final double ROUNDING = 1e-9;
  private final RandomGenerator random = new SplittableRandom(2007);

  static Item item(RandomGenerator random, Supply supply) {
    double holding = logUniform(random, 0.01, 1000);
    return new Item(
        logUniform(random, 0.1, 1e9),
        logUniform(random, 0.5, 1e4),
        holding,
        holding * logUniform(random, 0.01, 1000),
        supply);
  }

  static Supply exponential(RandomGenerator random) {
    return Supply.exponential(logUniform(random, 5, 20_000), logUniform(random, 0.2, 700));
  }

  static PhaseType duration(RandomGenerator random, double mean) {
    return switch (random.nextInt(4)) {
      case 0 -> PhaseType.erlang(random.nextInt(2, 9), mean);
      case 1 -> PhaseType.hyper(0.9, mean / 3, 7 * mean);
      case 2 -> PhaseType.coxian(0.3, mean / 2.2, 4 * mean / 2.2);
      default -> PhaseType.fit(mean, mean * logUniform(random, 0.3, 3));
    };
  }

  static void assertNoPolicyIsCheaper(ReorderModel model, RandomGenerator random, int trials) {
    Policy best = model.optimum();
    double least = model.cost(best).total();
    for (int i = 0; i < trials; i++) {
      double reach = List.of(1.001, 1.2, 5.0, 1000.0).get(i % 4);
      double quantity = best.quantity() * logUniform(random, 1 / reach, reach);
      double reorderPoint =
          i % 8 < 4
              ? model.bestReorderPoint(quantity)
              : (best.reorderPoint() + (reach - 1) * best.quantity() * random.nextDouble())
                  * logUniform(random, 1 / reach, reach);
      assertThat(model.cost(new Policy(quantity, reorderPoint)).total())
          .as("%s at %s, %s", model.item(), quantity, reorderPoint)
          .isGreaterThanOrEqualTo(least * (1 - ROUNDING));
    }
  }

  @Test
  void noNearbyOrFarPolicyIsCheaperThanExact() {
    for (int i = 0; i < 3000; i++) {
      assertNoPolicyIsCheaper(Eoqd.of(item(random, exponential(random))), random, 64);
    }
  }

  @Test
  void norIsOneWithPhaseTypeTimes() {
    for (int i = 0; i < 150; i++) {
      Supply supply =
          new Supply.Unreliable(
              duration(random, logUniform(random, 10, 3000)),
              duration(random, logUniform(random, 0.5, 300)));
      assertNoPolicyIsCheaper(Eoqd.of(item(random, supply)), random, 120);
    }
  }

  @Test
  void theSearchFindsTheDeepestOfManyValleys() {
    Eoqd model =
        Eoqd.of(
            new Item(
                1000,
                400,
                1,
                30,
                new Supply.Unreliable(PhaseType.erlang(40, 90), PhaseType.erlang(20, 30))));
    double[] costs =
        IntStream.range(20, 500)
            .mapToDouble(i -> model.cost(new Policy(5.0 * i, 0)).total())
            .toArray();
    assertThat(
            IntStream.range(1, costs.length - 1)
                .filter(i -> costs[i] < costs[i - 1] && costs[i] < costs[i + 1])
                .count())
        .isGreaterThan(2);
    assertThat(model.cost(model.policy(Eoqd.Method.ZIO)).total())
        .isLessThanOrEqualTo(Arrays.stream(costs).min().orElseThrow());
  }

  @Test
  void theMethodsAreOrderedInTrueCost() {
    for (int i = 0; i < 3000; i++) {
      Eoqd model = Eoqd.of(item(random, exponential(random)));
      ToDoubleFunction<Eoqd.Method> cost = method -> model.cost(model.policy(method)).total();
      double exact = cost.applyAsDouble(Eoqd.Method.EXACT) * (1 - ROUNDING);
      assertThat(cost.applyAsDouble(Eoqd.Method.APPROX)).isGreaterThanOrEqualTo(exact);
      assertThat(cost.applyAsDouble(Eoqd.Method.ZIO))
          .isBetween(exact, cost.applyAsDouble(Eoqd.Method.ZIO_APPROX) * (1 + ROUNDING));
    }
  }

  @Test
  void changingTheUnitOfMoneyOrQuantityOnlyRescales() {
    for (int i = 0; i < 2000; i++) {
      Item item = item(random, exponential(random));
      double money = logUniform(random, 0.01, 1000);
      double units = logUniform(random, 0.01, 1000);
      Eoqd rescaled =
          Eoqd.of(
              new Item(
                  item.annualDemand() * units,
                  item.orderCost() * money,
                  item.holdingCost() * money / units,
                  item.shortageCost() * money / units,
                  item.supply()));
      for (Eoqd.Method method : Eoqd.Method.values()) {
        Policy policy = Eoqd.of(item).policy(method);
        assertThat(rescaled.policy(method).quantity())
            .isCloseTo(policy.quantity() * units, withinPercentage(1e-6));
        assertThat(rescaled.policy(method).orderUpTo())
            .isCloseTo(policy.orderUpTo() * units, withinPercentage(1e-6));
        assertThat(rescaled.cost(rescaled.policy(method)).total())
            .isCloseTo(Eoqd.of(item).cost(policy).total() * money, withinPercentage(1e-7));
      }
    }
  }

  @Test
  void theReportsPartsAddUpAndAgreeWithItsRates() {
    for (int i = 0; i < 500; i++) {
      Item item = item(random, exponential(random));
      Map<String, Cell> report =
          Fixtures.report(
              "EOQD_POLICY("
                  + item.annualDemand()
                  + ","
                  + item.orderCost()
                  + ","
                  + item.holdingCost()
                  + ","
                  + item.shortageCost()
                  + ",200,20)");
      ToDoubleFunction<String> value = label -> Fixtures.number(report.get(label));
      assertThat(
              Stream.of("Ordering cost", "Holding cost", "Shortage cost").mapToDouble(value).sum())
          .isCloseTo(value.applyAsDouble("Annual cost"), withinPercentage(1e-10));
      assertThat(value.applyAsDouble("Orders per year") * item.orderCost())
          .isCloseTo(value.applyAsDouble("Ordering cost"), withinPercentage(1e-10));
      assertThat(1 - value.applyAsDouble("Shortage cost") / item.costOfNotStocking())
          .isCloseTo(value.applyAsDouble("Fill rate"), within(1e-12));
    }
  }

  @Test
  void theAveragesOfHeimannAndWaagesTablesTwoToFourComeOut() {
    double[] averages = new double[3];
    List<Item> items = Fixtures.textbookItems();
    for (Item item : items) {
      ClosedForms forms = ClosedForms.of(item);
      Policy best = forms.withReorderPoint();
      double quantity = forms.orderingAtZero().quantity();
      double atZero = forms.approximateCost(item, forms.orderingAtZero());
      averages[0] += forms.approximateCost(item, best) / Eoqd.of(item).cost(best).total() - 1;
      averages[1] +=
          1
              - forms.approximateCost(item, new Policy(quantity, forms.reorderPointFor(quantity)))
                  / atZero;
      averages[2] += 1 - forms.approximateCost(item, best) / atZero;
    }
    assertThat(Arrays.stream(averages).map(sum -> 100 * sum / items.size()).toArray())
        .containsExactly(new double[] {0.9, 5.2, 8.5}, within(0.05));
  }

  @Test
  void twoEqualPhasesAreTheExponentialModel() {
    for (int i = 0; i < 100; i++) {
      double up = logUniform(random, 10, 3000);
      double down = logUniform(random, 1, 300);
      Item item = item(random, Supply.exponential(up, down));
      Eoqd plain = Eoqd.of(item);
      Eoqd phased =
          Eoqd.of(
              item.withSupply(
                  new Supply.Unreliable(
                      PhaseType.hyper(0.3, up, up), PhaseType.hyper(0.6, down, down))));
      assertThat(phased.cost(phased.optimum()).total())
          .isCloseTo(plain.cost(plain.optimum()).total(), withinPercentage(1e-7));
    }
  }

  @Test
  void limitsGiveTheCheapestOrderThatCanBePlaced() {
    Eoqd example = Eoqd.of(new Item(3000, 300, 5, 50, Supply.exponential(182.5, 18.25)));
    assertThat(
            new OrderLimits(0, 510, 0)
                .cheapest(example, example.optimum(), example::bestReorderPoint)
                .quantity())
        .isEqualTo(1020);
    for (int i = 0; i < 300; i++) {
      Supply supply =
          i % 10 == 0
              ? new Supply.Unreliable(PhaseType.erlang(12, 60), PhaseType.erlang(3, 20))
              : exponential(random);
      Eoqd model = Eoqd.of(item(random, supply));
      Policy free = model.optimum();
      double pack = free.quantity() * logUniform(random, 0.03, 3);
      double least = random.nextBoolean() ? 0 : free.quantity() * logUniform(random, 0.3, 3);
      double room =
          random.nextBoolean() ? 0 : least + pack + free.orderUpTo() * random.nextDouble();
      Policy placed =
          new OrderLimits(least, pack, room).cheapest(model, free, model::bestReorderPoint);
      double limit = room == 0 ? Double.POSITIVE_INFINITY : room;
      double byTrial =
          IntStream.range(1, 250)
              .mapToDouble(packs -> packs * pack)
              .filter(q -> q >= least && q <= limit)
              .map(
                  q ->
                      model
                          .cost(new Policy(q, Math.min(model.bestReorderPoint(q), limit - q)))
                          .total())
              .min()
              .orElseThrow();
      assertThat(model.cost(placed).total()).isCloseTo(byTrial, withinPercentage(1e-7));
      assertThat(placed.orderUpTo()).isLessThanOrEqualTo(limit * (1 + ROUNDING));
    }
  }
}
