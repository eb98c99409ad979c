package org.stockade.function;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.stockade.cell.Cell;
import org.stockade.cell.DateColumn;
import org.stockade.cell.Numbers;
import org.stockade.core.InputException;
import org.stockade.core.Words;
import org.stockade.history.DemandSummary;
import org.stockade.probability.Demands;

/** The STATS functions, which estimate the models' inputs from records. */
public final class HistoryFunctions {
  private static final DateColumn.Dialect DATES =
      new DateColumn.Dialect(false, Optional.empty(), "enter them as real dates, or as 2024-03-31");

  private HistoryFunctions() {}

  static List<SheetFunction> all() {
    return List.of(
        SheetFunction.named(
                "OUTAGE_STATS",
                "A report that turns the dates of past outages into uptime_days and outage_days,"
                    + " with counts and 90% intervals.")
            .takes(
                Parameter.of("starts", "A range of the dates on which outages began.").orRange(),
                Parameter.of(
                        "ends",
                        "A range of the dates on which they ended, in the same order. Blank if one"
                            + " is still running.")
                    .orRange(),
                Parameter.of(
                        "from",
                        "The date from which your records are complete. The first date seen if left"
                            + " out.")
                    .asOptional(),
                Parameter.of(
                        "to",
                        "The date up to which your records are complete. The last date seen if left"
                            + " out.")
                    .asOptional())
            .example(
                "{\"2024-03-01\";\"2024-03-08\";\"2025-02-01\";\"2025-12-01\"},"
                    + " {\"2024-03-11\";\"2024-03-21\";\"2025-02-11\";\"\"}, \"2024-01-01\","
                    + " \"2025-12-31\"")
            .report(arguments -> supply(SupplyLog.ofOutages(), arguments, "starts", "ends")),
        SheetFunction.named(
                "DELIVERY_STATS",
                "A report that turns due and receipt dates into uptime_days and outage_days,"
                    + " counting a supplier as down while any order is late.")
            .takes(
                Parameter.of("due", "A range of the dates on which orders were due.").orRange(),
                Parameter.of(
                        "received",
                        "A range of the dates on which they arrived, in the same order. Blank if"
                            + " one is still awaited.")
                    .orRange(),
                Parameter.of(
                        "grace_days",
                        "Days of lateness that do not count, such as 3. 0 if left out.")
                    .asOptional())
            .example(
                "{\"2025-01-10\";\"2025-03-10\";\"2025-06-10\";\"2025-09-10\"},"
                    + " {\"2025-01-10\";\"2025-03-24\";\"2025-06-09\";\"2025-09-30\"}")
            .report(
                arguments ->
                    supply(
                        SupplyLog.ofDeliveries(arguments.number("grace_days", 0)),
                        arguments,
                        "due",
                        "received")),
        SheetFunction.named(
                "DEMAND_STATS",
                "A report on past demand: its average, spread and share of zeros, and a"
                    + " distribution to paste into BASESTOCK.")
            .takes(
                Parameter.of(
                        "history",
                        "A range with the demand of each past period. A zero is a period without"
                            + " demand. Select filled cells only: desktop Excel sends a blank as"
                            + " 0.")
                    .orRange())
            .example("{0,3,0,0,7,1,0,2}")
            .report(
                arguments ->
                    demand(
                        DemandSummary.of(Numbers.all("history", arguments.get("history"), false)),
                        "")));
  }

  public static Report demand(DemandSummary summary, String note) {
    double mean = summary.mean();
    OptionalDouble margin = summary.margin();
    return new Report()
        .add("Mean", mean)
        .add("Standard deviation", summary.sd())
        .add("Share of zeros", Cell.percent(summary.shareOfZeros()))
        .add("Periods", summary.periods())
        .add("Mean low", margin.stream().map(m -> Math.max(0, mean - m)).findFirst())
        .add("Mean high", margin.stream().map(m -> mean + m).findFirst())
        .add("Suggested distribution", Cell.of(suggestion(summary)))
        .note(summary.periods() < 12 ? "Under 12 periods, so the estimates are rough." : "", note);
  }

  /** The family that BASESTOCK takes for this mean and spread. */
  private static String suggestion(DemandSummary summary) {
    String mean = Words.brief(summary.mean());
    double sd = summary.sd().orElse(Double.NaN);
    if (summary.mean() == 0 || sd == 0) {
      return "constant(" + mean + ")";
    }
    // Within half a percent of Poisson, the printed digits could not tell the families apart.
    if (Double.isNaN(sd) || Math.abs(sd * sd / summary.mean() - 1) < 0.005) {
      return "poisson(" + mean + ")";
    }
    if (sd * sd > summary.mean()) {
      return "negbin(" + mean + ", " + Words.brief(sd) + ")";
    }
    return Demands.gamma(summary.mean(), sd).roundingMovedMean()
        ? "poisson(" + mean + ")"
        : "gamma(" + mean + ", " + Words.brief(sd) + ")";
  }

  private static Report supply(SupplyLog log, Arguments arguments, String opening, String closing) {
    List<Cell> openings = cells(arguments.get(opening));
    List<Cell> closings = cells(arguments.get(closing));
    if (openings.size() != closings.size()) {
      throw new InputException(
          closing
              + " has "
              + Words.count(closings.size(), "cell")
              + " and "
              + opening
              + " has "
              + openings.size()
              + "; they must be the same size");
    }
    DateColumn starts = new DateColumn(opening, openings.size(), openings::get, DATES);
    DateColumn ends = new DateColumn(closing, closings.size(), closings::get, DATES);
    Rejects rejects = new Rejects();
    for (int i = 0; i < openings.size(); i++) {
      try {
        if (starts.at(i).isPresent() || ends.at(i).isPresent()) {
          log.add(starts.at(i), ends.at(i));
        }
      } catch (InputException e) {
        rejects.add(i + 1, e.getMessage());
      }
    }
    double from = date(arguments, "from").orElse(log.firstDate());
    double to = date(arguments, "to").orElse(Math.max(log.firstDate(), log.lastDate()));
    if (Double.isInfinite(from) || Double.isInfinite(to)) {
      throw new InputException(
          Words.sentences(
              opening + " holds no usable date; it must be a range of dates.", rejects.note()));
    }
    return log.report(from, to, rejects.note());
  }

  private static OptionalDouble date(Arguments arguments, String name) {
    return new DateColumn(name, 1, i -> arguments.get(name), DATES).at(0);
  }

  private static List<Cell> cells(Cell cell) {
    return cell instanceof Cell.Range range ? range.cells() : List.of(cell);
  }
}
