package org.stockade.replay;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.stockade.core.Words;
import org.stockade.replay.Findings.Comparison;
import org.stockade.replay.Findings.Outcome;

/** A replay's findings in a planner's words. */
final class Wording {
  /** Stocks this near each other are a draw. */
  private static final double DRAW = 0.02;

  /** A promise missed by more than this is pointed out. */
  private static final double SHORTFALL = 0.02;

  private static final int FEW_ITEMS = 30;

  /** The items that were left out, and those whose stock has no value. */
  record Counts(long unsold, long untelling, long unpriced) {}

  private Wording() {}

  static String verdict(List<Comparison> comparisons, boolean inMoney) {
    Comparison all = comparisons.get(0);
    Outcome ours = all.outcomes().get(0);
    List<String> sentences = new ArrayList<>();
    sentences.add(service(ours));
    all.outcomes().stream()
        .skip(1)
        .forEach(rival -> sentences.add(contest(ours, rival, "", inMoney)));
    for (Comparison some : comparisons.subList(1, comparisons.size())) {
      List<Outcome> outcomes = some.outcomes();
      String where = " on the " + Words.count(some.items(), "item") + " with one";
      sentences.add(contest(outcomes.get(0), outcomes.get(outcomes.size() - 1), where, inMoney));
    }
    if (all.items() < FEW_ITEMS) {
      sentences.add("With only " + Words.count(all.items(), "item") + ", much of this is luck.");
    }
    return String.join(" ", sentences);
  }

  private static String service(Outcome ours) {
    String met =
        "Our advice would have met " + Words.percent(ours.fillRate()) + " of demand from stock";
    if (ours.promisedFillRate().isEmpty()) {
      return met + ".";
    }
    double promised = ours.promisedFillRate().getAsDouble();
    return met
        + (ours.fillRate() < promised - SHORTFALL ? ", short of the " : ", against the ")
        + Words.percent(promised)
        + " that it promised.";
  }

  private static String contest(Outcome ours, Outcome rival, String where, boolean inMoney) {
    String name =
        switch (rival.method()) {
              case Findings.TEXTBOOK -> "the textbook formula";
              case Findings.PRESENT_POLICY -> "your present policy";
              default -> rival.method().toLowerCase(Locale.ROOT);
            }
            + where;
    String stock = inMoney ? "stock by value" : "stock";
    double own = ours.stockForSameFillRate().orElseThrow();
    if (rival.stockForSameFillRate().isEmpty()) {
      double most = rival.curve().get(rival.curve().size() - 1).stock();
      return most >= own
          ? "It beat " + name + ", which fell short of that fill rate even with more stock."
          : "It cannot be compared with "
              + name
              + ", which held far less stock and met less demand.";
    }
    double theirs = rival.stockForSameFillRate().getAsDouble();
    if (Math.abs(own - theirs) <= DRAW * Math.max(own, theirs)) {
      return "It drew with " + name + ": about the same " + stock + " for the same fill rate.";
    }
    return own < theirs
        ? "It beat " + name + ", needing " + less(own, theirs) + stock + " for the same fill rate."
        : "It lost to "
            + name
            + ", which needed "
            + less(theirs, own)
            + stock
            + " for the same fill rate.";
  }

  private static String less(double smaller, double larger) {
    return Math.round(100 * (1 - smaller / larger)) + "% less ";
  }

  static List<String> remarks(Schedule schedule, Counts counts, boolean byValue, boolean present) {
    List<String> remarks = new ArrayList<>();
    remarks.add(
        "The last "
            + (schedule.periods() - schedule.cut())
            + " of "
            + schedule.periods()
            + " periods were replayed day by day. The rules were set "
            + (schedule.plans() == 1 ? "once" : schedule.plans() + " times")
            + ", from the demand known by then.");
    remarks.add(
        "The fill rate is the share of demand met at once, by "
            + (byValue ? "value" : "units")
            + ". Stock for the same fill rate comes from raising or lowering all of a method's"
            + " reorder points until it matches ours.");
    remarks.add(
        "Each period's demand falls on random days, and lead times and outages are drawn at"
            + " random, alike for every method. Each starts with the stock that its own"
            + " rule asks for, and an item's first lead time is not counted.");
    if (present) {
      remarks.add(
          "The present policy is today's, held fixed. If it was set during these periods, it has"
              + " hindsight that the others lack.");
    }
    if (counts.unsold() > 0) {
      remarks.add(
          "Left out: "
              + Words.count(counts.unsold(), "item")
              + " with no earlier sale to plan from.");
    }
    if (counts.untelling() > 0) {
      remarks.add(
          "Left out: "
              + Words.count(counts.untelling(), "item")
              + " with a lead time or blank periods that take up most of the replay.");
    }
    if (counts.unpriced() > 0) {
      remarks.add(
          "Stock value leaves out "
              + Words.count(counts.unpriced(), "item")
              + " with no unit cost.");
    }
    return List.copyOf(remarks);
  }
}
