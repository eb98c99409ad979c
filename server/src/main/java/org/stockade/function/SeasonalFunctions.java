package org.stockade.function;

import static org.stockade.function.Parameters.ITEM;
import static org.stockade.function.SheetFunction.Trait.SLOW;
import static org.stockade.function.SheetFunction.Trait.SPILLS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockade.cell.Cell;
import org.stockade.cell.Distributions;
import org.stockade.cell.Numbers;
import org.stockade.cell.Phrase;
import org.stockade.core.Words;
import org.stockade.model.continuous.Item;
import org.stockade.model.seasonal.Horizon;
import org.stockade.model.seasonal.Levels;
import org.stockade.model.seasonal.Seasonal;
import org.stockade.model.seasonal.SeasonalItem;
import org.stockade.model.seasonal.SeasonalPolicy;
import org.stockade.probability.Season;

/** The SEASONAL functions. */
public final class SeasonalFunctions {
  private static final List<String> MONTHS =
      List.of("Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec");

  /** The default comes first. */
  public static final List<SeasonalPolicy> POLICIES =
      Stream.concat(Stream.of(SeasonalPolicy.OPTIMAL), Arrays.stream(SeasonalPolicy.values()))
          .distinct()
          .toList();

  private static final List<Horizon> HORIZONS = List.of(Horizon.values());
  private static final int SEASON_AND_PLAN_BYTES = 40_000;
  private static final String EXAMPLE =
      "100, 31, 1, 11, 365, 30, \"weights(1,1,1,1,1,3,5,9,9,5,2,1)\"";

  private static final List<Parameter> SEASONS =
      List.of(
          Parameter.of(
                  "risk_season",
                  "How the risk of an outage starting varies from January on: a range of 12 monthly"
                      + " weights (or 4, or 52), where 3 is three times as risky as 1. Also"
                      + " \"weights(1, 1, 3, ...)\", \"sine(0.9, 0)\" or \"flat\".")
              .orRange(),
          Parameter.of(
                  "demand_season",
                  "How demand varies through the year, in the same form as risk_season. Flat if"
                      + " left out.")
              .orRange()
              .asOptional());
  private static final Parameter POLICY_OR_PLAN =
      Parameter.of(
              "policy",
              "A policy's name, such as \"optimal\" or \"zsd-ssa\", or a range: the result of"
                  + " SEASONAL_PLAN, or two columns of reorder points and order-up-to levels.")
          .orRange();
  private static final Parameter HORIZON =
      Parameter.choice(
          "horizon",
          "\"long-run\" (used if left out), or \"years-2-3\" to reproduce the paper's figures.",
          HORIZONS);
  private static final Parameter STEPS =
      Parameter.of("steps", "Equal parts of the year, a row each: 12 if left out, 52 for weeks.")
          .asOptional();

  private SeasonalFunctions() {}

  static List<SheetFunction> all() {
    return List.of(
        SheetFunction.named(
                "SEASONAL_PLAN",
                "A month-by-month reorder point and order-up-to level when outages or demand follow"
                    + " the seasons.")
            .takes(ITEM)
            .takes(SEASONS)
            .takes(
                Parameter.choice(
                    "policy",
                    "\"optimal\" if left out, or any policy that SEASONAL_COMPARE lists.",
                    POLICIES),
                STEPS)
            .is(SPILLS, SLOW)
            .example(EXAMPLE)
            .returns(arguments -> planTable(plan(arguments), arguments)),
        SheetFunction.named(
                "SEASONAL_COST",
                "The yearly cost of a named policy, or of your own plan, under seasonal risk and"
                    + " demand.")
            .takes(POLICY_OR_PLAN)
            .takes(ITEM)
            .takes(SEASONS)
            .takes(HORIZON)
            .is(SLOW)
            .example("\"optimal\", " + EXAMPLE)
            .number(SeasonalFunctions::cost),
        SheetFunction.named(
                "SEASONAL_COMPARE",
                "A table of what each of fourteen ordering rules costs a year under seasonal risk"
                    + " and demand. It takes a few seconds.")
            .takes(ITEM)
            .takes(SEASONS)
            .takes(HORIZON)
            .is(SPILLS, SLOW)
            .example(EXAMPLE)
            .returns(SeasonalFunctions::compare),
        SheetFunction.named(
                "SEASONAL_PROFILE",
                "A table of the expected stock, the chance of being out, and the rate of ordering"
                    + " through the year.")
            .takes(POLICY_OR_PLAN)
            .takes(ITEM)
            .takes(SEASONS)
            .takes(STEPS)
            .is(SPILLS, SLOW)
            .example("\"optimal\", " + EXAMPLE)
            .returns(SeasonalFunctions::profile));
  }

  public static Seasonal.Plan plan(Arguments arguments) {
    Seasonal model = model(arguments);
    SeasonalPolicy policy = arguments.choice("policy", POLICIES);
    int steps = steps(arguments);
    return arguments
        .solves()
        .get(
            Seasonal.Plan.class,
            bytes(model),
            List.of(model, policy, steps),
            () -> model.plan(policy, steps));
  }

  /** What the plan costs, and how it stands to the policy that it follows. */
  public static String note(Seasonal.Plan plan, Arguments arguments) {
    return Words.sentences(note(plan), arguments.notes());
  }

  public static String note(Seasonal.Plan plan) {
    Seasonal.Result policy = plan.policy();
    double ideal = policy.cost().annual();
    String against =
        policy.lowerBound()
            ? "no rule can cost less than "
                + Words.brief(ideal)
                + ", and that bound needs the supplier's unseen phase"
            : "the "
                + Words.label(policy.policy())
                + " rule, which may change daily, costs "
                + Words.brief(ideal);
    String tuning =
        switch (plan.origin()) {
          case MID_STEP -> "";
          case TUNED -> "The levels were tuned as a table.";
          case PARTLY_TUNED ->
              "Tuning stopped at its limit, so a table nearby may be cheaper; use fewer steps.";
        };
    return Words.sentences(
        "This plan costs " + Words.brief(plan.cost().annual()) + " a year; " + against + ".",
        tuning,
        Parameters.lotNote(Math.max(plan.cost().lot(), policy.cost().lot())));
  }

  public static Cell period(int step, int steps) {
    return steps == MONTHS.size() ? Cell.of(MONTHS.get(step)) : Cell.of(step + 1);
  }

  public static String stepNote(Levels levels) {
    return levels.reorderPoint() <= -1 ? "Do not order in this period." : "";
  }

  public static Seasonal model(Arguments arguments) {
    Item item = arguments.item();
    Season demand =
        arguments.isBlankOrZero("demand_season")
            ? Season.flat()
            : Distributions.season("demand_season", arguments.get("demand_season"));
    return new Seasonal(
        new SeasonalItem(
            item, Distributions.season("risk_season", arguments.get("risk_season")), demand));
  }

  private static int bytes(Seasonal model) {
    return Solves.bytesOf(model.item().item()) + SEASON_AND_PLAN_BYTES;
  }

  private static int steps(Arguments arguments) {
    return arguments.whole("steps", MONTHS.size(), 1, Seasonal.MOST_STEPS);
  }

  private static Cell planTable(Seasonal.Plan plan, Arguments arguments) {
    List<List<Cell>> rows = new ArrayList<>();
    rows.add(Report.header("Period", "Reorder point", "Order up to", "Note"));
    for (int i = 0; i < plan.steps().size(); i++) {
      Levels levels = plan.steps().get(i);
      String note = Words.sentences(stepNote(levels), i == 0 ? note(plan, arguments) : "");
      rows.add(
          List.of(
              period(i, plan.steps().size()),
              Cell.of(levels.reorderPoint()),
              Cell.of(levels.orderUpTo()),
              Cell.of(note)));
    }
    return new Cell.Range(rows);
  }

  private static double cost(Arguments arguments) {
    Seasonal model = model(arguments);
    Horizon horizon = arguments.choice("horizon", HORIZONS);
    if (arguments.get("policy") instanceof Cell.Range range) {
      return model.cost(levels(range), horizon).annual();
    }
    SeasonalPolicy policy = namedPolicy(arguments);
    return arguments
        .solves()
        .get(
            Double.class,
            bytes(model),
            List.of(model, policy, horizon),
            () -> model.cost(policy, horizon).cost().annual());
  }

  private static Cell compare(Arguments arguments) {
    Horizon horizon = arguments.choice("horizon", HORIZONS);
    List<Seasonal.Result> results = model(arguments).compare(horizon);
    double base =
        results.stream()
            .filter(result -> result.policy() == SeasonalPolicy.ZSD_SSA)
            .findFirst()
            .orElseThrow()
            .cost()
            .annual();
    List<List<Cell>> rows = new ArrayList<>();
    rows.add(
        Report.header("Policy", "Annual cost", "Saving vs ZSD-SSA", "Tuned parameters", "Note"));
    for (Seasonal.Result result : results) {
      String tuned =
          result.parameters().entrySet().stream()
              .map(p -> p.getKey() + " " + Words.brief(Math.rint(p.getValue() * 1000) / 1000))
              .collect(Collectors.joining("; "));
      String caveat = "";
      if (result.lowerBound()) {
        caveat = "A lower bound: it needs the supplier's unseen phase.";
      } else if (result.policy() == SeasonalPolicy.OPTIMAL && horizon == Horizon.YEARS_2_3) {
        caveat = "Best in the long run; a rule tuned to these two years can undercut it here.";
      }
      String note =
          Words.sentences(
              caveat,
              Parameters.lotNote(result.cost().lot()),
              rows.size() == 1 ? arguments.notes() : "");
      double cost = result.cost().annual();
      rows.add(
          List.of(
              Cell.of(Words.label(result.policy())),
              Cell.of(cost),
              base > 0 ? Cell.percent(1 - cost / base) : Cell.BLANK,
              Cell.of(tuned),
              Cell.of(note)));
    }
    return new Cell.Range(rows);
  }

  private static Cell profile(Arguments arguments) {
    Seasonal model = model(arguments);
    int steps = steps(arguments);
    List<Seasonal.Snapshot> profile =
        arguments.get("policy") instanceof Cell.Range range
            ? model.profile(levels(range), steps)
            : model.profile(namedPolicy(arguments), steps);
    List<List<Cell>> rows = new ArrayList<>();
    rows.add(
        Report.header(
            "Period", "Expected stock", "Chance of being out", "Orders per year", "Note"));
    for (int i = 0; i < steps; i++) {
      Seasonal.Snapshot part = profile.get(i);
      String note =
          i == 0 ? Words.sentences(Parameters.lotNote(part.lot()), arguments.notes()) : "";
      rows.add(
          List.of(
              period(i, steps),
              Cell.of(part.stock()),
              Cell.percent(part.chanceOut()),
              Cell.of(part.orderRate()),
              Cell.of(note)));
    }
    return new Cell.Range(rows);
  }

  private static SeasonalPolicy namedPolicy(Arguments arguments) {
    if (arguments.isBlankOrZero("policy")) {
      throw Numbers.refusal(
          "policy",
          arguments.get("policy"),
          "a policy's name, such as optimal, or the range of a plan");
    }
    return arguments.choice("policy", POLICIES);
  }

  /** A plan with or without its header row, or its two columns of levels. */
  private static List<Levels> levels(Cell.Range range) {
    if (range.width() < 2 || range.width() > 4) {
      throw Numbers.refusal(
          "policy", range, "a plan, or two columns: reorder point and order up to");
    }
    List<Cell> top = range.rows().get(0);
    int labelled =
        IntStream.range(0, range.width() - 1)
            .filter(i -> Phrase.compact(top.get(i).text()).equals("reorderpoint"))
            .findFirst()
            .orElse(-1);
    boolean endsInNote =
        range.width() == 3
            && range.rows().stream()
                .noneMatch(row -> row.get(2) instanceof Cell.Numeric n && n.value() != 0);
    int first = labelled >= 0 ? labelled : range.width() == 2 || endsInNote ? 0 : 1;
    return range.rows().stream()
        .skip(labelled >= 0 ? 1 : 0)
        .map(
            row ->
                new Levels(
                    Numbers.require("a reorder point in policy", row.get(first), false),
                    Numbers.require("an order-up-to level in policy", row.get(first + 1), false)))
        .toList();
  }
}
