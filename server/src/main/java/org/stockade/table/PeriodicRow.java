package org.stockade.table;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.stockade.cell.Cell;
import org.stockade.cell.Numbers;
import org.stockade.cell.Span;
import org.stockade.core.InputException;
import org.stockade.core.Require;
import org.stockade.core.Words;
import org.stockade.function.Arguments;
import org.stockade.function.BaseStockFunctions;
import org.stockade.function.EchelonFunctions;
import org.stockade.function.LeadTimeFunctions;
import org.stockade.function.Report;
import org.stockade.function.SimulationFunctions;
import org.stockade.history.DemandSummary;
import org.stockade.model.continuous.Supply;
import org.stockade.model.periodic.BaseStock;
import org.stockade.model.periodic.StockCosts;

/** Solves a row of a periodic-review model, with every input brought to one length of period. */
final class PeriodicRow {
  private final ItemRow row;
  private final Optional<Span> period;

  /** Costs with no unit are per period only where the demand beside them is too. */
  private final boolean bareCostsAllowed;

  PeriodicRow(ItemRow row) {
    this.row = row;
    Optional<DemandRecords.Series> history = row.demandHistory();
    Field field = row.has(Field.PERIOD_DEMAND) ? Field.PERIOD_DEMAND : Field.DEMAND;
    Optional<Span> own =
        history.isPresent() ? history.map(DemandRecords.Series::period) : row.value(field).span();
    period =
        Settings.period(row.value(Field.PERIOD).cell())
            .or(() -> own.filter(span -> span != Span.YEAR || history.isPresent()));
    bareCostsAllowed = own.isEmpty() || own.equals(period);
    if (history.isPresent()) {
      putHistory(history.get());
      return;
    }
    row.put("demand", row.per(field, period, true));
    Input.Value sd = row.value(Field.DEMAND_SD);
    Optional<Span> sdSpan = sd.span().or(() -> own);
    if (sd.isBlank() || sdSpan.isEmpty() || sdSpan.equals(period)) {
      row.put("demand_sd", sd.cell());
    } else {
      double periods = period.orElseThrow(() -> row.needsPeriod(Field.DEMAND_SD)).in(sdSpan.get());
      row.put(
          "demand_sd",
          Cell.of(Numbers.require("demand_sd", sd.cell(), false) * Math.sqrt(periods)));
    }
  }

  Advice baseStock() {
    row.pass(Field.RELIABILITY, Field.RECOVERY, Field.TARGET, Field.MEASURE, Field.TRANSIT);
    if (!row.has(Field.RELIABILITY)) {
      putReliabilityFromOutages();
    }
    if (!row.has(Field.TRANSIT) && row.has(Field.LEAD_TIME)) {
      row.put("transit_periods", leadTimeInPeriods());
    }
    boolean priced =
        row.has(Field.HOLDING_COST) || (row.has(Field.CARRYING_RATE) && row.has(Field.UNIT_COST));
    if (priced) {
      putBackorderCost(put("holding_cost", row.holdingCost(period, bareCostsAllowed)));
    }
    Arguments arguments = row.arguments();
    BaseStock model = BaseStockFunctions.model(arguments);
    double level =
        row.has(Field.BACKORDER_COST)
            ? model.bestLevel(BaseStockFunctions.costs(arguments))
            : BaseStockFunctions.levelForTarget(model, arguments);
    double room = Require.notNegative("maximum_stock", row.number(Field.MAXIMUM_STOCK, 0));
    // Stock on hand peaks just after a delivery, when only the demand in transit is missing.
    double highest = Math.floor(room + model.supply().transitPeriods() * model.demand().value(0));
    if (room > 0 && level > highest) {
      row.note("Without the maximum stock the level would be " + Words.number(level) + ".");
      level = highest;
    }
    BaseStock.Outcome outcome = model.at(level);
    Advice advice =
        new Advice(
            new Report()
                .add(Result.BASE_STOCK.label, level)
                .add(Result.SERVICE_LEVEL.label, Cell.percent(outcome.serviceLevel()))
                .add(Result.FILL_RATE.label, Cell.percent(outcome.fillRate()))
                .note(BaseStockFunctions.note(outcome, arguments)));
    if (priced) {
      price(advice, model, outcome, BaseStockFunctions.costs(arguments));
    }
    return advice;
  }

  Advice echelon() {
    row.pass(Field.RELIABILITY, Field.METHOD);
    putBackorderCost(
        put("retailer_holding_cost", row.per(Field.RETAILER_HOLDING, period, bareCostsAllowed)));
    row.put(
        "distributor_holding_cost", row.per(Field.DISTRIBUTOR_HOLDING, period, bareCostsAllowed));
    Advice advice = new Advice(EchelonFunctions.policy(row.arguments()));
    if (period.isPresent()) {
      row.put("reliability", Cell.of(1));
      row.put("method", Cell.BLANK);
      double cost = costPerPeriod(advice);
      advice.advised = Optional.of(new Advice.Position(yearly(cost), 0));
      advice.unreliability =
          yearly(cost - costPerPeriod(new Advice(EchelonFunctions.policy(row.arguments()))));
    }
    return advice;
  }

  Advice leadTime() {
    row.pass(Field.METHOD, Field.SEED);
    row.put("probability", row.value(Field.TARGET).cell());
    Input.Value leadTime = row.value(Field.LEAD_TIME);
    row.put(
        "lead_time",
        leadTime.span().isEmpty() || leadTime.span().equals(period)
            ? leadTime.cell()
            : leadTimeInPeriods());
    return new Advice(LeadTimeFunctions.report(row.arguments()));
  }

  private void price(Advice advice, BaseStock model, BaseStock.Outcome outcome, StockCosts costs) {
    double cost = outcome.cost(costs);
    advice.put(Result.COST_PER_PERIOD, Cell.of(cost));
    if (period.isPresent()) {
      advice.advised = Optional.of(new Advice.Position(yearly(cost), outcome.stock()));
      advice.unreliability =
          yearly(
              Math.max(0, model.cost(model.bestLevel(costs), costs) - model.costIfReliable(costs)));
    }
    if (row.has(Field.CURRENT_LEVEL)) {
      try {
        BaseStock.Outcome current = model.at(row.number(Field.CURRENT_LEVEL, 0));
        advice.compareWithCurrent(cost, current.cost(costs));
        advice.current =
            period.map(span -> new Advice.Position(yearly(current.cost(costs)), current.stock()));
      } catch (InputException e) {
        row.note("Your present level was not priced: " + e.getMessage() + ".");
      }
    }
    if (row.has(Field.SIMULATE_PERIODS)) {
      row.pass(Field.SEED);
      row.put("periods", row.value(Field.SIMULATE_PERIODS).cell());
      row.put("level", Cell.of(outcome.level()));
      advice.addSimulation(SimulationFunctions.periodic(row.arguments()));
    }
  }

  /** A history in other periods keeps its mean and variance per unit of time. */
  private void putHistory(DemandRecords.Series series) {
    Span length = period.orElseThrow();
    double mean = row.useHistory(series, length);
    if (length == series.period() || mean == 0) {
      row.put(
          "demand",
          series.values().length == 1 && mean == 0
              ? Cell.of("constant(0)")
              : new Cell.Range(
                  List.of(Arrays.stream(series.values()).mapToObj(Cell::of).toList())));
      return;
    }
    double sd =
        DemandSummary.of(series.values()).sd().orElse(0) * Math.sqrt(length.in(series.period()));
    row.put("demand", Cell.of(mean));
    row.put("demand_sd", sd > 0 ? Cell.of(sd) : Cell.BLANK);
  }

  private void putBackorderCost(Cell holding) {
    if (row.has(Field.BACKORDER_COST)) {
      row.put("backorder_cost", row.per(Field.BACKORDER_COST, period, bareCostsAllowed));
      row.note(
          row.has(Field.TARGET) ? "The backorder cost set the level, not the service target." : "");
      return;
    }
    double backorder =
        StockCosts.forTarget(
                Numbers.require("holding_cost", holding, false), row.number(Field.TARGET, 0))
            .backorder();
    row.put("backorder_cost", Cell.of(backorder));
    row.note("The service target implies a backorder cost of " + Words.brief(backorder) + ".");
  }

  /** The chances of a supplier with exponential times, looked at once a period. */
  private void putReliabilityFromOutages() {
    double years = period.orElseThrow(() -> row.needsPeriod(Field.OUTAGE)).in(Span.YEAR);
    row.putSupply();
    Supply supply = row.arguments().supply();
    double forgotten = -Math.expm1(-(supply.failureRate() + supply.recoveryRate()) * years);
    row.put("reliability", Cell.of(1 - supply.downShare() * forgotten));
    row.put("recovery", Cell.of((1 - supply.downShare()) * forgotten));
    row.note(supply.isExponential() ? "" : "Only the mean uptime and outage length were used.");
  }

  private Cell leadTimeInPeriods() {
    double days =
        Require.notNegative(
            "lead_time_days", Numbers.require("lead_time_days", row.days(Field.LEAD_TIME), false));
    if (days == 0) {
      return Cell.of(0);
    }
    Span length = period.orElseThrow(() -> row.needsPeriod(Field.LEAD_TIME));
    double periods = days * Span.DAY.in(length);
    long whole = (long) Math.ceil(periods - 1e-9);
    row.note(
        whole - periods > 1e-9
            ? "The lead time was rounded up to " + Words.count(whole, Words.label(length)) + "."
            : "");
    return Cell.of((double) whole);
  }

  private Cell put(String name, Cell value) {
    row.put(name, value);
    return value;
  }

  private double yearly(double perPeriod) {
    return perPeriod * Span.YEAR.in(period.orElseThrow());
  }

  private static double costPerPeriod(Advice advice) {
    return Numbers.require("cost", advice.get(Result.COST_PER_PERIOD), false);
  }
}
