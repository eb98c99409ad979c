package org.stockade.table.row;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.stockade.forecast.Forecasts;
import org.stockade.forecast.Panel;
import org.stockade.model.exposure.LeadTime;
import org.stockade.model.reorder.OrderRule;
import org.stockade.table.column.Settings;
import org.stockade.table.header.Field;
import org.stockade.table.records.DemandPanel;
import org.stockade.table.records.History;
import org.stockade.table.records.LeadTimes;
import org.stockade.table.records.RowSources;

/** What a row's answer takes from the list as a whole. */
public final class ListContext {
  private final OptionalDouble today;
  private final boolean goalReplacesTarget;
  private final Map<DemandPanel, Forecasts> forecasts;

  /** By the identity of the days, which all of a supplier's rows share. */
  private final Map<double[], LeadTime> leadTimes;

  private final Map<Integer, OrderRule> allotted;

  public ListContext(Settings settings, History history) {
    today = history.today();
    goalReplacesTarget = goalReplacesTarget(settings);
    forecasts = new ConcurrentHashMap<>();
    leadTimes = Collections.synchronizedMap(new IdentityHashMap<>());
    allotted = Map.of();
  }

  private ListContext(ListContext shared, Map<Integer, OrderRule> allotted) {
    today = shared.today;
    goalReplacesTarget = shared.goalReplacesTarget;
    forecasts = shared.forecasts;
    leadTimes = shared.leadTimes;
    this.allotted = allotted;
  }

  /**
   * The settings that give the whole list one goal. A goal or a target given as a flag hides the
   * sheet's.
   */
  public static List<Settings.Setting> goals(Settings settings) {
    List<Settings.Setting> all =
        Stream.of(Field.OVERALL_FILL_RATE, Field.STOCK_BUDGET)
            .flatMap(field -> settings.get(field).stream())
            .toList();
    List<Settings.Setting> flags = all.stream().filter(ListContext::isFlag).toList();
    return flags.isEmpty() && settings.get(Field.TARGET).filter(ListContext::isFlag).isEmpty()
        ? all
        : flags;
  }

  /**
   * A target is a floor under the goal, unless it is only the sheet's default and the goal a flag.
   */
  public static boolean goalReplacesTarget(Settings settings) {
    return goals(settings).stream().anyMatch(ListContext::isFlag)
        && settings.get(Field.TARGET).filter(target -> !isFlag(target)).isPresent();
  }

  /** For one table, with the rules that the list's goal gives its rows. */
  public ListContext allotting(Map<Integer, OrderRule> rulesByRow) {
    return new ListContext(this, rulesByRow);
  }

  public Optional<OrderRule> allottedTo(ItemRow row) {
    return allotted.isEmpty()
        ? Optional.empty()
        : Optional.ofNullable(allotted.get(row.sources.row));
  }

  /** The date as of which the records stand, as a serial. */
  public OptionalDouble today() {
    return today;
  }

  /** The items of one history learn from each other, so they are fitted together, once. */
  public Forecasts forecasts(DemandPanel panel) {
    return forecasts.computeIfAbsent(panel, key -> Forecasts.fit(asPanel(key)));
  }

  public static Panel asPanel(DemandPanel panel) {
    return Panel.of(panel.items(), panel.periods(), panel.periodDays(), panel::read);
  }

  boolean hasTarget(RowSources row) {
    return goalReplacesTarget ? row.inCell(Field.TARGET) : row.has(Field.TARGET);
  }

  LeadTime observed(LeadTimes times) {
    return times.level() == LeadTimes.Level.ITEM
        ? LeadTime.observed(times.days())
        : leadTimes.computeIfAbsent(times.days(), LeadTime::observed);
  }

  private static boolean isFlag(Settings.Setting setting) {
    return setting.source().equals("--set");
  }
}
