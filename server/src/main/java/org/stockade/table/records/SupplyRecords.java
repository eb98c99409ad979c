package org.stockade.table.records;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.stockade.cell.Cell;
import org.stockade.cell.DateColumn;
import org.stockade.cell.DateText;
import org.stockade.cell.Numbers;
import org.stockade.core.InputException;
import org.stockade.core.Require;
import org.stockade.core.Words;
import org.stockade.function.Rejects;
import org.stockade.function.Report;
import org.stockade.function.SupplyLog;
import org.stockade.history.Availability;
import org.stockade.table.column.BlockInputs;
import org.stockade.table.column.Settings;
import org.stockade.table.header.Field;
import org.stockade.table.header.Questions;
import org.stockade.table.header.Unanswered;
import org.stockade.table.layout.Block;

/** Outages or deliveries by supplier or SKU, and the estimates that they give. */
public final class SupplyRecords {
  /** With fewer outages than this, a supplier borrows the figure of all suppliers together. */
  static final int FEW = 3;

  private static final String EVERYONE = "All records";

  /** Mean days up and down, and where they come from: outage records or late deliveries. */
  public record Estimate(
      double uptimeDays,
      double outageDays,
      boolean hasRecords,
      boolean fromDeliveries,
      String note) {}

  private final Field.Scope kind;
  private final Settings settings;
  private final NameIndex<SupplyLog> logs = new NameIndex<>();
  private final Map<SupplyLog, Availability> seen = new HashMap<>();
  private Optional<Field> key = Optional.empty();
  private double first = Double.POSITIVE_INFINITY;
  private double last = Double.NEGATIVE_INFINITY;
  private Availability pooled = Availability.pooled(List.of());

  SupplyRecords(Field.Scope kind, Settings settings) {
    this.kind = kind;
    this.settings = settings;
  }

  static List<Field> dateFields(Field.Scope kind) {
    return kind == Field.Scope.OUTAGES
        ? List.of(Field.START, Field.END)
        : List.of(Field.DUE, Field.RECEIVED);
  }

  /** The field that names whose records they are: as set, as mapped, as the items allow. */
  static Optional<Field> keyOf(BlockInputs inputs, Predicate<Field> itemsHave) {
    Optional<Field> told = inputs.settings.groupBy();
    if (told.isPresent() && inputs.column(told.get()).isEmpty()) {
      throw new Unanswered(
          Questions.noColumn(
              told.get(), "group_by is " + told.get().id + ", but no column gives it"));
    }
    List<Field> present =
        Stream.of(Field.SUPPLIER, Field.SKU)
            .filter(field -> inputs.column(field).isPresent())
            .toList();
    List<Field> joinable = present.stream().filter(itemsHave).toList();
    List<Field> choices = joinable.isEmpty() ? present : joinable;
    return told.or(
            () ->
                choices.stream()
                    .filter(field -> inputs.column(field).orElseThrow().meaning.mapped())
                    .findFirst())
        .or(() -> choices.stream().findFirst());
  }

  /** Reads a block's rows, and returns how many were used. */
  int read(BlockInputs inputs, Optional<Field> keyField, Rejects rejects) {
    if (!logs.entries().isEmpty() && !key.equals(keyField)) {
      throw new InputException(
          "Its records are grouped differently from those before it; give every such table the same"
              + " supplier or sku column");
    }
    key = keyField;
    Block block = inputs.block;
    DateColumn opening = History.dates(inputs, dateFields(kind).get(0));
    DateColumn closing = History.dates(inputs, dateFields(kind).get(1));
    double grace =
        settings.value(Field.GRACE).isBlank()
            ? 0
            : Require.notNegative(
                Field.GRACE.id, Numbers.require(Field.GRACE.id, settings.value(Field.GRACE), true));
    int used = 0;
    for (int row = block.firstRow(); row <= block.lastRow(); row++) {
      if (!History.isRecord(inputs, row)) {
        continue;
      }
      try {
        String name = keyField.isPresent() ? History.name(inputs, keyField.get(), row) : EVERYONE;
        SupplyLog log =
            logs.getOrAdd(
                name,
                () ->
                    kind == Field.Scope.OUTAGES
                        ? SupplyLog.ofOutages()
                        : SupplyLog.ofDeliveries(grace));
        log.add(opening.at(row - block.firstRow()), closing.at(row - block.firstRow()));
        first = Math.min(first, log.firstDate());
        last = Math.max(last, log.lastDate());
        used++;
      } catch (InputException e) {
        rejects.add(row + 1, e.getMessage());
      }
    }
    return used;
  }

  /** Call once, after every block has been read. */
  void estimate(Consumer<String> warnings) {
    if (kind == Field.Scope.OUTAGES
        && first <= last
        && (settings.date(Field.FROM).isEmpty() || settings.date(Field.TO).isEmpty())) {
      warnings.accept(
          "The outage records are taken to be complete from "
              + DateText.date(settings.date(Field.FROM).orElse(first))
              + " to "
              + DateText.date(settings.date(Field.TO).orElse(last))
              + ". If they cover another time, the uptimes are wrong; give it with --set from=DATE"
              + " and --set to=DATE.");
    }
    usable()
        .forEach(
            entry ->
                seen.put(
                    entry.getValue(),
                    entry.getValue().availability(from(entry.getValue()), to(entry.getValue()))));
    pooled =
        Availability.pooled(
            usable().map(entry -> requireNonNull(seen.get(entry.getValue()))).toList());
  }

  double lastDate() {
    return last;
  }

  Optional<Field> key() {
    return key;
  }

  Optional<Estimate> forName(String name) {
    return estimateFrom(logs.find(key.isPresent() ? name : EVERYONE).map(seen::get));
  }

  /** A header, a row for each supplier, and a row for all of them together. */
  List<List<Cell>> rows() {
    List<List<Cell>> rows = new ArrayList<>();
    List<String> labels = new ArrayList<>();
    for (Map.Entry<String, SupplyLog> entry : usable().toList()) {
      SupplyLog log = entry.getValue();
      Optional<Estimate> used = estimateFrom(Optional.ofNullable(seen.get(log)));
      Report report = log.report(from(log), to(log), used.map(Estimate::note).orElse(""));
      if (labels.isEmpty()) {
        labels.addAll(report.labels());
        labels.addAll(2, List.of("Uptime days used", "Outage days used"));
        rows.add(History.header(labels));
      }
      used.ifPresent(
          estimate ->
              report
                  .add("Uptime days used", estimate.uptimeDays())
                  .add("Outage days used", estimate.outageDays()));
      rows.add(History.row(entry.getKey(), Words.label(kind), labels, report));
    }
    if (rows.size() > 2) {
      rows.add(
          History.row(
              "(pooled)",
              Words.label(kind),
              labels,
              SupplyLog.estimates(pooled).note("All days and counts above, together.")));
    }
    return rows;
  }

  private Optional<Estimate> estimateFrom(Optional<Availability> own) {
    int count = own.map(a -> Math.min(a.up().endings(), a.down().endings())).orElse(0);
    Availability source = count >= FEW ? own.orElseThrow() : pooled;
    double uptime = source.up().mean().orElse(0);
    double outage = source.down().mean().orElse(0);
    String records = Words.label(kind);
    String note;
    if (count >= FEW) {
      note = "Estimated from " + Words.count(count, "outage") + " in the " + records + " records.";
    } else if (own.isPresent() && seen.size() == 1) {
      note = "Estimated from under " + FEW + " whole outages, so rough.";
    } else {
      note =
          (own.isEmpty()
                  ? "No " + records + " records under this name"
                  : "Under " + FEW + " whole outages on record")
              + ", so it borrows the pooled figure.";
    }
    return uptime > 0 && outage > 0
        ? Optional.of(
            new Estimate(uptime, outage, own.isPresent(), kind == Field.Scope.DELIVERIES, note))
        : Optional.empty();
  }

  private Stream<Map.Entry<String, SupplyLog>> usable() {
    return logs.entries().stream().filter(entry -> entry.getValue().records() > 0);
  }

  /**
   * A log of outages watches everyone throughout; deliveries show a supplier only while it is used.
   */
  private double from(SupplyLog log) {
    OptionalDouble told = settings.date(Field.FROM);
    return kind == Field.Scope.OUTAGES
        ? told.orElse(first)
        : Math.min(to(log), Math.max(log.firstDate(), told.orElse(0)));
  }

  private double to(SupplyLog log) {
    OptionalDouble told = settings.date(Field.TO);
    return kind == Field.Scope.OUTAGES
        ? told.orElse(last)
        : Math.min(
            told.orElse(Double.POSITIVE_INFINITY),
            log.awaitsDelivery() ? told.orElse(Math.max(first, last)) : log.lastDate());
  }
}
