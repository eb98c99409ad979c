package org.stockade.history;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.stockade.core.Require;

/** A supplier's uptimes and outages within a window. See docs/history.md. */
public record Availability(Spells up, Spells down) {
  /** Merges outages that overlap or touch. One that is running at {@code from} has not begun. */
  public static Availability of(List<Outage> outages, double from, double to) {
    Require.check(to >= from, "to", to, "on or after from");
    double daysDown = 0;
    int begun = 0;
    int ended = 0;
    List<Double> wholeOutages = new ArrayList<>();
    List<Double> wholeUptimes = new ArrayList<>();
    double lastEnd = Double.NaN;
    for (Outage outage : merged(outages)) {
      if (outage.start() > to || outage.end() <= from) {
        continue;
      }
      daysDown += Math.min(to, outage.end()) - Math.max(from, outage.start());
      begun += outage.start() > from ? 1 : 0;
      ended += outage.end() <= to ? 1 : 0;
      if (outage.start() >= from && outage.end() <= to) {
        wholeOutages.add(outage.end() - outage.start());
      }
      if (!Double.isNaN(lastEnd)) {
        wholeUptimes.add(outage.start() - lastEnd);
      }
      lastEnd = outage.end();
    }
    return new Availability(
        new Spells(to - from - daysDown, begun, wholeUptimes),
        new Spells(daysDown, ended, wholeOutages));
  }

  /** All the suppliers' days and counts together. */
  public static Availability pooled(List<Availability> suppliers) {
    return new Availability(
        Spells.pooled(suppliers.stream().map(Availability::up).toList()),
        Spells.pooled(suppliers.stream().map(Availability::down).toList()));
  }

  private static List<Outage> merged(List<Outage> outages) {
    List<Outage> merged = new ArrayList<>();
    for (Outage next :
        outages.stream().sorted(Comparator.comparingDouble(Outage::start)).toList()) {
      int last = merged.size() - 1;
      if (last >= 0 && next.start() <= merged.get(last).end()) {
        merged.set(
            last,
            new Outage(merged.get(last).start(), Math.max(merged.get(last).end(), next.end())));
      } else {
        merged.add(next);
      }
    }
    return merged;
  }
}
