package org.stockade.table.records;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.stockade.cell.Cell;
import org.stockade.cell.NumberText;
import org.stockade.table.column.BlockInputs;
import org.stockade.table.column.ValueReader;
import org.stockade.table.header.Field;

/**
 * Where each of one item's inputs comes from: its cell first, then its own records, then a setting,
 * then the pooled records.
 */
public final class RowSources {
  public final int row;
  private final BlockInputs inputs;
  private final History history;
  private final Set<Field> defaultsUsed = EnumSet.noneOf(Field.class);
  private final long present;
  private final Optional<DemandRecords.Series> demandHistory;
  private final Optional<SupplyRecords.Estimate> supplyEstimate;
  private long given;

  public RowSources(BlockInputs inputs, History history, int row) {
    this.inputs = inputs;
    this.history = history;
    this.row = row;
    present = inputs.present(row);
    given = present | inputs.defaulted();
    boolean typedDemand = inCell(Field.DEMAND) || inCell(Field.PERIOD_DEMAND);
    demandHistory =
        typedDemand || history.demand.isEmpty()
            ? Optional.empty()
            : history.demand.forName(text(Field.SKU));
    supplyEstimate = history.hasSupply() ? history.supplyOf(this::text) : Optional.empty();
    given |= demandHistory.isPresent() ? Field.DEMAND.bit() : 0;
    boolean supplyKnown =
        supplyEstimate.isPresent() || (!(has(Field.UPTIME) && has(Field.OUTAGE)) && neverFails());
    given |= supplyKnown ? Field.UPTIME.bit() | Field.OUTAGE.bit() : 0;
  }

  /** The fields that a cell, a setting or the history gives, as {@link Field#bit}s. */
  public long given() {
    return given;
  }

  public boolean has(Field field) {
    return (given & field.bit()) != 0;
  }

  public boolean inCell(Field field) {
    return (present & field.bit()) != 0;
  }

  public boolean hasSetting(Field field) {
    return inputs.fallback(field).isPresent();
  }

  /** The settings whose values have been read. */
  public Set<Field> defaultsUsed() {
    return defaultsUsed;
  }

  public String text(Field field) {
    Optional<ValueReader> source = has(field) ? source(field) : Optional.empty();
    return source.isPresent() ? source.get().raw(row).text() : "";
  }

  public ValueReader.Value value(Field field) {
    Optional<ValueReader> source = has(field) ? source(field) : Optional.empty();
    if (source.isEmpty()) {
      return ValueReader.Value.NONE;
    }
    if (!inCell(field)) {
      defaultsUsed.add(field);
    }
    return source.get().read(row);
  }

  /** The weights of a season that the Seasons sheet names, or else the value itself. */
  public Cell season(Field field) {
    return inputs.settings.seasons.lookUp(value(field).cell());
  }

  /** The field and its source, as messages name them. */
  public String label(Field field) {
    return source(field).map(ValueReader::label).orElse(field.id);
  }

  /** The field's column, as messages name it. */
  public Optional<String> columnName(Field field) {
    return inputs.column(field).map(column -> column.name);
  }

  /** The item's past demand, unless a cell gives its demand. */
  public Optional<DemandRecords.Series> demandHistory() {
    return demandHistory;
  }

  /** Whether other items have a demand history, and this one has none. */
  public boolean lacksDemandHistory() {
    return demandHistory.isEmpty() && !history.demand.isEmpty();
  }

  public Optional<SupplyRecords.Estimate> supplyEstimate() {
    return supplyEstimate;
  }

  /** As {@link #supplyEstimate}, from outage records alone, so that no delay counts twice. */
  public Optional<SupplyRecords.Estimate> outageEstimate() {
    return history.outagesOf(this::text);
  }

  /** Whether a list of sales has no line for the item, as opposed to its history being unknown. */
  public boolean neverSold() {
    return !has(Field.DEMAND)
        && !has(Field.PERIOD_DEMAND)
        && has(Field.SKU)
        && history.demand.hasNoLineFor(text(Field.SKU));
  }

  /** The days from order to receipt, or else, where orders have only due dates, the lateness. */
  public Optional<LeadTimes> leadTimes() {
    return lateness();
  }

  /** The days past the due date, 0 for an order on time. */
  public Optional<LeadTimes> lateness() {
    return Optional.empty();
  }

  /** As {@link #has}, for a model that can take its lead time from purchase orders. */
  public boolean hasOrObserved(Field field) {
    return has(field)
        || (field == Field.LEAD_TIME
            && leadTimes().filter(times -> !times.isLateness()).isPresent());
  }

  /** The item's open purchase lines; absent if the records cannot say what is on order. */
  public Optional<List<OpenOrder>> openOrders() {
    return Optional.empty();
  }

  /** What was dropped, set aside or assumed in reading this item's records, beyond its demand. */
  public String recordsNote() {
    return "";
  }

  public boolean neverFails() {
    Optional<ValueReader> source = source(Field.OUTAGE);
    return (source.isPresent()
            && source.get().raw(row) instanceof Cell.Text outage
            && outage.text().equalsIgnoreCase("none"))
        || (inCell(Field.OUTAGE_RATE)
            && !inCell(Field.UPTIME)
            && NumberText.parse(text(Field.OUTAGE_RATE))
                .filter(n -> n.value(NumberText.Mark.POINT) == 0)
                .isPresent());
  }

  private Optional<ValueReader> source(Field field) {
    return inCell(field) ? inputs.column(field) : inputs.fallback(field);
  }
}
