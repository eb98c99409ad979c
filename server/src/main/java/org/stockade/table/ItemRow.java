package org.stockade.table;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.stockade.cell.Cell;
import org.stockade.cell.Distributions;
import org.stockade.cell.NumberText;
import org.stockade.cell.Numbers;
import org.stockade.cell.Span;
import org.stockade.core.InputException;
import org.stockade.core.Require;
import org.stockade.core.Words;
import org.stockade.function.Arguments;
import org.stockade.function.Solves;

/**
 * One item's inputs, converted to the units of the functions. A cell comes first, then an estimate
 * from the item's own records, then a setting, then the pooled estimate.
 */
final class ItemRow {
  private static final String PERIOD_CURE =
      "say how often you order with --set period=week (or day, month, quarter, year)";

  final int row;
  final Map<Result, Cell> estimates = new HashMap<>();
  private final Inputs inputs;
  private final History history;
  private final Set<Field> defaultsUsed = EnumSet.noneOf(Field.class);
  private final Map<String, Cell> arguments = new HashMap<>();
  private final long present;
  private final Optional<DemandRecords.Series> demandHistory;
  private final Optional<SupplyRecords.Estimate> supplyEstimate;
  private long given;
  private String notes = "";

  ItemRow(Inputs inputs, History history, int row) {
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
  long given() {
    return given;
  }

  boolean has(Field field) {
    return (given & field.bit()) != 0;
  }

  private boolean inCell(Field field) {
    return (present & field.bit()) != 0;
  }

  Set<Field> defaultsUsed() {
    return defaultsUsed;
  }

  String notes() {
    return notes;
  }

  void note(String sentence) {
    notes = notes.contains(sentence) ? notes : Words.sentences(notes, sentence);
  }

  void put(String name, Cell value) {
    arguments.put(name, value);
  }

  /** Passes fields that have no unit of time on under their own names. */
  void pass(Field... fields) {
    for (Field field : fields) {
      put(field.id, value(field).cell());
    }
  }

  Arguments arguments() {
    return new Arguments(name -> arguments.getOrDefault(name, Cell.BLANK), Solves.EACH_TIME);
  }

  String text(Field field) {
    Optional<Input> source = has(field) ? source(field) : Optional.empty();
    return source.isPresent() ? source.get().raw(row).text() : "";
  }

  Input.Value value(Field field) {
    if (!has(field)) {
      return Input.Value.NONE;
    }
    Optional<Input> source = source(field);
    if (source.isEmpty()) {
      return Input.Value.NONE;
    }
    if (!inCell(field)) {
      defaultsUsed.add(field);
    }
    return source.get().read(row);
  }

  double number(Field field, double ifBlank) {
    Cell cell = value(field).cell();
    return cell.isBlank() ? ifBlank : Numbers.require(field.id, cell, false);
  }

  Cell season(Field field) {
    return inputs.settings.seasons.lookUp(value(field).cell());
  }

  /** A rate per {@code period}. Without a unit of its own it is taken as it stands, if allowed. */
  Cell per(Field field, Optional<Span> period, boolean bareAllowed) {
    Input.Value value = value(field);
    if (value.isBlank() || value.span().equals(period) || (value.span().isEmpty() && bareAllowed)) {
      return value.cell();
    }
    double number = Numbers.require(label(field), value.cell(), false);
    return Cell.of(number * period.orElseThrow(() -> needsPeriod(field)).in(spanOf(field, value)));
  }

  /** A duration in days; distribution text is in days by itself. */
  Cell days(Field field) {
    return days(field, value(field));
  }

  /** Money per unit per {@code period}, from a holding cost or from a rate on the unit cost. */
  Cell holdingCost(Optional<Span> period, boolean bareAllowed) {
    boolean ownRate =
        !inCell(Field.HOLDING_COST)
            && has(Field.CARRYING_RATE)
            && has(Field.UNIT_COST)
            && (inCell(Field.CARRYING_RATE) || !has(Field.HOLDING_COST));
    Field field = ownRate ? Field.CARRYING_RATE : Field.HOLDING_COST;
    Input.Value value = value(field);
    if (!ownRate && !value.percent()) {
      return per(field, period, bareAllowed);
    }
    double rate = Numbers.require(label(field), value.cell(), false);
    Require.check(
        rate > 0 && (rate <= 1 || value.percent()), label(field), rate, "above 0, as 25% or 0.25");
    if (!has(Field.UNIT_COST)) {
      throw new InputException(
          label(field)
              + " is a percentage, which needs one unit_cost column; add one, or name it with --map"
              + " \"HEADER=unit_cost\"");
    }
    return Cell.of(
        rate
            * Require.positive("unit_cost", unitCost())
            * period.orElseThrow(() -> needsPeriod(field)).in(value.span().orElse(Span.YEAR)));
  }

  /** SAP prices a number of units at once. */
  double unitCost() {
    return number(Field.UNIT_COST, Double.NaN)
        / Require.positive("price_unit", number(Field.PRICE_UNIT, 1));
  }

  /** Puts uptime_days and outage_days. */
  void putSupply() {
    boolean byRate =
        !inCell(Field.UPTIME)
            && has(Field.OUTAGE_RATE)
            && (inCell(Field.OUTAGE_RATE) || inputs.fallback(Field.UPTIME).isEmpty());
    boolean typedRate = byRate && inCell(Field.OUTAGE_RATE);
    if (neverFails()) {
      put("outage_days", Cell.of("none"));
      return;
    }
    Cell outage = estimated(Field.OUTAGE, false);
    if (outage.isBlank()) {
      outage = days(Field.OUTAGE);
    }
    Cell uptime = typedRate ? Cell.BLANK : estimated(Field.UPTIME, byRate);
    if (uptime.isBlank()) {
      uptime = byRate ? uptimeFromRate(outage) : days(Field.UPTIME);
    }
    put("uptime_days", withSpread(Field.UPTIME, Field.UPTIME_SD, uptime));
    put("outage_days", withSpread(Field.OUTAGE, Field.OUTAGE_SD, outage));
  }

  /** The item's past demand, unless a cell gives its demand. */
  Optional<DemandRecords.Series> demandHistory() {
    return demandHistory;
  }

  /** The mean of the history per {@code period}, recorded among the estimates. */
  double useHistory(DemandRecords.Series series, Span period) {
    double mean = Arrays.stream(series.values()).average().orElseThrow();
    estimates.put(Result.MEAN_DEMAND, Cell.of(mean));
    note(
        "Demand is from "
            + Words.count(series.values().length, Words.label(series.period()))
            + " of history.");
    return mean * period.in(series.period());
  }

  InputException missing(Model model, Field field) {
    String where =
        inputs
            .column(field)
            .map(
                column ->
                    "type it under "
                        + column.name
                        + ", or give empty cells a value with --set "
                        + model.nameOf(field)
                        + "=VALUE")
            .orElse(model.askFor(field).cures());
    String history =
        field == Field.DEMAND && !this.history.demand.isEmpty()
            ? " and the demand history has nothing for this SKU"
            : "";
    return new InputException(model.nameOf(field) + " is empty" + history + "; " + where);
  }

  InputException needsPeriod(Field field) {
    return new InputException(
        label(field)
            + " has a unit of time, but the length of a period is not known; "
            + PERIOD_CURE);
  }

  private Optional<Input> source(Field field) {
    return inCell(field) ? inputs.column(field) : inputs.fallback(field);
  }

  private String label(Field field) {
    return source(field).map(Input::label).orElse(field.id);
  }

  private Span spanOf(Field field, Input.Value value) {
    if (value.span().isEmpty()) {
      throw new InputException(
          label(field)
              + " is "
              + value.cell().shown()
              + " with no unit of time; add one to the cell or to the header, as in "
              + (field.kind == Field.Kind.DURATION ? "\"18 days\"" : "\"250 per month\""));
    }
    return value.span().get();
  }

  private Cell days(Field field, Input.Value value) {
    if (value.cell() instanceof Cell.Numeric number) {
      return Cell.of(number.value() * spanOf(field, value).in(Span.DAY));
    }
    if (value.span().filter(span -> span != Span.DAY).isPresent()
        && value.cell().text().contains("(")) {
      throw Numbers.refusal(
          label(field), value.cell(), "a number, since distribution text is always in days");
    }
    return value.cell();
  }

  private boolean neverFails() {
    Optional<Input> source = source(Field.OUTAGE);
    return (source.isPresent()
            && source.get().raw(row) instanceof Cell.Text outage
            && outage.text().equalsIgnoreCase("none"))
        || (inCell(Field.OUTAGE_RATE)
            && !inCell(Field.UPTIME)
            && NumberText.parse(text(Field.OUTAGE_RATE))
                .filter(n -> n.value(NumberText.Mark.POINT) == 0)
                .isPresent());
  }

  /** Blank where a cell or a setting comes before the history. */
  private Cell estimated(Field field, boolean hasOtherDefault) {
    if (supplyEstimate.isEmpty() || inCell(field)) {
      return Cell.BLANK;
    }
    SupplyRecords.Estimate estimate = supplyEstimate.get();
    if (!estimate.hasRecords() && (inputs.fallback(field).isPresent() || hasOtherDefault)) {
      return Cell.BLANK;
    }
    double days = field == Field.UPTIME ? estimate.uptimeDays() : estimate.outageDays();
    estimates.put(field == Field.UPTIME ? Result.UPTIME_DAYS : Result.OUTAGE_DAYS, Cell.of(days));
    note(estimate.note());
    return Cell.of(days);
  }

  private Cell uptimeFromRate(Cell outage) {
    double perYear =
        Require.positive(
            label(Field.OUTAGE_RATE),
            Numbers.require(
                label(Field.OUTAGE_RATE),
                per(Field.OUTAGE_RATE, Optional.of(Span.YEAR), false),
                false));
    double outageDays = Distributions.duration("outage_days", outage).duration().meanDays();
    double uptime = Span.YEAR.in(Span.DAY) / perYear - outageDays;
    Require.check(
        uptime > 0,
        label(Field.OUTAGE_RATE),
        perYear,
        "few enough that outages of " + Words.brief(outageDays) + " days leave some of the year");
    return Cell.of(uptime);
  }

  /** A spread with no unit has that of its mean. */
  private Cell withSpread(Field meanField, Field sdField, Cell mean) {
    Input.Value sd = value(sdField);
    if (sd.isBlank() || (!(mean instanceof Cell.Numeric) && !inCell(sdField))) {
      return mean;
    }
    if (!(mean instanceof Cell.Numeric number)) {
      throw Numbers.refusal(
          label(sdField), sd.cell(), "empty when " + meanField.id + " is a distribution");
    }
    Cell days =
        days(
            sdField,
            new Input.Value(sd.cell(), sd.span().or(() -> value(meanField).span()), false));
    return Cell.of(
        "fit("
            + Require.positive(meanField.id, number.value())
            + ", "
            + Require.notNegative(sdField.id, Numbers.require(label(sdField), days, false))
            + ")");
  }
}
