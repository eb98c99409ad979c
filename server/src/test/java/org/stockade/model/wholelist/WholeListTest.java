package org.stockade.model.wholelist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.stockade.Fixtures.logUniform;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stockade.core.Minima;
import org.stockade.model.continuous.OrderLimits;
import org.stockade.model.exposure.DailyDemand;
import org.stockade.model.exposure.LeadTime;
import org.stockade.model.reorder.OrderRule;
import org.stockade.model.reorder.Performance;
import org.stockade.model.reorder.Placeable;
import org.stockade.model.reorder.RandomItems;
import org.stockade.model.reorder.Reorder;
import org.stockade.model.reorder.ReorderCosts;
import org.stockade.model.reorder.ReorderItem;
import org.stockade.model.wholelist.ListGoal.OverallFillRate;
import org.stockade.model.wholelist.ListGoal.StockBudget;
import org.stockade.model.wholelist.ListPlan.Totals;
import org.stockade.model.wholelist.WholeList.Weight;

class WholeListTest {
  private static final double TOLERANCE = 1.01;

  /** What a rule uses of a limit, and what is to be made least. */
  private record Pair(double use, double loss) {}

  @Test
  void threeItemsMeetAFillRateAsCheaplyAsByEnumeration() {
    SplittableRandom random = new SplittableRandom(RandomItems.EFFORT);
    List<ListItem> all = priced(RandomItems.mixed(60, 11, 0.5, 150), random);
    for (int i = 0; i < all.size(); i += 3) {
      List<ListItem> items = all.subList(i, i + 3);
      Weight weight = random.nextBoolean() ? Weight.UNITS : Weight.VALUE;
      double goal = 1 - logUniform(random, 0.005, 0.3);
      ListPlan plan = WholeList.of(items, weight).plan(new OverallFillRate(goal));
      double demand = items.stream().mapToDouble(item -> demand(item, weight)).sum();
      double least =
          least(
              items.stream()
                  .map(
                      item ->
                          everyRule(
                              item,
                              cost(plan),
                              p -> demand(item, weight) * (1 - p.fillRate()),
                              Performance::annualCost))
                  .toList(),
              (1 - goal) * demand);
      assertThat(plan.totals().fillRate()).isGreaterThanOrEqualTo(goal);
      assertThat(cost(plan))
          .as("%s for %s", goal, items)
          .isBetween(least / TOLERANCE, least * TOLERANCE);
      assertOwnTargetsMet(items, plan);
    }
  }

  @Test
  void threeItemsWithoutCostsSpendABudgetAsWellAsByEnumeration() {
    SplittableRandom random = new SplittableRandom(RandomItems.EFFORT);
    List<ListItem> all =
        RandomItems.mixed(60, 12, 0.5, 300).stream()
            .map(item -> ReorderItem.of(item.demand(), item.leadTime()).withSupply(item.supply()))
            .map(item -> item.keepingQuantity(1 + item.demand().annual() / 12))
            .map(item -> new ListItem(item, logUniform(random, 1, 100)))
            .toList();
    for (int i = 0; i < all.size(); i += 3) {
      List<ListItem> items = all.subList(i, i + 3);
      WholeList list = WholeList.of(items, Weight.UNITS);
      double budget =
          1.03 * list.plan(new OverallFillRate(random.nextDouble(0.8, 0.99))).totals().stockValue();
      double demand = items.stream().mapToDouble(item -> item.item().demand().annual()).sum();
      List<List<Pair>> rules = new ArrayList<>();
      for (ListItem item : items) {
        ReorderCosts byValue = new ReorderCosts(0, item.unitCost(), 0, 0);
        rules.add(
            everyRule(
                new ListItem(item.item().withCosts(byValue), 1),
                budget,
                Performance::holdingCost,
                p -> item.item().demand().annual() * (1 - p.fillRate()) / demand));
      }
      Totals totals = list.plan(new StockBudget(budget)).totals();
      assertThat(totals.stockValue()).isLessThanOrEqualTo(budget);
      assertThat(1 - totals.fillRate())
          .as("%s for %s", budget, items)
          .isBetween(least(rules, budget) - 1e-8, least(rules, budget / TOLERANCE) + 1e-8);
    }
  }

  @ParameterizedTest
  @CsvSource({"UNITS,0.999", "VALUE,0.99", "UNITS,0.8"})
  void aLongListComesNearThePriceMethodsLowerBound(Weight weight, double goal) {
    List<ListItem> items = withoutTargets(RandomItems.ordinary(150, 13));
    WholeList list = WholeList.of(items, weight);
    ListPlan plan = list.plan(new OverallFillRate(goal));
    assertThat(plan.totals().fillRate()).isBetween(goal, goal + 0.02 * (1 - goal));
    assertThat(cost(plan)).isLessThan(TOLERANCE * lowerBound(items, weight, goal));

    double budget = 1.1 * plan.totals().stockValue();
    ListPlan spent = list.plan(new StockBudget(budget));
    assertThat(spent.totals().stockValue()).isBetween(0.995 * budget, budget);
    assertThat(cost(spent))
        .isLessThan(TOLERANCE * lowerBound(items, weight, spent.totals().fillRate()));
  }

  @Test
  void oneFillRateForAllLiesBehindTheFrontier() {
    WholeList list = WholeList.of(withoutTargets(RandomItems.ordinary(80, 14)), Weight.UNITS);
    ListPlan plan = list.plan(new OverallFillRate(0.97));
    assertThat(plan.frontier()).hasSizeBetween(12, 16);
    assertThat(plan.frontier()).isSortedAccordingTo(Comparator.comparingDouble(Totals::stockValue));
    assertThat(plan.frontier()).isSortedAccordingTo(Comparator.comparingDouble(Totals::fillRate));
    Totals same = list.oneFillRateForAll(0.97).totals();
    assertThat(same.fillRate()).isBetween(0.97, 0.9705);
    assertThat(same.stockValue()).isGreaterThan(1.1 * plan.totals().stockValue());
  }

  @Test
  void identicalItemsDoNotAllJumpAtOnce() {
    ListItem slow =
        new ListItem(ReorderItem.of(DailyDemand.poisson(2, 365), LeadTime.fixed(60)), 10);
    ListPlan plan =
        WholeList.of(Collections.nCopies(400, slow), Weight.UNITS).plan(new OverallFillRate(0.85));
    assertThat(plan.totals().fillRate()).isCloseTo(0.8505, within(0.0005));
  }

  @Test
  void aGoalOutOfReachIsRefusedWithTheNearestThatIsNot() {
    List<ListItem> items = RandomItems.ordinary(5, 15);
    WholeList list = WholeList.of(items, Weight.UNITS);
    String refusal = list.plan(new StockBudget(1)).refusal().orElseThrow();
    double budget = Double.parseDouble(refusal.substring(refusal.lastIndexOf(' ')));
    assertThat(list.plan(new StockBudget(budget)).refusal()).isEmpty();
    assertThat(list.plan(new StockBudget(budget - 1)).refusal()).isPresent();
    assertOwnTargetsMet(items, list.plan(new StockBudget(budget)));

    WholeList cramped =
        WholeList.of(
            withoutTargets(items).stream()
                .map(
                    i -> new ListItem(i.item().withLimits(new OrderLimits(0, 0, 20)), i.unitCost()))
                .toList(),
            Weight.UNITS);
    refusal = cramped.plan(new OverallFillRate(0.999)).refusal().orElseThrow();
    double rate =
        Double.parseDouble(refusal.substring(refusal.lastIndexOf(' '), refusal.length() - 1)) / 100;
    assertThat(cramped.plan(new OverallFillRate(rate)).refusal()).isEmpty();
    assertThat(cramped.plan(new OverallFillRate(rate + 1e-5)).refusal()).isPresent();
  }

  @Test
  void itemsThatDoNotSellNeedNoStockAndNoUnitCost() {
    ListItem dead = new ListItem(ReorderItem.of(DailyDemand.poisson(0, 1), LeadTime.fixed(5)), 0);
    for (ListGoal goal : List.of(new StockBudget(1e6), new OverallFillRate(0.9))) {
      assertThat(WholeList.of(List.of(dead), Weight.VALUE).plan(goal).totals())
          .isEqualTo(new Totals(0, 1));
      List<ListItem> two = List.of(dead, RandomItems.ordinary(1, 1).get(0));
      assertThat(WholeList.of(two, Weight.VALUE).plan(goal).policies().get(0).averageStock())
          .isZero();
    }
    ListItem unpriced = new ListItem(dead.item().withDemand(DailyDemand.poisson(1, 1)), 0);
    assertThatThrownBy(() -> WholeList.of(List.of(unpriced), Weight.UNITS))
        .hasMessageContaining("unit_cost is missing or 0 for 1 item");
  }

  private static void assertOwnTargetsMet(List<ListItem> items, ListPlan plan) {
    for (int i = 0; i < items.size(); i++) {
      assertThat(Reorder.of(items.get(i).item()).missesTarget(plan.policies().get(i))).isFalse();
    }
  }

  /** At any price, the least priced cost less the price of the units allowed short is a bound. */
  private static double lowerBound(List<ListItem> items, Weight weight, double goal) {
    DoubleUnaryOperator negated =
        price -> {
          double bound = 0;
          for (ListItem listed : items) {
            ReorderCosts own = listed.item().costs();
            double shortage = price * (weight == Weight.VALUE ? listed.unitCost() : 1);
            ReorderCosts costs = new ReorderCosts(own.order(), own.holding(), shortage, 0);
            bound += Reorder.of(listed.item().withCosts(costs)).optimum().annualCost();
            bound -= price * (1 - goal) * demand(listed, weight);
          }
          return -bound;
        };
    return -Minima.least(Minima.valleys(negated, Minima.scan(negated, 1e-2, 1e4, 1), 1e-2)).value();
  }

  /** Each rule that keeps the item's target and limits, and is not sure to cost over the most. */
  private static List<Pair> everyRule(
      ListItem listed,
      double most,
      ToDoubleFunction<Performance> use,
      ToDoubleFunction<Performance> loss) {
    Reorder model = Reorder.of(listed.item());
    Placeable placeable = Placeable.of(listed.item());
    List<Pair> pairs = new ArrayList<>();
    double largest = Math.min(placeable.most(), 6 * model.cheapest().rule().quantity() + 30.0);
    for (long quantity = (long) placeable.least();
        quantity <= largest;
        quantity += (long) placeable.step()) {
      for (long point = (long) placeable.lowestPoint(); ; point++) {
        Performance tried = model.evaluate(new OrderRule(quantity, point));
        if (tried.holdingCost() > most) {
          break;
        }
        if (!model.missesTarget(tried)) {
          pairs.add(new Pair(use.applyAsDouble(tried), loss.applyAsDouble(tried)));
          if (tried.fillRate() > 1 - 1e-9) {
            break;
          }
        }
      }
    }
    pairs.sort(Comparator.comparingDouble(Pair::use));
    List<Pair> efficient = new ArrayList<>();
    for (Pair pair : pairs) {
      if (efficient.isEmpty() || pair.loss() < efficient.get(efficient.size() - 1).loss()) {
        efficient.add(pair);
      }
    }
    return efficient;
  }

  private static double least(List<List<Pair>> rules, double limit) {
    List<Pair> third = rules.get(2);
    double least = Double.POSITIVE_INFINITY;
    for (Pair one : rules.get(0)) {
      int fits = third.size() - 1;
      for (Pair two : rules.get(1)) {
        while (fits >= 0 && one.use() + two.use() + third.get(fits).use() > limit) {
          fits--;
        }
        if (fits >= 0) {
          least = Math.min(least, one.loss() + two.loss() + third.get(fits).loss());
        }
      }
    }
    return least;
  }

  /** Two items in three lose their own aims. */
  private static List<ListItem> priced(List<ReorderItem> items, SplittableRandom random) {
    return items.stream()
        .map(item -> new ListItem(item, item.costs().holding() * random.nextDouble(3, 6)))
        .map(item -> random.nextInt(3) == 0 ? item : withoutTargets(List.of(item)).get(0))
        .toList();
  }

  private static List<ListItem> withoutTargets(List<ListItem> items) {
    List<ListItem> free = new ArrayList<>();
    for (ListItem listed : items) {
      ReorderItem item = listed.item();
      free.add(
          new ListItem(
              ReorderItem.of(item.demand(), item.leadTime())
                  .withSupply(item.supply())
                  .withReviewDays(item.reviewDays())
                  .withLimits(item.limits())
                  .withCosts(new ReorderCosts(item.costs().order(), item.costs().holding(), 0, 0)),
              listed.unitCost()));
    }
    return free;
  }

  private static double demand(ListItem item, Weight weight) {
    return item.item().demand().annual() * (weight == Weight.VALUE ? item.unitCost() : 1);
  }

  private static double cost(ListPlan plan) {
    return plan.policies().stream().mapToDouble(Performance::annualCost).sum();
  }
}
