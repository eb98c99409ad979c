package org.stockade.bench;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.stockade.core.Parallel;
import org.stockade.core.Words;
import org.stockade.forecast.Forecast;
import org.stockade.forecast.Forecasts;
import org.stockade.forecast.Panel;
import org.stockade.model.continuous.OrderLimits;
import org.stockade.model.exposure.DailyDemand;
import org.stockade.model.exposure.LeadTime;
import org.stockade.model.reorder.Reorder;
import org.stockade.model.reorder.ReorderCosts;
import org.stockade.model.reorder.ReorderItem;
import org.stockade.model.reorder.Target;
import org.stockade.model.wholelist.ListGoal;
import org.stockade.model.wholelist.ListItem;
import org.stockade.model.wholelist.ListPlan;
import org.stockade.model.wholelist.WholeList;
import org.stockade.model.wholelist.WholeList.Weight;
import org.stockade.replay.Adviser;
import org.stockade.replay.Findings;
import org.stockade.replay.HistoryReplay;
import org.stockade.replay.ReplayItem;

/** Replays parts with their real prices and lead times, under a target each and under one goal. */
record PartsReplay(String name, Panel panel, List<ReplayItem> parts) {
  private static final double SERVICE = 0.95;

  /** As often as {@code fill} plans under one goal. */
  private static final int PLANS_UNDER_A_GOAL = 4;

  /** The parts are in the order of the history. One with no price is left out. */
  static PartsReplay read(DemandFile file, Path items) throws IOException {
    List<String> lines = Files.readAllLines(items, StandardCharsets.ISO_8859_1);
    List<String> headers = List.of(lines.get(0).split(","));
    List<ReplayItem> parts = new ArrayList<>();
    for (int row = 0; row < lines.size() - 1; row++) {
      String[] cells = lines.get(row + 1).split(",", -1);
      // Counted from the right, since a description may hold commas. A missing column is 0.
      ToDoubleFunction<String> column =
          header ->
              headers.contains(header)
                  ? Double.parseDouble(
                      cells[cells.length - headers.size() + headers.indexOf(header)])
                  : 0;
      double price = column.applyAsDouble("price_gbp") + column.applyAsDouble("cost_price_eur");
      if (price > 0) {
        parts.add(new ReplayItem(row, terms(column), OptionalDouble.of(price), Optional.empty()));
      }
    }
    return new PartsReplay(file.name(), file.panel(file.rows()), parts);
  }

  private static ReorderItem terms(ToDoubleFunction<String> column) {
    double days =
        DemandFile.MONTH_DAYS * column.applyAsDouble("lead_time_months")
            + 7 * column.applyAsDouble("lead_time_weeks");
    double order = column.applyAsDouble("order_cost_eur");
    double holding = column.applyAsDouble("holding_cost_eur_per_year");
    return ReorderItem.of(DailyDemand.poisson(0, 1), LeadTime.fixed(days))
        .withCosts(new ReorderCosts(order, holding, 0, 0))
        .withLimits(new OrderLimits(column.applyAsDouble("moq"), 0, 0));
  }

  void run() {
    for (Weight weight : Weight.values()) {
      for (Target target : List.of(Target.cycle(SERVICE), Target.fillRate(SERVICE))) {
        List<ReplayItem> aimed = changed(parts, terms -> terms.withTarget(target));
        print(Words.label(target.measure()) + " target", HistoryReplay.of(panel, aimed), weight);
      }
      List<ReplayItem> waiting =
          changed(parts, terms -> terms.withTarget(Target.cycle(SERVICE))).stream()
              .filter(part -> part.terms().leadTime().meanDays() > 0)
              .toList();
      if (waiting.size() < parts.size()) {
        print("cycle target, no lead time of 0", HistoryReplay.of(panel, waiting), weight);
      }
      oneGoalByTheModel(weight);
      print("one goal", oneGoalInReplay(weight), weight);
    }
  }

  private void oneGoalByTheModel(Weight weight) {
    Forecasts forecasts = Forecasts.fit(panel);
    List<ListItem> items = new ArrayList<>();
    for (ReplayItem part : parts) {
      ReorderItem terms = part.terms();
      double cover = ReorderItem.daysToCover(terms.leadTime(), terms.supply(), terms.reviewDays());
      Forecast next = forecasts.of(part.row(), cover);
      DailyDemand demand = DailyDemand.of(next.mean(), next.sd(), panel.periodDays());
      items.add(new ListItem(terms.withDemand(demand), part.unitCost().orElseThrow()));
    }
    WholeList list = WholeList.of(items, weight);
    ListPlan.Totals goal = list.plan(new ListGoal.OverallFillRate(SERVICE)).totals();
    ListPlan.Totals same = list.oneFillRateForAll(SERVICE).totals();
    System.out.printf(
        "%s, by the model, fill by %s: one goal %,.0f at %.1f%%; one rate for all %,.0f at"
            + " %.1f%%%n",
        name,
        Words.label(weight),
        goal.stockValue(),
        100 * goal.fillRate(),
        same.stockValue(),
        100 * same.fillRate());
  }

  private HistoryReplay oneGoalInReplay(Weight weight) {
    Adviser oneRate =
        items -> {
          Target target =
              Target.fillRate(listOf(items, weight).oneFillRateForAll(SERVICE).target());
          return Parallel.map(items, item -> Reorder.of(item.terms().withTarget(target)).optimum());
        };
    return HistoryReplay.of(panel, parts)
        .planningAtMost(PLANS_UNDER_A_GOAL)
        .advisedBy(
            items -> listOf(items, weight).plan(new ListGoal.OverallFillRate(SERVICE)).policies())
        .against("One fill rate for all", oneRate);
  }

  private static WholeList listOf(List<ReplayItem> items, Weight weight) {
    return WholeList.of(
        items.stream()
            .map(item -> new ListItem(item.terms(), item.unitCost().orElseThrow()))
            .toList(),
        weight);
  }

  private static List<ReplayItem> changed(
      List<ReplayItem> items, UnaryOperator<ReorderItem> change) {
    return items.stream()
        .map(
            item ->
                new ReplayItem(
                    item.row(), change.apply(item.terms()), item.unitCost(), item.present()))
        .toList();
  }

  private void print(String aim, HistoryReplay replay, Weight weight) {
    long start = System.nanoTime();
    Findings findings = (weight == Weight.VALUE ? replay.weighingByValue() : replay).run();
    Findings.Comparison all = findings.comparisons().get(0);
    System.out.printf(
        "%s, %s, fill by %s: %d parts, %d periods, %d plans, %.0f s. %s%n",
        name,
        aim,
        Words.label(weight),
        all.items(),
        panel.periods() - findings.cut(),
        findings.plans(),
        (System.nanoTime() - start) / 1e9,
        findings.verdict());
    for (Findings.Outcome outcome : all.outcomes()) {
      System.out.printf(
          "| %s | %.1f%% | %.1f%% | %,.0f | %,.0f orders | %,.0f |%n",
          outcome.method(),
          100 * outcome.promisedFillRate().orElseThrow(),
          100 * outcome.fillRate(),
          outcome.stockValue(),
          outcome.ordersPerYear(),
          outcome.stockForSameFillRate().orElse(Double.NaN));
    }
  }
}
