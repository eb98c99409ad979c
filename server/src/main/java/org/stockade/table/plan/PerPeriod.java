package org.stockade.table.plan;

import java.util.Optional;
import java.util.OptionalDouble;
import org.stockade.cell.Cell;
import org.stockade.cell.Distributions;
import org.stockade.cell.Span;
import org.stockade.core.Require;
import org.stockade.core.Words;
import org.stockade.function.Arguments;
import org.stockade.history.DemandSummary;
import org.stockade.model.periodic.StockCosts;
import org.stockade.probability.Demand;
import org.stockade.probability.Demands;
import org.stockade.table.column.Settings;
import org.stockade.table.header.Field;
import org.stockade.table.records.DemandRecords;

/** A row's inputs, brought to one length of period. */
final class PerPeriod {
  /** Empty where no figure has a unit of time. */
  final Optional<Span> period;

  private final ItemRow row;

  /** Empty where demand is a history or distribution text. */
  private final Optional<TypedDemand> typed;

  /** Costs with no unit are per period only where the demand beside them is too. */
  private final boolean bareCostsAllowed;

  PerPeriod(ItemRow row) {
    this(row, Optional.empty());
  }

  /** {@code ifYearly} is the period where only a yearly demand speaks of time. */
  PerPeriod(ItemRow row, Optional<Span> ifYearly) {
    this.row = row;
    Optional<Span> own = demandSpan(row);
    period = periodOf(row).or(() -> own.isPresent() ? ifYearly : Optional.empty());
    bareCostsAllowed = own.isEmpty() || own.equals(period);
    boolean isText =
        bareCostsAllowed
            && !(row.value(TypedDemand.fieldOf(row.sources)).cell() instanceof Cell.Numeric);
    typed =
        row.sources.demandHistory().isPresent() || isText
            ? Optional.empty()
            : Optional.of(TypedDemand.of(row, period));
  }

  /** As set, or else that of the demand. Nobody reviews stock yearly because demand is so given. */
  static Optional<Span> periodOf(ItemRow row) {
    return Settings.period(row.value(Field.PERIOD).cell())
        .or(
            () ->
                demandSpan(row)
                    .filter(span -> span != Span.YEAR || row.sources.demandHistory().isPresent()));
  }

  /** The demand of one period. */
  Demand demand() {
    Optional<DemandRecords.Series> history = row.sources.demandHistory();
    return noted(
        typed
            .map(PerPeriod::distribution)
            .or(() -> history.map(this::pastDemand))
            .orElseGet(
                () ->
                    Distributions.demand(
                        row.value(TypedDemand.fieldOf(row.sources)).cell(),
                        row.value(Field.DEMAND_SD).cell())));
  }

  /** The demand of a time that need not be whole periods, where a mean and a spread give it. */
  Optional<Demand> demandOver(double periods) {
    return typed.map(demand -> noted(distribution(demand.over(periods))));
  }

  double cost(Field field) {
    return row.per(field, period, bareCostsAllowed);
  }

  double holdingCost() {
    return row.holdingCost(period, bareCostsAllowed);
  }

  /** As given, or else as the service target implies. */
  double backorderCost(double holding) {
    if (row.has(Field.BACKORDER_COST)) {
      row.note(
          row.has(Field.TARGET) ? "The backorder cost set the level, not the service target." : "");
      return cost(Field.BACKORDER_COST);
    }
    double backorder = StockCosts.forTarget(holding, row.number(Field.TARGET, 0)).backorder();
    row.note("The service target implies a backorder cost of " + Words.brief(backorder) + ".");
    return backorder;
  }

  /** The lead time, rounded up to whole periods. */
  long wholeLeadTime() {
    double days = Require.notNegative(Field.LEAD_TIME.id, row.days(Field.LEAD_TIME));
    if (days == 0) {
      return 0;
    }
    Span length = lengthFor(Field.LEAD_TIME);
    double periods = days * Span.DAY.in(length);
    long whole = (long) Math.ceil(periods - 1e-9);
    row.note(
        whole - periods > 1e-9
            ? "The lead time was rounded up to " + Words.count(whole, Words.label(length)) + "."
            : "");
    return whole;
  }

  /** The period, which the field's unit of time makes necessary. */
  Span lengthFor(Field field) {
    return period.orElseThrow(() -> row.needsPeriod(field));
  }

  double yearly(double perPeriod) {
    return perPeriod * Span.YEAR.in(period.orElseThrow());
  }

  private static Optional<Span> demandSpan(ItemRow row) {
    Optional<DemandRecords.Series> history = row.sources.demandHistory();
    return history.isPresent()
        ? history.map(DemandRecords.Series::period)
        : row.value(TypedDemand.fieldOf(row.sources)).span();
  }

  private static Demand distribution(TypedDemand demand) {
    return demand.sd().equals(OptionalDouble.of(0))
        ? Demands.constant(demand.mean())
        : Distributions.demand(demand.mean(), demand.sd());
  }

  private Demand noted(Demand demand) {
    row.note(Arguments.roundingNote(demand));
    return demand;
  }

  /** A history in other periods keeps its mean and variance per unit of time. */
  private Demand pastDemand(DemandRecords.Series series) {
    Span length = period.orElseThrow();
    double mean = row.useHistory(series, length);
    row.note(row.has(Field.DEMAND_SD) ? "The history's own spread is used, not demand_sd." : "");
    if (mean == 0 || (length == series.period() && series.values().length > 1)) {
      return Demands.history(series.values());
    }
    double sd =
        DemandSummary.of(series.values()).sd().orElse(0) * Math.sqrt(length.in(series.period()));
    row.note(sd > 0 ? "" : "Assumes Poisson demand.");
    return Distributions.demand(mean, sd > 0 ? OptionalDouble.of(sd) : OptionalDouble.empty());
  }
}
