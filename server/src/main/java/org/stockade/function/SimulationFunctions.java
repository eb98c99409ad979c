package org.stockade.function;

import static org.stockade.function.SheetFunction.Trait.SLOW;

import java.util.ArrayList;
import java.util.List;
import org.stockade.cell.Cell;
import org.stockade.core.Words;
import org.stockade.model.continuous.Item;
import org.stockade.model.continuous.Policy;
import org.stockade.simulation.ContinuousSimulation;
import org.stockade.simulation.PeriodicSimulation;
import org.stockade.simulation.Replay;

/** The SIMULATE functions, and the stock paths that the pages draw. */
public final class SimulationFunctions {
  private static final int PATH_CORNERS = 2000;
  private static final int PATH_PERIODS = 100;

  private SimulationFunctions() {}

  static List<SheetFunction> all() {
    return List.of(
        SheetFunction.named(
                "EOQD_SIMULATE",
                "A report from replaying an order quantity and reorder point through many random"
                    + " years: the average cost, and how bad a bad year is.")
            .takes(Parameters.QUANTITY, Parameters.REORDER_POINT)
            .takes(Parameters.ITEM)
            .takes(
                Parameter.of(
                        "years", "How many years to replay, from 2 to 1000000. 10000 if left out.")
                    .asOptional(),
                Parameters.SEED,
                Parameters.LEAD_TIME_DAYS)
            .is(SLOW)
            .example("748, 192, " + Parameters.ITEM_EXAMPLE)
            .report(SimulationFunctions::continuous),
        SheetFunction.named(
                "BASESTOCK_SIMULATE",
                "A report from replaying a base-stock level through many random periods: the"
                    + " average cost, and how bad a bad period is.")
            .takes(
                Parameters.LEVEL,
                Parameters.DEMAND,
                Parameters.HOLDING_PER_PERIOD,
                Parameters.BACKORDER_COST)
            .takes(Parameters.SUPPLY)
            .takes(
                Parameter.of(
                        "periods",
                        "How many periods to replay, from 2 to 2000000. 100000 if left out.")
                    .asOptional(),
                Parameters.SEED)
            .is(SLOW)
            .example("42, 20, 1, 20, 0.9")
            .report(SimulationFunctions::periodic));
  }

  /** Rows of time, stock, and 1 while the supplier is down, for a call of a SIMULATE function. */
  public static Cell path(Arguments arguments) {
    List<List<Cell>> rows = new ArrayList<>();
    if (arguments.get("level").isBlank()) {
      Item item = arguments.item();
      Policy policy = ReorderFunctions.givenPolicy(arguments, item);
      double days = 365.0 * arguments.whole("years", 3, 1, 1000);
      for (ContinuousSimulation.Moment moment :
          ContinuousSimulation.path(
              item,
              policy,
              arguments.number("lead_time_days", 0),
              days,
              PATH_CORNERS,
              arguments.seed())) {
        rows.add(
            List.of(
                Cell.of(moment.day()), Cell.of(moment.stock()), Cell.of(moment.down() ? 1 : 0)));
      }
    } else {
      PeriodicSimulation simulation = periodicSimulation(arguments);
      for (int period = 1; period <= PATH_PERIODS; period++) {
        PeriodicSimulation.Close close = simulation.next();
        rows.add(List.of(Cell.of(period), Cell.of(close.stock()), Cell.of(close.failed() ? 1 : 0)));
      }
    }
    return new Cell.Range(rows);
  }

  public static Report continuous(Arguments arguments) {
    Item item = arguments.item();
    Policy policy = ReorderFunctions.givenPolicy(arguments, item);
    int years = arguments.whole("years", 10_000, 2, ContinuousSimulation.MOST_YEARS);
    Replay replay =
        ContinuousSimulation.run(
            item, policy, arguments.number("lead_time_days", 0), years, arguments.seed());
    double failures = years * item.supply().failureRate() * (1 - item.supply().downShare());
    return report(
        replay,
        "year",
        "days",
        years,
        Words.sentences(fewOutages(failures, "years"), arguments.notes()));
  }

  public static Report periodic(Arguments arguments) {
    int periods = arguments.whole("periods", 100_000, 2, PeriodicSimulation.MOST_PERIODS);
    Replay replay = periodicSimulation(arguments).run(BaseStockFunctions.costs(arguments), periods);
    double failure = 1 - arguments.number("reliability");
    double recovery = arguments.number("recovery", 1 - failure);
    return report(
        replay,
        "period",
        "periods",
        periods,
        Words.sentences(
            fewOutages(periods * failure * recovery / (failure + recovery), "periods"),
            arguments.notes()));
  }

  private static PeriodicSimulation periodicSimulation(Arguments arguments) {
    return new PeriodicSimulation(
        BaseStockFunctions.model(arguments), arguments.number("level"), arguments.seed());
  }

  private static String fewOutages(double expected, String argument) {
    return expected > 0 && expected < 200
        ? "So short a run holds few outages, and the standard error may be too small; raise "
            + argument
            + "."
        : "";
  }

  private static Report report(
      Replay replay, String unit, String stockoutUnit, int length, String note) {
    return new Report()
        .add("Mean cost", replay.meanCost())
        .add("Standard error", replay.standardError())
        .add("Fill rate", Cell.percent(replay.fillRate()))
        .add("Bad " + unit + " cost", replay.badCost())
        .add("Worst " + unit + " cost", replay.worstCost())
        .add("Longest stockout " + stockoutUnit, replay.longestStockout())
        .add("Share of " + unit + "s short", Cell.percent(replay.shareShort()))
        .note(
            "Over "
                + length
                + " "
                + unit
                + "s. One "
                + unit
                + " in twenty costs more than the bad "
                + unit
                + ".",
            note);
  }
}
