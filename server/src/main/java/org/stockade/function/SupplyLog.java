package org.stockade.function;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.stockade.cell.Cell;
import org.stockade.cell.DateText;
import org.stockade.core.InputException;
import org.stockade.core.Require;
import org.stockade.core.Words;
import org.stockade.history.Availability;
import org.stockade.history.Outage;
import org.stockade.history.Spells;

/** One supplier's outages or deliveries, as they are read, and the report that they give. */
public final class SupplyLog {
  private final boolean deliveries;
  private final double graceDays;
  private final List<Outage> outages = new ArrayList<>();
  private final List<Double> stillDue = new ArrayList<>();
  private double first = Double.POSITIVE_INFINITY;
  private double last = Double.NEGATIVE_INFINITY;
  private int records;
  private int onTime;

  private SupplyLog(boolean deliveries, double graceDays) {
    this.deliveries = deliveries;
    this.graceDays = Require.notNegative("grace_days", graceDays);
  }

  public static SupplyLog ofOutages() {
    return new SupplyLog(false, 0);
  }

  public static SupplyLog ofDeliveries(double graceDays) {
    return new SupplyLog(true, graceDays);
  }

  /** Adds a start and an end, or a due date and a receipt. Refuses a record that makes no sense. */
  public void add(OptionalDouble opening, OptionalDouble closing) {
    if (opening.isEmpty()) {
      throw new InputException(deliveries ? "it has no due date" : "it has no start date");
    }
    double start = opening.getAsDouble();
    double end = closing.orElse(Double.POSITIVE_INFINITY);
    if (deliveries) {
      Optional<Outage> late = Outage.ofDelivery(start, end, graceDays);
      late.ifPresent(outages::add);
      onTime += late.isEmpty() ? 1 : 0;
      if (closing.isEmpty()) {
        stillDue.add(start + graceDays);
      }
    } else if (end < start) {
      throw new InputException(
          "it ends on " + DateText.date(end) + ", before its start on " + DateText.date(start));
    } else {
      outages.add(new Outage(start, end));
    }
    records++;
    first = Math.min(first, Math.min(start, end));
    // The due date of an awaited order may lie in the future, of which nothing has been seen.
    if (!deliveries || closing.isPresent()) {
      last = Math.max(last, Math.max(start, closing.orElse(start)));
    }
  }

  public int records() {
    return records;
  }

  /** Whether the supplier was down at some time from one day to another. */
  public boolean wasDown(double from, double to) {
    return outages.stream().anyMatch(outage -> outage.start() <= to && outage.end() > from);
  }

  public boolean awaitsDelivery() {
    return !stillDue.isEmpty();
  }

  public double firstDate() {
    return first;
  }

  public double lastDate() {
    return last;
  }

  public Availability availability(double from, double to) {
    if (from > to) {
      throw new InputException(
          "from is "
              + DateText.date(from)
              + ", after to, which is "
              + DateText.date(to)
              + "; it must come first");
    }
    // An order that is not yet late says nothing about the supplier.
    return Availability.of(
        outages.stream().filter(outage -> !deliveries || outage.start() < to).toList(), from, to);
  }

  public Report report(double from, double to, String note) {
    Availability seen = availability(from, to);
    Report report =
        estimates(seen)
            .add("Records", records)
            .add("From", new Cell.Numeric(from, Cell.Format.DATE))
            .add("To", new Cell.Numeric(to, Cell.Format.DATE));
    long outside =
        deliveries
            ? 0
            : outages.stream().filter(outage -> outage.end() < from || outage.start() > to).count();
    long notYetLate = stillDue.stream().filter(late -> late >= to).count();
    if (deliveries) {
      long judged = records - notYetLate;
      report.add("Share on time", judged > 0 ? Cell.percent((double) onTime / judged) : Cell.BLANK);
    }
    return report.note(
        seen.up().endings() == 0
            ? "No outage began in the window, so the uptime cannot be estimated."
            : "",
        seen.down().endings() == 0
            ? "No outage ended in the window, so its length cannot be estimated."
            : "",
        outside > 0
            ? "Outside the window, and not counted: " + Words.count(outside, "outage") + "."
            : "",
        notYetLate > 0
            ? "Not counted: "
                + Words.count(notYetLate, "awaited order")
                + " not yet late on "
                + DateText.date(to)
                + "."
            : "",
        note);
  }

  public static Report estimates(Availability seen) {
    return new Report()
        .add("Uptime days", seen.up().mean())
        .add("Outage days", seen.down().mean())
        .add("Uptime sd", seen.up().sd())
        .add("Outage sd", seen.down().sd())
        .add("Outages begun", seen.up().endings())
        .add("Outages ended", seen.down().endings())
        .add("Days up", seen.up().days())
        .add("Days down", seen.down().days())
        .add("Uptime low", seen.up().low())
        .add("Uptime high", seen.up().high())
        .add("Outage low", seen.down().low())
        .add("Outage high", seen.down().high())
        .add("Uptime text", durationText(seen.up()))
        .add("Outage text", durationText(seen.down()));
  }

  private static Cell durationText(Spells spells) {
    double mean = spells.mean().orElse(0);
    double sd = spells.sd().orElse(0);
    if (mean == 0) {
      return Cell.BLANK;
    }
    return Cell.of(
        sd > 0
            ? "fit(" + Words.brief(mean) + ", " + Words.brief(sd) + ")"
            : "exponential(" + Words.brief(mean) + ")");
  }
}
