package org.stockade.table.row;

import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import org.stockade.forecast.Forecasts;
import org.stockade.forecast.Panel;
import org.stockade.model.reorder.LeadTime;
import org.stockade.table.records.DemandPanel;
import org.stockade.table.records.History;
import org.stockade.table.records.LeadTimes;

/** What a row's answer takes from the list as a whole. */
public final class ListContext {
  private final OptionalDouble today;
  private final Map<DemandPanel, Forecasts> forecasts = new ConcurrentHashMap<>();

  /** By the identity of the days, which all of a supplier's rows share. */
  private final Map<double[], LeadTime> leadTimes = new ConcurrentHashMap<>();

  public ListContext(History history) {
    today = history.today();
  }

  /** The date as of which the records stand, as a serial. */
  public OptionalDouble today() {
    return today;
  }

  /** The items of one history learn from each other, so they are fitted together, once. */
  public Forecasts forecasts(DemandPanel panel) {
    return forecasts.computeIfAbsent(
        panel,
        key -> Forecasts.fit(Panel.of(key.items(), key.periods(), key.periodDays(), key::read)));
  }

  LeadTime observed(LeadTimes times) {
    return times.level() == LeadTimes.Level.ITEM
        ? LeadTime.observed(times.days())
        : leadTimes.computeIfAbsent(times.days(), LeadTime::observed);
  }
}
