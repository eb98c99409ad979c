package org.stockade.model.seasonal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.stockade.core.Parallel;
import org.stockade.core.Require;

/**
 * Seasonal risk and demand (Ross, Rong and Snyder 2008): the paper's policies, the optimum, and
 * stepwise plans. See docs/models/seasonal.md.
 */
public record Seasonal(SeasonalItem item) {
  public static final int MOST_STEPS = 366;

  /** A plan read off the optimum is tuned further if it costs this much more. */
  private static final double CLOSE_ENOUGH = 0.009;

  private static final int MONTHS = 12;

  /** An annual cost, and the units per lot in which it was found. */
  public record Cost(double annual, long lot) {}

  /** A policy's cost and tuned values. With phase-type times, the optimum is a lower bound. */
  public record Result(
      SeasonalPolicy policy, Cost cost, Map<String, Double> parameters, boolean lowerBound) {}

  /** How a plan's steps came from its policy. */
  public enum Origin {
    MID_STEP,
    TUNED,
    PARTLY_TUNED
  }

  /**
   * Levels for equal parts of the year, their long-run cost, and the policy that they stand for.
   */
  public record Plan(List<Levels> steps, Cost cost, Result policy, Origin origin) {}

  /** Averages over a part of the year; the order rate is per year. */
  public record Snapshot(double stock, double chanceOut, double orderRate, long lot) {}

  public Result cost(SeasonalPolicy policy, Horizon horizon) {
    return result(policy, horizon, new PaperPolicies(item, horizon));
  }

  /** The cost of any levels for equal parts of the year. */
  public Cost cost(List<Levels> steps, Horizon horizon) {
    return Pricer.price(item, checked(steps), horizon);
  }

  /** Every policy, in the order of {@link SeasonalPolicy}. */
  public List<Result> compare(Horizon horizon) {
    PaperPolicies paper = new PaperPolicies(item, horizon);
    // The two long chains of tuning go first, one to a core.
    List<SeasonalPolicy> order =
        new ArrayList<>(
            List.of(SeasonalPolicy.ZSD_T, SeasonalPolicy.SSD_PSA_PH2, SeasonalPolicy.SSD_T));
    Arrays.stream(SeasonalPolicy.values())
        .filter(policy -> !order.contains(policy))
        .toList()
        .forEach(order::add);
    return Parallel.map(order, policy -> result(policy, horizon, paper)).stream()
        .sorted(Comparator.comparing(Result::policy))
        .toList();
  }

  public Plan plan(SeasonalPolicy policy, int steps) {
    Require.whole("steps", steps, 1, MOST_STEPS);
    if (policy == SeasonalPolicy.OPTIMAL) {
      return optimalPlan(ValueIteration.solve(item), steps);
    }
    PaperPolicies paper = new PaperPolicies(item, Horizon.LONG_RUN);
    List<Levels> table = paper.get(policy).candidate().rule().sampled(steps);
    return new Plan(
        table,
        Pricer.price(item, Rule.table(table), Horizon.LONG_RUN),
        result(policy, Horizon.LONG_RUN, paper),
        Origin.MID_STEP);
  }

  public List<Snapshot> profile(SeasonalPolicy policy, int parts) {
    return profile(
        policy == SeasonalPolicy.OPTIMAL
            ? usableRule(ValueIteration.solve(item))
            : new PaperPolicies(item, Horizon.LONG_RUN).get(policy).candidate().rule(),
        parts);
  }

  public List<Snapshot> profile(List<Levels> steps, int parts) {
    return profile(checked(steps), parts);
  }

  private List<Snapshot> profile(Rule rule, int parts) {
    Require.whole("steps", parts, 1, MOST_STEPS);
    return Pricer.exact(item, Horizon.LONG_RUN, Pricer.lotFor(item, rule)).profile(rule, parts);
  }

  private Result result(SeasonalPolicy policy, Horizon horizon, PaperPolicies paper) {
    if (policy != SeasonalPolicy.OPTIMAL) {
      PaperPolicies.Priced priced = paper.get(policy);
      return new Result(policy, priced.cost(), priced.candidate().parameters(), false);
    }
    ValueIteration.Optimum optimum = ValueIteration.solve(item);
    return horizon == Horizon.LONG_RUN
        ? longRun(optimum)
        : new Result(policy, Pricer.price(item, usableRule(optimum), horizon), Map.of(), false);
  }

  private Result longRun(ValueIteration.Optimum optimum) {
    return new Result(
        SeasonalPolicy.OPTIMAL, new Cost(optimum.gain(), optimum.lot()), Map.of(), hidesPhases());
  }

  private boolean hidesPhases() {
    return !item.item().supply().isExponential();
  }

  private Rule usableRule(ValueIteration.Optimum optimum) {
    return hidesPhases() ? Rule.table(optimalPlan(optimum, MONTHS).steps()) : optimum.rule();
  }

  private Plan optimalPlan(ValueIteration.Optimum optimum, int steps) {
    int distinct = item.isFlat() ? 1 : steps;
    List<Levels> table = optimum.rule().sampled(distinct);
    Cost cost = Pricer.price(item, Rule.table(table), Horizon.LONG_RUN);
    Origin origin = Origin.MID_STEP;
    if (hidesPhases() || cost.annual() > (1 + CLOSE_ENOUGH) * optimum.gain()) {
      TableTuner tuner = new TableTuner(item, table);
      List<Levels> tuned = tuner.tune();
      Cost tunedCost = Pricer.price(item, Rule.table(tuned), Horizon.LONG_RUN);
      origin = tuner.ranOut() ? Origin.PARTLY_TUNED : Origin.TUNED;
      if (tunedCost.annual() < cost.annual()) {
        table = tuned;
        cost = tunedCost;
      }
    }
    return new Plan(Rule.table(table).sampled(steps), cost, longRun(optimum), origin);
  }

  private static Rule checked(List<Levels> steps) {
    Require.whole("the number of rows in policy", steps.size(), 1, MOST_STEPS);
    for (int i = 0; i < steps.size(); i++) {
      Levels levels = steps.get(i);
      String step = " of step " + (i + 1) + " in policy";
      Require.notNegative("the order-up-to level" + step, levels.orderUpTo());
      Require.check(
          levels.reorderPoint() >= -1 && levels.reorderPoint() <= levels.orderUpTo(),
          "the reorder point" + step,
          levels.reorderPoint(),
          "from -1 (do not order) to the order-up-to level, which is the second column");
    }
    return Rule.table(steps);
  }
}
