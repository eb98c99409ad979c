package org.stockade.model.wholelist;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.stockade.core.InputException;
import org.stockade.core.Parallel;
import org.stockade.core.Require;
import org.stockade.core.Words;
import org.stockade.model.reorder.Performance;
import org.stockade.model.reorder.Reorder;
import org.stockade.model.wholelist.ListPlan.Totals;
import org.stockade.model.wholelist.Sweep.Bracket;
import org.stockade.model.wholelist.Sweep.Trial;

/**
 * Meets one goal with many items. Every item is charged the same price for a unit short, and the
 * price is moved until the goal is met, so stock goes where it buys the most service. The work is
 * spread over the cores.
 */
public final class WholeList {
  /** What a unit of demand counts for in the overall fill rate. */
  public enum Weight {
    UNITS,
    VALUE
  }

  private static final int FRONTIER_POINTS = 15;

  /** Mixing two plans whose prices are this close loses under 0.05% of the cost. */
  private static final double PRICE_RATIO = 1.07;

  /** How far the price may go either way from the list's own scale. */
  private static final double PRICE_RANGE = 1e8;

  /** Keeps a total on the right side of its goal, in whichever order it is added up. */
  private static final double MARGIN = 1 - 1e-11;

  private final List<ListItem> items;
  private final List<Member> members;
  private final double demand;

  private WholeList(List<ListItem> items, List<Member> members) {
    this.items = items;
    this.members = members;
    this.demand = members.stream().mapToDouble(Member::weightedDemand).sum();
  }

  /**
   * An item without a holding cost keeps its quantity, and its stock is weighed by its unit cost,
   * at the mean carrying rate of the items that have one.
   */
  public static WholeList of(List<ListItem> items, Weight weight) {
    double carryingRate =
        items.stream()
            .filter(listed -> listed.unitCost() > 0 && listed.item().costs().holding() > 0)
            .mapToDouble(listed -> listed.item().costs().holding() / listed.unitCost())
            .average()
            .orElse(0.25);
    boolean byValue = weight == Weight.VALUE;
    requireUnitCosts(
        items.stream().filter(listed -> byValue || listed.item().costs().holding() == 0).toList(),
        byValue ? "a fill rate by value" : "an item without a holding_cost");
    return new WholeList(
        List.copyOf(items),
        items.stream()
            .map(listed -> Member.of(listed, byValue ? listed.unitCost() : 1, carryingRate))
            .toList());
  }

  private static void requireUnitCosts(List<ListItem> items, String purpose) {
    long lacking =
        items.stream().filter(i -> i.unitCost() == 0 && !i.item().demand().isNone()).count();
    if (lacking > 0) {
      throw new InputException(
          "unit_cost is missing or 0 for "
              + Words.count(lacking, "item")
              + "; give it, since "
              + purpose
              + " needs it");
    }
  }

  public ListPlan plan(ListGoal goal) {
    if (goal instanceof ListGoal.StockBudget) {
      requireUnitCosts(items, "a stock_budget");
    }
    double scale =
        demand > 0 ? members.stream().mapToDouble(Member::holdingScale).sum() / demand : 1;
    Sweep sweep = new Sweep(members, Member::priced);
    sweep.run(0, scale / 32, scale / 2, scale * 8, scale * 128, scale * 2048);
    sweep.run(frontierGaps(sweep.trials()));
    List<Trial> frontier = sweep.trials();
    Answer answer =
        goal instanceof ListGoal.OverallFillRate rate
            ? forFillRate(sweep, rate.level(), scale)
            : forBudget(sweep, ((ListGoal.StockBudget) goal).value(), scale);
    List<Performance> policies =
        Parallel.map(
            IntStream.range(0, items.size()).boxed().toList(),
            i -> Reorder.of(items.get(i).item()).evaluate(answer.options().get(i).rule()));
    return new ListPlan(answer.refusal(), policies, totals(policies), frontier(frontier, sweep));
  }

  /** The totals of one policy for each item, in order, such as the present ones. */
  public Totals totals(List<Performance> policies) {
    Require.whole("the number of policies", policies.size(), items.size(), items.size());
    return totals(
        Option.sum(
            IntStream.range(0, items.size())
                .mapToObj(i -> members.get(i).option(policies.get(i)))
                .toList()));
  }

  /**
   * The least fill-rate target which, given to every item in place of its own, reaches an overall
   * fill rate, to within 1% of what is unmet. Whole units make most items exceed that target.
   */
  public ListPlan.OneRate oneFillRateForAll(double overallFillRate) {
    double unmet = Math.max(1e-8, 1 - Require.fraction("overall_fill_rate", overallFillRate));
    double odds = Math.max(1e-2, 1 / unmet - 1);
    Sweep sweep = new Sweep(members, Member::atOdds);
    sweep.run(odds / 1.5, odds * 1.001);
    Bracket bracket = sweep.narrow(total -> pastUnmet(total, unmet * demand), 1e-3, 1e8, 1.01);
    Trial trial = bracket.above() != null ? bracket.above() : last(sweep);
    return new ListPlan.OneRate(trial.setting() / (1 + trial.setting()), totals(trial.total()));
  }

  private record Answer(List<Option> options, Optional<String> refusal) {
    Answer(List<Option> options) {
      this(options, Optional.empty());
    }
  }

  private Answer forFillRate(Sweep sweep, double level, double scale) {
    double limit = (1 - level) * demand * MARGIN;
    Bracket bracket = narrow(sweep, total -> pastUnmet(total, limit), scale);
    Trial within = bracket.above();
    Trial beyond = bracket.below();
    if (within == null) {
      double nearest = Math.floor(1e6 * totals(last(sweep).total()).fillRate()) / 1e4;
      return new Answer(
          last(sweep).options(),
          Optional.of(
              "overall_fill_rate is "
                  + Words.number(100 * level)
                  + "%, which the items' limits do not allow; the nearest that can be met is "
                  + Words.number(nearest)
                  + "%"));
    }
    if (beyond == null) {
      return new Answer(within.options());
    }
    Exchange exchange = new Exchange(members, within, Option::unmet, limit, within.setting());
    return new Answer(exchange.best(within, beyond, sweep.trials()));
  }

  private Answer forBudget(Sweep sweep, double budget, double scale) {
    Trial leanest =
        sweep.trials().stream()
            .min(Comparator.comparingDouble(trial -> trial.total().value()))
            .orElseThrow();
    if (leanest.total().value() > budget) {
      return new Answer(
          leanest.options(),
          Optional.of(
              "stock_budget is "
                  + Words.number(budget)
                  + ", less than the items' order quantities and own targets and costs take; the"
                  + " nearest that can be met is "
                  + Words.number(Math.ceil(leanest.total().value()))));
    }
    double limit = Math.max(leanest.total().value(), budget * MARGIN);
    Bracket bracket = narrow(sweep, total -> Math.log(total.value() / Math.nextUp(limit)), scale);
    Trial within = bracket.below();
    Trial beyond = bracket.above();
    if (within == null || beyond == null) {
      return new Answer((within == null ? leanest : within).options());
    }
    double holding = 0;
    for (int i = 0; i < members.size(); i++) {
      Member member = members.get(i);
      double value = beyond.options().get(i).value();
      holding += value > 0 ? member.item().costs().holding() * value / member.unitCost() : 0;
    }
    // Budget left unspent is worth what it would cost to hold.
    double worth = holding / beyond.total().value();
    Exchange exchange = new Exchange(members, beyond, Option::value, limit, worth);
    return new Answer(exchange.best(within, beyond, sweep.trials()));
  }

  private static Bracket narrow(Sweep sweep, ToDoubleFunction<Option> past, double scale) {
    return sweep.narrow(past, scale / PRICE_RANGE, scale * PRICE_RANGE, PRICE_RATIO);
  }

  private static double pastUnmet(Option total, double limit) {
    return total.unmet() > 0 ? Math.log(limit / total.unmet()) : Double.POSITIVE_INFINITY;
  }

  /** Prices that split the longest steps of the frontier, as it would be drawn. */
  private double[] frontierGaps(List<Trial> trials) {
    Option first = trials.get(0).total();
    Option last = trials.get(trials.size() - 1).total();
    double[] lengths = new double[trials.size() - 1];
    int[] pieces = new int[lengths.length];
    for (int i = 0; i < lengths.length; i++) {
      Option low = trials.get(i).total();
      Option high = trials.get(i + 1).total();
      // High fill rates are the ones that planners choose among.
      double across =
          Math.sqrt(low.unmet() / first.unmet()) - Math.sqrt(high.unmet() / first.unmet());
      lengths[i] = Math.hypot(across, (high.cost() - low.cost()) / (last.cost() - first.cost()));
      pieces[i] = 1;
    }
    for (int added = trials.size(); added < FRONTIER_POINTS; added++) {
      int longest = lengths.length / 2;
      for (int i = 0; i < lengths.length; i++) {
        longest = lengths[i] / pieces[i] > lengths[longest] / pieces[longest] ? i : longest;
      }
      pieces[longest]++;
    }
    DoubleStream.Builder prices = DoubleStream.builder();
    for (int i = 0; i < lengths.length; i++) {
      double high = trials.get(i + 1).setting();
      double ratio = i == 0 ? Math.pow(4, pieces[i]) : high / trials.get(i).setting();
      for (int piece = 1; piece < pieces[i]; piece++) {
        prices.add(high / Math.pow(ratio, (double) piece / pieces[i]));
      }
    }
    return prices.build().toArray();
  }

  /**
   * The spread of trials, and any further out that the goal needed, less those that gain nothing.
   */
  private List<Totals> frontier(List<Trial> spread, Sweep sweep) {
    List<Trial> trials = new ArrayList<>(spread);
    trials.add(last(sweep));
    List<Totals> points = new ArrayList<>();
    trials.stream()
        .map(trial -> totals(trial.total()))
        .sorted(
            Comparator.comparingDouble(Totals::stockValue).thenComparingDouble(t -> -t.fillRate()))
        .forEachOrdered(
            point -> {
              if (points.isEmpty() || point.fillRate() > points.get(points.size() - 1).fillRate()) {
                points.add(point);
              }
            });
    return List.copyOf(points);
  }

  private static Trial last(Sweep sweep) {
    List<Trial> trials = sweep.trials();
    return trials.get(trials.size() - 1);
  }

  private Totals totals(Option total) {
    return new Totals(total.value(), demand > 0 ? 1 - total.unmet() / demand : 1);
  }
}
