package org.stockade.function;

import static org.stockade.function.Parameters.DEMAND;
import static org.stockade.function.Parameters.DEMAND_SD;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import org.stockade.cell.Cell;
import org.stockade.cell.Distributions;
import org.stockade.core.InputException;
import org.stockade.core.Words;
import org.stockade.model.periodic.LeadTimeDemand;
import org.stockade.probability.TotalDemand;
import org.stockade.probability.TotalTable;

/** The LTD functions: demand during a random lead time. */
public final class LeadTimeFunctions {
  private static final List<LeadTimeDemand.Method> METHODS =
      List.of(LeadTimeDemand.Method.values());
  private static final int TABLE_ROWS = 30_000;
  private static final String UNMATCHED = "cannot match the moments of this lead-time demand";
  private static final Parameter LEAD_TIME =
      Parameter.of(
              "lead_time",
              "Whole periods from order to delivery: a number such as 3, a range of past lead"
                  + " times, or text such as \"pmf(2:0.8, 6:0.2)\" (2 periods 80% of the time, else"
                  + " 6).")
          .orRange();
  private static final Parameter PROBABILITY =
      Parameter.of(
          "probability",
          "The chance with which the level must cover demand until the delivery, above 0 and below"
              + " 1. Such as 0.95.");

  private LeadTimeFunctions() {}

  static List<SheetFunction> all() {
    return List.of(
        SheetFunction.named(
                "LTD_QUANTILE",
                "The stock that covers demand until a delivery arrives, when the lead time varies.")
            .takes(DEMAND, LEAD_TIME, PROBABILITY, DEMAND_SD)
            .takes(
                Parameter.choice(
                    "method",
                    "\"exact\" if left out. The approximations are \"normal\", \"gamma\","
                        + " \"poisson-geo\", \"uniform-geo\", \"normal-geo\", \"gamma-geo\","
                        + " \"bootstrap\" and \"convex\".",
                    METHODS),
                Parameters.SEED)
            .example("20, \"pmf(2:0.8, 6:0.2)\", 0.95")
            .number(arguments -> level(model(arguments), arguments)),
        SheetFunction.named(
                "LTD_TABLE",
                "A table of the chance of each total demand during the lead time, ready to chart.")
            .takes(DEMAND, LEAD_TIME, DEMAND_SD)
            .is(SheetFunction.Trait.SPILLS)
            .example("\"lumpy(10, 0.3)\", 3")
            .returns(arguments -> table(model(arguments))),
        SheetFunction.named(
                "LTD_COMPARE",
                "A table of the level that each approximation gives, with the service that it truly"
                    + " reaches and its extra cost.")
            .takes(DEMAND, LEAD_TIME, PROBABILITY, DEMAND_SD)
            .is(SheetFunction.Trait.SPILLS)
            .example("20, \"pmf(2:0.8, 6:0.2)\", 0.95")
            .returns(LeadTimeFunctions::compare));
  }

  /** The level with its true service, for a row of a table. */
  public static Report report(Arguments arguments) {
    return report(
        model(arguments),
        arguments.number("probability"),
        arguments.choice("method", METHODS),
        arguments.seed(),
        arguments.notes());
  }

  public static Report report(
      LeadTimeDemand model,
      double probability,
      LeadTimeDemand.Method method,
      long seed,
      String notes) {
    double level = level(model, probability, method, seed);
    LeadTimeDemand.Verdict verdict = model.judge(probability).apply(level);
    return new Report()
        .add("Base stock", level)
        .add("Service level", Cell.percent(verdict.service()))
        .note(notes, Parameters.lotNote(verdict.lot()));
  }

  private static LeadTimeDemand model(Arguments arguments) {
    return new LeadTimeDemand(
        arguments.demand(), Distributions.leadTime(arguments.get("lead_time")));
  }

  private static double level(LeadTimeDemand model, Arguments arguments) {
    LeadTimeDemand.Method method = arguments.choice("method", METHODS);
    return level(model, arguments.number("probability"), method, arguments.seed());
  }

  private static double level(
      LeadTimeDemand model, double probability, LeadTimeDemand.Method method, long seed) {
    return model
        .level(probability, method, seed)
        .orElseThrow(
            () ->
                new InputException(
                    "method " + Words.label(method) + " " + UNMATCHED + "; use exact"));
  }

  private static Cell table(LeadTimeDemand model) {
    TotalTable table = model.total().tableCovering(1, TABLE_ROWS);
    long lot = table.period().coarseLot();
    List<List<Cell>> rows = new ArrayList<>();
    rows.add(
        Report.header(
            lot > 1 ? "Units (in lots of " + lot + ")" : "Units", "Probability", "Cumulative"));
    double last = table.fractile(1);
    double below = 0;
    for (double units = table.start(); units <= last; units += table.step()) {
      double upTo = table.atMost(units);
      // The negligible totals at the low end are folded into the first row.
      if (upTo >= TotalDemand.TIE) {
        rows.add(List.of(Cell.of(units), Cell.of(upTo - below), Cell.of(upTo)));
        below = upTo;
      }
    }
    return new Cell.Range(rows);
  }

  private static Cell compare(Arguments arguments) {
    LeadTimeDemand model = model(arguments);
    double probability = arguments.number("probability");
    DoubleFunction<LeadTimeDemand.Verdict> judge = model.judge(probability);
    List<List<Cell>> rows = new ArrayList<>();
    rows.add(Report.header("Method", "Level", "Service level", "Extra cost", "Note"));
    for (LeadTimeDemand.Method method : METHODS) {
      Cell name = Cell.of(Words.label(method));
      OptionalDouble level = model.level(probability, method, 0);
      if (level.isEmpty()) {
        rows.add(
            List.of(
                name,
                Cell.BLANK,
                Cell.BLANK,
                Cell.BLANK,
                Cell.of("This method " + UNMATCHED + ".")));
        continue;
      }
      LeadTimeDemand.Verdict verdict = judge.apply(level.getAsDouble());
      String note =
          method == LeadTimeDemand.Method.EXACT
              ? Words.sentences(arguments.notes(), Parameters.lotNote(verdict.lot()))
              : "";
      rows.add(
          List.of(
              name,
              Cell.of(level),
              Cell.percent(verdict.service()),
              Cell.of(verdict.extraCost()),
              Cell.of(note)));
    }
    return new Cell.Range(rows);
  }
}
