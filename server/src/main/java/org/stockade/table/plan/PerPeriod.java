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
import org.stockade.table.column.ValueReader;
import org.stockade.table.header.Field;
import org.stockade.table.records.DemandRecords;

/** A row's inputs, brought to one length of period. */
final class PerPeriod {
  /** Empty where no figure has a unit of time. */
  final Optional<Span> period;

  final Demand demand;
  private final ItemRow row;

  /** Costs with no unit are per period only where the demand beside them is too. */
  private final boolean bareCostsAllowed;

  PerPeriod(ItemRow row) {
    this.row = row;
    Optional<DemandRecords.Series> history = row.sources.demandHistory();
    Field field = row.has(Field.PERIOD_DEMAND) ? Field.PERIOD_DEMAND : Field.DEMAND;
    Optional<Span> own =
        history.isPresent() ? history.map(DemandRecords.Series::period) : row.value(field).span();
    period =
        Settings.period(row.value(Field.PERIOD).cell())
            .or(() -> own.filter(span -> span != Span.YEAR || history.isPresent()));
    bareCostsAllowed = own.isEmpty() || own.equals(period);
    demand = history.isPresent() ? pastDemand(history.get()) : typedDemand(field, own);
    row.note(Arguments.roundingNote(demand));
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

  private Demand typedDemand(Field field, Optional<Span> own) {
    Cell typed = row.value(field).cell();
    ValueReader.Value sd = row.value(Field.DEMAND_SD);
    if (!(typed instanceof Cell.Numeric) && bareCostsAllowed) {
      return Distributions.demand(typed, sd.cell());
    }
    double mean = row.per(field, period, true);
    if (sd.isBlank()) {
      return Distributions.demand(mean, OptionalDouble.empty());
    }
    Optional<Span> sdSpan = sd.span().or(() -> own);
    double periods =
        sdSpan.isEmpty() || sdSpan.equals(period) ? 1 : lengthFor(Field.DEMAND_SD).in(sdSpan.get());
    return Distributions.demand(
        mean, OptionalDouble.of(row.number(Field.DEMAND_SD) * Math.sqrt(periods)));
  }

  /** A history in other periods keeps its mean and variance per unit of time. */
  private Demand pastDemand(DemandRecords.Series series) {
    Span length = period.orElseThrow();
    double mean = row.useHistory(series, length);
    if (mean == 0 || (length == series.period() && series.values().length > 1)) {
      return Demands.history(series.values());
    }
    double sd =
        DemandSummary.of(series.values()).sd().orElse(0) * Math.sqrt(length.in(series.period()));
    return Distributions.demand(mean, sd > 0 ? OptionalDouble.of(sd) : OptionalDouble.empty());
  }
}
