package org.stockade.table.records;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.stockade.cell.Cell;
import org.stockade.cell.DateColumn;
import org.stockade.cell.DateText;
import org.stockade.cell.Numbers;
import org.stockade.cell.Span;
import org.stockade.core.InputException;
import org.stockade.core.Require;
import org.stockade.core.Words;
import org.stockade.function.Catalogue;
import org.stockade.function.HistoryFunctions;
import org.stockade.function.Rejects;
import org.stockade.function.Report;
import org.stockade.history.DemandSummary;
import org.stockade.table.Answer;
import org.stockade.table.column.BlockInputs;
import org.stockade.table.column.Settings;
import org.stockade.table.column.ValueReader;
import org.stockade.table.header.Field;
import org.stockade.table.header.Unanswered;
import org.stockade.table.layout.Block;

/** Demand by SKU and period, from long or wide tables. */
public final class DemandRecords {
  /**
   * One item's past demand: a view of its row in a panel, read afresh on each call.
   *
   * @param note what was dropped, netted or set aside for this item; may be empty
   */
  public record Series(DemandPanel panel, int index, String note) {
    /** Every period of the panel, with NaN for those unknown or before the item existed. */
    public double[] all() {
      double[] all = new double[panel.periods()];
      panel.read(index, all);
      return all;
    }

    /** The demand of each period that is known. */
    public double[] values() {
      return Arrays.stream(all()).filter(units -> !Double.isNaN(units)).toArray();
    }

    public Span period() {
      return panel.period();
    }
  }

  private static final class Entries {
    /** NaN marks a period whose quantity was blank or unreadable: unknown, not zero. */
    final NavigableMap<Double, Double> byDate = new TreeMap<>();

    boolean listsEveryPeriod;
    int index;
  }

  private static final Pattern DASH = Pattern.compile("\\p{Pd}+");

  private final NameIndex<Entries> bySku = new NameIndex<>();
  private final TreeSet<Double> dates = new TreeSet<>();
  private final Settings settings;
  private Span period = Span.MONTH;
  private DemandPanel panel = new DemandPanel(0, period, new double[0], (item, into) -> {});

  DemandRecords(Settings settings) {
    this.settings = settings;
  }

  /** Reads a block's rows, and returns how many were used. */
  int read(BlockInputs inputs, Rejects rejects) {
    Block block = inputs.block;
    List<Block.Column> months = block.periods();
    boolean wide = !months.isEmpty();
    List<ValueReader> quantities =
        wide ? inputs.periods() : List.of(inputs.column(Field.UNITS).orElseThrow());
    quantities
        .get(0)
        .question(name -> Answer.map("", name, ""))
        .ifPresent(
            question -> {
              throw new Unanswered(question);
            });
    DateColumn when = wide ? headerDates(inputs) : History.dates(inputs, Field.DATE);
    int used = 0;
    for (int row = block.firstRow(); row <= block.lastRow(); row++) {
      if (!History.isRecord(inputs, row)) {
        continue;
      }
      boolean clean = true;
      for (int i = 0; i < quantities.size(); i++) {
        try {
          Entries entries = bySku.getOrAdd(History.name(inputs, Field.SKU, row), Entries::new);
          entries.listsEveryPeriod |= wide;
          double date =
              Math.floor(
                  when.at(wide ? i : row - block.firstRow())
                      .orElseThrow(() -> new InputException("it has no date")));
          dates.add(date);
          add(entries, date, quantities.get(i), row);
        } catch (InputException e) {
          rejects.add(row + 1, e.getMessage());
          clean = false;
          i = inputs.inCell(Field.SKU, row) ? i : quantities.size();
        }
      }
      used += clean ? 1 : 0;
    }
    return used;
  }

  /** Call once, after every block has been read. */
  void estimate(Consumer<String> warnings) {
    if (dates.isEmpty()) {
      return;
    }
    double closest = Double.POSITIVE_INFINITY;
    boolean weekly = true;
    for (double date : dates.tailSet(dates.first(), false)) {
      double gap = date - requireNonNull(dates.lower(date));
      closest = Math.min(closest, gap);
      weekly &= gap % 7 == 0;
    }
    boolean wide = bySku.entries().stream().allMatch(entry -> entry.getValue().listsEveryPeriod);
    boolean regular =
        wide || dates.stream().map(d -> DateText.date(d).getDayOfMonth()).distinct().count() == 1;
    Span own =
        weekly && closest == 7
            ? Span.WEEK
            : closest == 1 && wide
                ? Span.DAY
                : regular && closest >= 365 && dates.size() > 2
                    ? Span.YEAR
                    : regular && closest >= 89 && closest <= 92 && dates.size() > 2
                        ? Span.QUARTER
                        : Span.MONTH;
    boolean transactions = own == Span.MONTH && closest < 28;
    if (wide && (transactions || (own == Span.MONTH && closest > 31))) {
      throw new InputException(
          "The dates that head the demand history are not a day, week, month, quarter or year"
              + " apart; give it one column for each such period");
    }
    Optional<Span> told = Settings.period(settings.value(Field.PERIOD));
    period = transactions && told.isPresent() && told.get() != Span.HOUR ? told.get() : own;
    List<Entries> all = bySku.entries().stream().map(Map.Entry::getValue).toList();
    for (int i = 0; i < all.size(); i++) {
      all.get(i).index = i;
    }
    long first = index(dates.first());
    double[] starts = new double[(int) (index(dates.last()) - first + 1)];
    for (double day = dates.last(); day >= dates.first(); day--) {
      starts[(int) (index(day) - first)] = day;
    }
    panel = new DemandPanel(all.size(), period, starts, (item, into) -> read(all.get(item), into));
    LocalDate end = DateText.date(dates.last());
    if (transactions && period == Span.MONTH && end.getDayOfMonth() < 25) {
      warnings.accept(
          "The demand records end on "
              + end
              + ". That month counts as a whole one; remove it if it is not over.");
    }
  }

  public boolean isEmpty() {
    return dates.isEmpty();
  }

  Span period() {
    return period;
  }

  Optional<Series> forName(String sku) {
    return bySku.find(sku).map(this::series).filter(series -> series.values().length > 0);
  }

  /** A header, and a row for each SKU. */
  List<List<Cell>> rows() {
    List<List<Cell>> rows = new ArrayList<>();
    List<String> labels =
        new ArrayList<>(HistoryFunctions.demand(DemandSummary.of(new double[1]), "").labels());
    labels.add(1, "Per");
    for (Map.Entry<String, Entries> entry : bySku.entries()) {
      double[] values = series(entry.getValue()).values();
      Report report =
          Catalogue.guarded(
              () -> HistoryFunctions.demand(DemandSummary.of(values), ""),
              reason -> new Report().note(reason));
      rows.add(
          History.row(
              entry.getKey(), "demand", labels, report.add("Per", Cell.of(Words.label(period)))));
    }
    if (!rows.isEmpty()) {
      rows.add(0, History.header(labels));
    }
    return rows;
  }

  private static void add(Entries entries, double date, ValueReader quantity, int row) {
    double units = Double.NaN;
    try {
      Cell cell = quantity.read(row).cell();
      if (cell instanceof Cell.Text && DASH.matcher(cell.text()).matches()) {
        throw new InputException(
            quantity.label()
                + " is a dash; type 0 if there was no demand, or empty the cell if it is not"
                + " known");
      }
      if (!cell.isBlank()) {
        units =
            Require.notNegative(quantity.label(), Numbers.require(quantity.label(), cell, false));
      }
    } finally {
      entries.byDate.merge(date, units, DemandRecords::sumOfKnown);
    }
  }

  private static double sumOfKnown(double a, double b) {
    return Double.isNaN(a) ? b : Double.isNaN(b) ? a : a + b;
  }

  /** A list of sales has no line for a period without any, so there a missing period is zero. */
  private void read(Entries entries, double[] into) {
    long first = index(dates.first());
    NavigableMap<Long, Double> byPeriod = new TreeMap<>();
    entries.byDate.forEach(
        (date, units) -> byPeriod.merge(index(date), units, DemandRecords::sumOfKnown));
    if (!entries.listsEveryPeriod && !byPeriod.isEmpty()) {
      LongStream.rangeClosed(byPeriod.firstKey(), index(dates.last()))
          .forEach(i -> byPeriod.putIfAbsent(i, 0.0));
    }
    Arrays.setAll(into, i -> byPeriod.getOrDefault(first + i, Double.NaN));
  }

  private Series series(Entries entries) {
    return new Series(panel, entries.index, "");
  }

  /** Whether the records list sales, and none of them is this SKU's. */
  boolean hasNoLineFor(String sku) {
    return panel.items() > 0
        && !bySku.entries().iterator().next().getValue().listsEveryPeriod
        && bySku.find(sku).isEmpty();
  }

  double lastDate() {
    return dates.isEmpty() ? Double.NEGATIVE_INFINITY : dates.last();
  }

  private long index(double serial) {
    LocalDate date = DateText.date(serial);
    long month = date.getYear() * 12L + date.getMonthValue() - 1;
    return switch (period) {
      case HOUR, DAY, FORTNIGHT, FOUR_WEEK_PERIOD -> (long) serial;
      case WEEK -> (long) ((serial - dates.first()) / 7);
      case MONTH -> month;
      case QUARTER -> month / 3;
      case YEAR -> month / 12;
    };
  }

  /** Headers such as 01/02/2024 need the whole row to settle the order of day and month. */
  private DateColumn headerDates(BlockInputs inputs) {
    List<Block.Column> months = inputs.block.periods();
    Function<Block.Column, Cell> asDate =
        c ->
            c.period()
                .orElseThrow()
                .label()
                .map(l -> Cell.of((l.hasYear() ? l.year() : 2001) + "-" + l.number()))
                .orElse(c.period().orElseThrow().date());
    boolean counts1904 =
        inputs.block.sheet().traits().counts1904()
            && !inputs
                .block
                .sheet()
                .cells()
                .isText(inputs.block.headerRow(), months.get(0).index());
    return settings.dates(
        "The header row",
        months.size(),
        months.stream().map(asDate).toList()::get,
        counts1904,
        Optional.empty());
  }
}
