package org.stockade.table.whole;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stockade.cell.Cell;
import org.stockade.cell.DateText;
import org.stockade.core.InputException;
import org.stockade.core.Parallel;
import org.stockade.core.Words;
import org.stockade.forecast.Panel;
import org.stockade.function.Arguments;
import org.stockade.model.reorder.ReorderItem;
import org.stockade.model.wholelist.ListItem;
import org.stockade.model.wholelist.WholeList;
import org.stockade.replay.Findings;
import org.stockade.replay.HistoryReplay;
import org.stockade.replay.ReplayItem;
import org.stockade.table.Listing;
import org.stockade.table.header.Field;
import org.stockade.table.items.Reading;
import org.stockade.table.records.DemandPanel;
import org.stockade.table.row.ListContext;

/**
 * "Would it have worked?": the list's methods replayed on the last part of its own history.
 *
 * @param verdict also says why, if there could be no replay
 */
public record ReplayOfList(Listing outcomes, Listing curve, Optional<String> verdict) {
  private static final List<String> HEADERS =
      List.of(
          "Method",
          "Items",
          "Fill rate promised",
          "Fill rate achieved",
          "Stock value",
          "Stock units",
          "Orders a year",
          "Cost a year",
          "Stock for the same fill rate",
          "Note");
  private static final List<String> CURVE_HEADERS = List.of("Method", "Stock value", "Fill rate");

  /** A goal is pursued afresh at each planning date, which is slow. */
  private static final int PLANS_UNDER_A_GOAL = 4;

  private static final double AS_GOOD_AS_FULL = 0.999;

  public static final ReplayOfList NONE = none(Optional.empty());

  private enum Wanted {
    NO,
    YES,
    FALSE,
    TRUE
  }

  /** {@code asOf} reads the same sheets as they stood on a day. */
  public static ReplayOfList of(
      Reading reading, ListContext list, Function<LocalDate, Reading> asOf) {
    Wanted wanted =
        Arguments.choice(
            Field.REPLAY.id, reading.settings().value(Field.REPLAY), List.of(Wanted.values()));
    if (wanted == Wanted.NO || wanted == Wanted.FALSE) {
      return NONE;
    }
    try {
      return run(reading, list, asOf);
    } catch (InputException e) {
      return none(Optional.of("There is no replay. " + e.getMessage() + "."));
    }
  }

  private static ReplayOfList run(
      Reading reading, ListContext list, Function<LocalDate, Reading> asOf) {
    List<ListedItem> withHistory =
        ListedItem.all(reading.ready(), list).stream()
            .filter(listed -> listed.history().isPresent())
            .toList();
    List<ListedItem> items =
        withHistory.stream()
            .collect(
                Collectors.groupingBy(
                    listed -> listed.history().orElseThrow().panel(),
                    LinkedHashMap::new,
                    Collectors.toList()))
            .values()
            .stream()
            .max(Comparator.comparingInt(List::size))
            .orElseThrow(
                () ->
                    new InputException(
                        "It needs items of the reorder model whose demand is a history; add a sheet"
                            + " or a file of past sales"));
    DemandPanel history = items.get(0).history().orElseThrow().panel();
    Panel panel = ListContext.asPanel(history);
    LocalDate cut = DateText.date(history.starts()[HistoryReplay.cutOf(panel)]);
    Reading then =
        history.hasYears() && (reading.history().hasSupply() || reading.history().hasLeadTimes())
            ? asOf.apply(cut.minusDays(1))
            : reading;
    ListContext listThen =
        then.equals(reading) ? list : new ListContext(then.settings(), then.history());
    List<ReplayItem> replayed =
        Parallel.map(items, listed -> asKnownThen(listed, reading, then, listThen)).stream()
            .flatMap(Optional::stream)
            .toList();

    HistoryReplay replay = HistoryReplay.of(panel, replayed);
    GoalSettings.of(reading.settings()).ifPresent(goal -> pursue(goal, replay));
    int lacking = withHistory.size() - replayed.size();
    return of(
        replay.run(),
        Stream.of(
                history.hasYears()
                    ? "The cut is on " + cut + "."
                    : "The history names no year, so any lead times and outages are from all the"
                        + " records.",
                then.equals(reading)
                    ? ""
                    : "Lead times and outages are those that the records showed before the cut.",
                lacking == 0
                    ? ""
                    : "Left out: "
                        + Words.count(lacking, "item")
                        + " that could not be planned from the records before the cut, or whose"
                        + " history has other periods.")
            .filter(remark -> !remark.isEmpty())
            .toList());
  }

  /**
   * The item with the supply that its records showed at the cut, so that no later order informs it.
   */
  private static Optional<ReplayItem> asKnownThen(
      ListedItem listed, Reading now, Reading then, ListContext listThen) {
    int place = now.tables().indexOf(listed.table());
    Optional<ReorderItem> terms =
        then.equals(now)
            ? Optional.of(listed.item())
            : then.tables().stream()
                .skip(place)
                .findFirst()
                .filter(table -> table.items.equals(listed.table().items))
                .flatMap(table -> table.reorderItem(table.row(listed.row(), listThen)));
    return terms.map(
        item ->
            new ReplayItem(
                listed.history().orElseThrow().index(),
                item,
                listed.price(),
                listed
                    .present()
                    .filter(policy -> policy.quantity().isPresent())
                    .flatMap(policy -> listed.presentRule(() -> 0))));
  }

  private static void pursue(GoalSettings goal, HistoryReplay replay) {
    replay
        .planningAtMost(PLANS_UNDER_A_GOAL)
        .advisedBy(
            items -> {
              boolean inUnits = items.stream().allMatch(item -> item.unitCost().orElse(0) == 0);
              return WholeList.of(
                      items.stream()
                          .map(
                              item ->
                                  new ListItem(
                                      item.terms(), inUnits ? 1 : item.unitCost().orElse(0)))
                          .toList(),
                      goal.weight())
                  .plan(goal.goal())
                  .policies();
            });
    if (goal.weight() == WholeList.Weight.VALUE) {
      replay.weighingByValue();
    }
  }

  private static ReplayOfList of(Findings findings, List<String> remarks) {
    List<List<Cell>> rows = new ArrayList<>();
    for (Findings.Comparison comparison : findings.comparisons()) {
      String note =
          comparison.equals(findings.comparisons().get(0))
              ? ""
              : "On the items that have a present policy.";
      for (Findings.Outcome outcome : comparison.outcomes()) {
        rows.add(
            List.of(
                Cell.of(outcome.method()),
                Cell.of(comparison.items()).asWhole(),
                outcome.promisedFillRate().stream()
                    .mapToObj(Cell::percent)
                    .findFirst()
                    .orElse(Cell.BLANK),
                Cell.percent(outcome.fillRate()),
                findings.inMoney() ? Cell.of(outcome.stockValue()).asWhole() : Cell.BLANK,
                Cell.of(outcome.stockUnits()).asWhole(),
                Cell.of(outcome.ordersPerYear()).asWhole(),
                outcome.annualCost() > 0 ? Cell.of(outcome.annualCost()).asWhole() : Cell.BLANK,
                Cell.of(outcome.stockForSameFillRate()).asWhole(),
                Cell.of(
                    Words.sentences(
                        note,
                        outcome.stockForSameFillRate().isEmpty()
                            ? "It never reaches " + Words.percent(comparison.sameFillRate()) + "."
                            : ""))));
      }
    }
    // The last comparison has every method.
    List<List<Cell>> points =
        findings.comparisons().get(findings.comparisons().size() - 1).outcomes().stream()
            .flatMap(
                outcome ->
                    telling(outcome.curve()).stream()
                        .map(
                            point ->
                                List.of(
                                    Cell.of(outcome.method()),
                                    Cell.of(point.stock()).asWhole(),
                                    Cell.percent(point.fillRate()))))
            .toList();
    return new ReplayOfList(
        Listing.of(
            HEADERS,
            rows,
            Stream.of(List.of(findings.verdict()), remarks, findings.remarks())
                .flatMap(List::stream)
                .toList()),
        Listing.of(
            CURVE_HEADERS,
            points,
            findings.inMoney()
                ? List.of()
                : List.of("Stock is counted in units, as most items have no unit cost.")),
        Optional.of(findings.verdict()));
  }

  /** Up to the first point that is as good as full, since the rest would only flatten the chart. */
  private static List<Findings.Point> telling(List<Findings.Point> curve) {
    long below = curve.stream().takeWhile(point -> point.fillRate() < AS_GOOD_AS_FULL).count();
    return curve.stream().limit(Math.max(2, below + 1)).toList();
  }

  private static ReplayOfList none(Optional<String> why) {
    return new ReplayOfList(
        Listing.of(HEADERS, List.of(), why.stream().toList()),
        Listing.of(CURVE_HEADERS, List.of(), List.of()),
        why);
  }
}
