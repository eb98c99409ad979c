package org.stockade.table.report;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.stockade.table.FillOptions;
import org.stockade.table.OwnSheet;
import org.stockade.table.Summary;
import org.stockade.table.items.Reading;
import org.stockade.table.items.SolvedTable;
import org.stockade.table.plan.Advice;
import org.stockade.table.plan.Assumption;
import org.stockade.table.plan.ItemRow;

/** Gathers, row by row, what the summary and our own sheets say of the whole list. */
public final class Findings {
  private final Tally tally = new Tally();
  private final ServiceTally service = new ServiceTally();
  private final Map<Assumption, Integer> assumed = new EnumMap<>(Assumption.class);
  private final PlanSheet plans = new PlanSheet();

  public void add(ItemRow row, Advice advice) {
    tally.add(row, advice);
    service.add(row, advice);
    row.assumptions.forEach(assumption -> assumed.merge(assumption, 1, Integer::sum));
    plans.add(row, advice);
  }

  public Summary summary(
      FillOptions options, Reading reading, List<SolvedTable> solved, List<String> warnings) {
    Stream<Summary.Table> items =
        reading.tables().stream()
            .map(
                table ->
                    solved.stream()
                        .filter(done -> done.table.equals(table))
                        .findFirst()
                        .map(SolvedTable::summary)
                        .orElseGet(table::summary));
    List<Summary.Table> tables = Stream.concat(items, reading.history().tables().stream()).toList();
    return new Summary(
        tables,
        Stream.of(reading.warnings(), warnings, IdleFlags.of(options, reading, solved, tables))
            .flatMap(List::stream)
            .toList(),
        tally.totals(),
        service.headline().stream().toList(),
        assumed.entrySet().stream()
            .map(entry -> entry.getKey().forItems(entry.getValue()))
            .toList());
  }

  /** The sheets that have something to say, or an earlier fill's rows to clear. */
  public List<OwnSheet> sheets(Reading reading, Summary summary, Predicate<OwnSheet.Kind> isStale) {
    if (reading.hasUnclearHistory()) {
      return List.of();
    }
    boolean hasItems = !reading.ready().isEmpty();
    List<OwnSheet> sheets = new ArrayList<>();
    if (hasItems) {
      sheets.add(SummarySheet.of(summary));
    }
    for (OwnSheet sheet :
        List.of(
            plans.sheet,
            HistorySheets.estimates(reading.history()),
            HistorySheets.rejects(reading.history()))) {
      if (sheet.rows() > 1
          || isStale.test(sheet.kind())
          || (!hasItems && sheet.kind() == OwnSheet.Kind.ESTIMATES)) {
        sheets.add(sheet);
      }
    }
    return sheets;
  }
}
