package org.stockade.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stockade.cell.Cell;
import org.stockade.cell.NumberText;
import org.stockade.core.InputException;
import org.stockade.core.Words;
import org.stockade.function.SeasonalFunctions;
import org.stockade.model.seasonal.Levels;

/** Headed rows in, policy columns out. It knows no file format. See docs/fill.md. */
public final class Filling {
  private static final int MOST_ROWS = 1_048_576;

  /** Hears how far a long job has come. */
  public interface Progress {
    Progress NONE = (stage, fraction) -> {};

    void at(String stage, double fraction);
  }

  private final List<Sheet> workbook;
  private final FillOptions options;
  private final Settings settings = new Settings();
  private final History history = new History(settings);
  private final List<String> warnings = new ArrayList<>();
  private final List<ItemTable> tables = new ArrayList<>();
  private final List<OwnSheet> ownSheets = new ArrayList<>();
  private final Map<String, SheetEdit> edits = new LinkedHashMap<>();
  private final Tally tally = new Tally();
  private final OwnSheet plans = new OwnSheet(OwnSheet.Kind.PLAN);

  private Filling(List<Sheet> workbook, FillOptions options) {
    this.workbook = workbook;
    this.options = options;
    plans.heading(OwnSheet.Kind.PLAN.header("Reorder point", "Order up to", "Note"));
  }

  /** Reads and solves. {@code historyFiles} are the sheets of further files of records. */
  public static Filling of(
      List<Sheet> workbook, List<Sheet> historyFiles, FillOptions options, Progress progress) {
    Filling filling = new Filling(workbook, options);
    filling.read(historyFiles);
    filling.solve(progress);
    return filling;
  }

  public Summary summary() {
    List<Summary.Table> all =
        Stream.concat(tables.stream().map(ItemTable::summary), history.tables().stream()).toList();
    return new Summary(all, List.copyOf(warnings), tally.totals());
  }

  /** The changes to the planner's own sheets. */
  public List<SheetEdit> itemEdits() {
    return List.copyOf(edits.values());
  }

  public List<OwnSheet> ownSheets() {
    return ownSheets;
  }

  /** Every change, for a format that can hold more than one sheet. */
  public List<SheetEdit> allEdits() {
    return Stream.concat(
            edits.values().stream(), ownSheets.stream().map(sheet -> sheet.edit(workbook)))
        .toList();
  }

  /** The decimal mark of the planner's own numbers, for formats that hold numbers as text. */
  public NumberText.Mark decimalMark() {
    return tables.isEmpty()
        ? workbook.get(0).traits().likelyMark().orElse(NumberText.Mark.POINT)
        : tables.get(0).inputs.writingMark();
  }

  List<ItemTable> tables() {
    return tables;
  }

  private void read(List<Sheet> historyFiles) {
    List<Sheet> sheets = new ArrayList<>();
    for (Sheet sheet : workbook) {
      if (sheet.isNamed("settings") && workbook.size() > 1) {
        settings.readSheet(sheet, warnings::add);
      } else if (sheet.isNamed("seasons") && workbook.size() > 1) {
        settings.seasons.read(sheet);
      } else if (Arrays.stream(OwnSheet.Kind.values()).noneMatch(kind -> kind.wrote(sheet))) {
        sheets.add(sheet);
      }
    }
    options
        .sets()
        .forEach(
            set ->
                settings.set(
                    set.substring(0, set.indexOf('=')),
                    Cell.of(set.substring(set.indexOf('=') + 1)),
                    "--set"));
    options.sheet().ifPresent(name -> requireSheet(name, sheets));
    SheetRoles roles = new SheetRoles(sheets, historyFiles, options);
    roles.records.forEach(
        records ->
            history.read(
                records.block(),
                records.kind(),
                field -> roles.items.stream().anyMatch(block -> block.has(field))));
    history.estimate(warnings::add);
    chooseTables(roles, sheets);
    requireMapsUsed(Stream.concat(sheets.stream(), historyFiles.stream()).toList());
  }

  /** Keeps the blocks that are meant as items, or else the nearest, to say what it lacks. */
  private void chooseTables(SheetRoles roles, List<Sheet> sheets) {
    List<ItemTable> found =
        roles.items.stream().map(block -> new ItemTable(block, settings, history)).toList();
    for (ItemTable table : found) {
      long core = SheetRoles.coreColumns(table.inputs.block);
      if (!table.items.isEmpty()
          && (core >= 3 || (table.hasEveryInput() && (core > 0 || !history.demand.isEmpty())))) {
        tables.add(table);
      }
    }
    if (tables.isEmpty()) {
      boolean historyAlone = !history.tables().isEmpty();
      Stream<ItemTable> near =
          found.stream()
              .filter(
                  table ->
                      !historyAlone
                          || SheetRoles.coreColumns(table.inputs.block) > 0
                          || roles.records.stream()
                              .noneMatch(r -> workbook.contains(r.block().sheet()))
                          || settings.givesModelInputs());
      near.max(Comparator.comparingLong(table -> SheetRoles.coreColumns(table.inputs.block)))
          .or(
              () ->
                  historyAlone
                      ? Optional.empty()
                      : sheets.stream()
                          .filter(
                              sheet ->
                                  options.sheet().map(sheet.name()::equalsIgnoreCase).orElse(true))
                          .flatMap(
                              sheet ->
                                  new BlockFinder(sheet, Field.Scope.ITEMS, options)
                                      .fullestRow().stream())
                          .filter(block -> !block.columns().isEmpty())
                          .findFirst()
                          .map(block -> new ItemTable(block, settings, history)))
          .ifPresent(tables::add);
    }
    tables.forEach(table -> warnings.addAll(table.warnings()));
    found.stream()
        .filter(
            table ->
                !tables.contains(table)
                    && SheetRoles.coreColumns(table.inputs.block) == 2
                    && !table.items.isEmpty())
        .forEach(
            table ->
                warnings.add(
                    Words.quote(table.inputs.block.sheet().name())
                        + " has too few inputs to be a table of items, and was left alone. To see"
                        + " what it lacks, name it with --sheet."));
  }

  private void solve(Progress progress) {
    if (history.tables().stream().anyMatch(table -> !table.questions().isEmpty())) {
      return;
    }
    List<ItemTable> ready = tables.stream().filter(ItemTable::isReady).toList();
    double total = ready.stream().mapToInt(table -> table.items.cardinality()).sum();
    AtomicInteger solved = new AtomicInteger();
    Map<String, List<Area>> claimed = new HashMap<>();
    for (ItemTable table : ready) {
      table.solve(this::collect, rows -> progress.at("Solving", solved.addAndGet(rows) / total));
      String name = table.inputs.block.sheet().name();
      new Placement(table, edits.computeIfAbsent(name, key -> new SheetEdit(key, false)))
          .place(claimed.computeIfAbsent(name, key -> new ArrayList<>()), warnings::add);
    }
    addOwnSheets(!ready.isEmpty());
  }

  private void collect(ItemRow row, Advice advice) {
    tally.add(row, advice);
    if (plans.rows() + advice.plan.size() > MOST_ROWS) {
      throw new InputException(
          "The seasonal plans need more than the "
              + MOST_ROWS
              + " rows of a sheet; split the items over several files");
    }
    for (int step = 0; step < advice.plan.size(); step++) {
      Levels levels = advice.plan.get(step);
      Cell period = SeasonalFunctions.period(step, advice.plan.size());
      plans.add(
          List.of(
              Cell.of(row.name()),
              period.asWhole(),
              Cell.of(levels.reorderPoint()),
              Cell.of(levels.orderUpTo()),
              Cell.of(SeasonalFunctions.stepNote(levels))));
    }
  }

  private void addOwnSheets(boolean hasItems) {
    OwnSheet estimates = new OwnSheet(OwnSheet.Kind.ESTIMATES);
    for (List<List<Cell>> section : history.estimates()) {
      if (estimates.rows() > 0) {
        estimates.add(List.of());
      }
      estimates.heading(section.get(0));
      section.stream().skip(1).forEach(estimates::add);
    }
    if (estimates.rows() == 0) {
      estimates.heading(OwnSheet.Kind.ESTIMATES.header());
    }
    OwnSheet rejects = new OwnSheet(OwnSheet.Kind.REJECTS);
    rejects.heading(OwnSheet.Kind.REJECTS.header("Why it was left out"));
    history.rejected().stream().limit(MOST_ROWS - 1).forEach(rejects::add);
    if (hasItems) {
      ownSheets.add(SummarySheet.of(summary()));
    }
    for (OwnSheet sheet : List.of(plans, estimates, rejects)) {
      // With --sheet, an earlier fill's rows may belong to the sheets that are not being filled.
      boolean stale = options.sheet().isEmpty() && workbook.stream().anyMatch(sheet.kind()::wrote);
      if (sheet.rows() > 1 || stale || (!hasItems && sheet.equals(estimates))) {
        ownSheets.add(sheet);
      }
    }
  }

  private static void requireSheet(String name, List<Sheet> sheets) {
    if (sheets.stream().noneMatch(sheet -> sheet.name().strip().equalsIgnoreCase(name.strip()))) {
      throw new InputException(
          "--sheet "
              + Words.quote(name)
              + " names no sheet of items; the sheets are "
              + sheets.stream()
                  .map(sheet -> Words.quote(sheet.name()))
                  .collect(Collectors.joining(", ")));
    }
  }

  /** A misspelt --map would otherwise leave a guess in force. */
  private void requireMapsUsed(List<Sheet> sheets) {
    for (String map : options.maps()) {
      boolean used =
          sheets.stream()
              .anyMatch(
                  sheet ->
                      Arrays.stream(Field.Scope.values())
                          .flatMap(
                              scope -> {
                                BlockFinder finder = new BlockFinder(sheet, scope, options);
                                return Stream.concat(
                                    finder.find().stream(), finder.fullestRow().stream());
                              })
                          .flatMap(block -> block.columns().stream())
                          .anyMatch(
                              column -> FillOptions.names(map, column.header(), column.index())));
      if (!used) {
        throw new InputException(
            "--map "
                + Words.quote(map)
                + " names no header in the file; spell it as the file does, or give its letter, as"
                + " in \"column C=annual_demand\"");
      }
    }
  }
}
