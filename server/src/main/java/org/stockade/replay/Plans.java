package org.stockade.replay;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.stockade.core.Parallel;
import org.stockade.forecast.Forecast;
import org.stockade.forecast.Forecasts;
import org.stockade.forecast.Panel;
import org.stockade.model.exposure.DailyDemand;
import org.stockade.model.reorder.Performance;

/** Every method's decisions at every planning date. Each date is shown only its own past. */
final class Plans {
  /** By method, then date, then item. */
  private final Map<String, List<List<Decision>>> decisions = new LinkedHashMap<>();

  Plans(Panel panel, Schedule schedule, List<ReplayItem> items, Map<String, Adviser> advisers) {
    for (int plan = 0; plan < schedule.plans(); plan++) {
      decide(panel.first(schedule.knownAt(plan)), items, advisers);
    }
  }

  private void decide(Panel past, List<ReplayItem> items, Map<String, Adviser> advisers) {
    Forecasts forecasts = Forecasts.fit(past);
    List<ReplayItem> forecast =
        Parallel.map(
            items,
            item -> {
              Forecast next = forecasts.of(item.row(), item.daysToCover());
              DailyDemand demand = daily(next.mean(), next.sd(), past.periodDays());
              return item.with(item.terms().withDemand(demand));
            });
    advisers.forEach(
        (method, adviser) -> {
          List<Performance> advice = adviser.advise(forecast);
          if (advice.size() != items.size()) {
            throw new IllegalStateException(method + " must give one rule for each item");
          }
          keep(
              method,
              IntStream.range(0, items.size())
                  .mapToObj(i -> advised(forecast.get(i), advice.get(i)))
                  .toList());
        });
    keep(
        Findings.TEXTBOOK,
        Parallel.map(items, item -> Textbook.decide(item, plainDemand(past, item))));
    keep(Findings.PRESENT_POLICY, Parallel.map(items, item -> present(past, item)));
  }

  private static Decision advised(ReplayItem item, Performance advice) {
    return Decision.of(advice.rule(), item, item.terms().demand(), advice.fillRate());
  }

  private static Decision present(Panel past, ReplayItem item) {
    return item.present()
        .map(rule -> Decision.of(rule, item, plainDemand(past, item), Double.NaN))
        .orElse(Decision.NONE);
  }

  private void keep(String method, List<Decision> decided) {
    decisions.computeIfAbsent(method, name -> new ArrayList<>()).add(decided);
  }

  List<Decision> of(String method, int item) {
    return decisions.getOrDefault(method, List.of()).stream().map(date -> date.get(item)).toList();
  }

  /** The item's demand, with net returns as none. */
  static double[] read(Panel panel, ReplayItem item) {
    double[] row = new double[panel.periods()];
    panel.read(item.row(), row);
    for (int t = 0; t < row.length; t++) {
      row[t] = row[t] < 0 ? 0 : row[t];
    }
    return row;
  }

  private static DailyDemand plainDemand(Panel past, ReplayItem item) {
    double mean = 0;
    double squares = 0;
    int known = 0;
    for (double demand : read(past, item)) {
      if (!Double.isNaN(demand)) {
        double gap = demand - mean;
        mean += gap / ++known;
        squares += gap * (demand - mean);
      }
    }
    return daily(mean, Math.sqrt(known > 1 ? squares / (known - 1) : mean), past.periodDays());
  }

  /** A forecast can fade below the least demand that the model takes, which is then none. */
  private static DailyDemand daily(double mean, double sd, double periodDays) {
    return DailyDemand.of(mean / periodDays < 1e-8 ? 0 : mean, sd, periodDays);
  }
}
