package org.stockade.replay;

import static org.stockade.replay.Findings.OUR_ADVICE;
import static org.stockade.replay.Findings.PRESENT_POLICY;
import static org.stockade.replay.Findings.TEXTBOOK;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.stockade.core.InputException;
import org.stockade.core.Parallel;
import org.stockade.core.Require;
import org.stockade.forecast.Panel;
import org.stockade.replay.Findings.Comparison;
import org.stockade.replay.Findings.Outcome;

/**
 * Sets up and runs a replay of our advice, the textbook formula and any present policies. The same
 * inputs always give the same findings.
 */
public final class HistoryReplay {
  private static final int MOST_PLANS = 12;
  private static final int LEAST_PLANS = 2;

  /** Items times plans. A longer list is planned less often, so that it takes no longer. */
  private static final int MOST_SOLVES = 60_000;

  /** Items are summed in slices of a fixed size, so that the threads do not affect the sums. */
  private static final int SLICE = 100;

  private final Panel panel;
  private final List<ReplayItem> items;
  private final Map<String, Adviser> advisers = new LinkedHashMap<>();
  private int mostPlans;
  private boolean byValue;

  private HistoryReplay(Panel panel, List<ReplayItem> items) {
    this.panel = panel;
    this.items = List.copyOf(items);
    advisers.put(OUR_ADVICE, Adviser.ITEM_BY_ITEM);
    mostPlans =
        Math.max(LEAST_PLANS, Math.min(MOST_PLANS, MOST_SOLVES / Math.max(1, items.size())));
  }

  /** The forecast learns from all the panel's rows, whether or not they are among the items. */
  public static HistoryReplay of(Panel panel, List<ReplayItem> items) {
    items.forEach(item -> Require.whole("row", item.row(), 0, panel.items() - 1));
    return new HistoryReplay(panel, items);
  }

  /**
   * How many of the panel's periods come before the cut.
   *
   * @throws InputException with a sentence for the planner, if the history is too short
   */
  public static int cutOf(Panel panel) {
    return Schedule.of(panel, LEAST_PLANS).cut();
  }

  /** Our advice comes from this adviser instead of from each item's own optimum. */
  public HistoryReplay advisedBy(Adviser adviser) {
    advisers.put(OUR_ADVICE, adviser);
    return this;
  }

  /** Adds a method to the comparison, under a name that reads well as a sentence's subject. */
  public HistoryReplay against(String method, Adviser adviser) {
    if (method.equals(TEXTBOOK) || method.equals(PRESENT_POLICY) || advisers.containsKey(method)) {
      throw new InputException(method + " is compared already; choose another name");
    }
    advisers.put(method, adviser);
    return this;
  }

  /** For a slow adviser. */
  public HistoryReplay planningAtMost(int times) {
    mostPlans = (int) Require.whole("the number of plans", times, 1, 1000);
    return this;
  }

  /** Fill rates weigh each unit by its cost. */
  public HistoryReplay weighingByValue() {
    byValue = true;
    return this;
  }

  /**
   * Runs the replay.
   *
   * @throws InputException with a sentence for the planner, if the history cannot be replayed
   */
  public Findings run() {
    Schedule schedule = Schedule.of(panel, mostPlans);
    List<ReplayItem> begun = items.stream().filter(item -> soldBefore(item, schedule)).toList();
    if (begun.isEmpty()) {
      throw new InputException(
          "No item sold before the last third of the history, so there is nothing to plan from;"
              + " export a longer history");
    }
    long priced = begun.stream().filter(item -> item.unitCost().orElse(0) > 0).count();
    boolean inMoney = 2 * priced > begun.size();
    if (byValue && !inMoney) {
      throw new InputException(
          "A fill rate by value needs unit costs; add them, or weigh by units");
    }
    Plans plans = new Plans(panel, schedule, begun, advisers);
    Sums all = new Sums();
    Sums withPresent = new Sums();
    for (List<Sums> slice :
        Parallel.map(
            IntStream.range(0, (begun.size() + SLICE - 1) / SLICE).boxed().toList(),
            slice -> live(begun, slice * SLICE, schedule, plans))) {
      all.add(slice.get(0));
      withPresent.add(slice.get(1));
    }
    if (!all.sawDemand()) {
      throw new InputException(
          all.items == 0
              ? "The last third of the history is too short to replay: it is mostly blank, or"
                  + " little longer than the lead times; export a longer history"
              : "Nothing sold in the days that a replay would count; export a longer history");
    }
    List<Comparison> comparisons = new ArrayList<>();
    if (withPresent.items < all.items) {
      comparisons.add(all.compare(inMoney));
    }
    if (withPresent.sawDemand()) {
      comparisons.add(withPresent.compare(inMoney));
    }
    Wording.Counts counts =
        new Wording.Counts(
            items.size() - begun.size(),
            begun.size() - all.items,
            inMoney ? begun.size() - priced : 0);
    return new Findings(
        schedule.cut(),
        schedule.plans(),
        inMoney,
        List.copyOf(comparisons),
        Wording.verdict(comparisons, inMoney),
        Wording.remarks(schedule, counts, byValue, withPresent.sawDemand()));
  }

  private boolean soldBefore(ReplayItem item, Schedule schedule) {
    return Arrays.stream(Plans.read(panel, item), 0, schedule.cut()).anyMatch(sold -> sold > 0);
  }

  /** The sums of one slice: over all its items, and over those with a present policy. */
  private List<Sums> live(List<ReplayItem> begun, int from, Schedule schedule, Plans plans) {
    Sums all = new Sums();
    Sums withPresent = new Sums();
    for (int i = from; i < Math.min(begun.size(), from + SLICE); i++) {
      ReplayItem item = begun.get(i);
      Shelf shelf = new Shelf(item, Plans.read(panel, item), schedule);
      if (!shelf.isTelling()) {
        continue;
      }
      double weight = byValue ? item.unitCost().orElse(0) : 1;
      Sums own = new Sums();
      own.items = 1;
      for (String method : advisers.keySet()) {
        own.curves.put(method, new Curve(shelf, plans.of(method, i), weight));
      }
      own.curves.put(TEXTBOOK, new Curve(shelf, plans.of(TEXTBOOK, i), weight));
      all.add(own);
      if (item.present().isPresent()) {
        own.curves.put(PRESENT_POLICY, new Curve(shelf, plans.of(PRESENT_POLICY, i), weight));
        withPresent.add(own);
      }
    }
    return List.of(all, withPresent);
  }

  /** Each method's curve, summed over the same items. */
  private static final class Sums {
    final Map<String, Curve> curves = new LinkedHashMap<>();
    int items;

    void add(Sums other) {
      items += other.items;
      other.curves.forEach(
          (method, curve) -> curves.computeIfAbsent(method, name -> new Curve()).add(curve));
    }

    boolean sawDemand() {
      return curves.values().stream().anyMatch(curve -> curve.unmoved().demanded > 0);
    }

    Comparison compare(boolean inMoney) {
      List<Outcome> outcomes = new ArrayList<>();
      curves.forEach(
          (method, curve) ->
              outcomes.add(
                  outcomes.isEmpty()
                      ? curve.leading(method, inMoney)
                      : curve.matching(method, outcomes.get(0).fillRate(), inMoney)));
      return new Comparison(items, List.copyOf(outcomes));
    }
  }
}
