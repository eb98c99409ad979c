package org.stockade.table.records;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.stockade.table.FillOptions;
import org.stockade.table.Sheet;
import org.stockade.table.header.Field;
import org.stockade.table.layout.Block;
import org.stockade.table.layout.BlockFinder;

/** Sorts a workbook's sheets into items and the three kinds of history. */
public final class SheetRoles {
  private static final List<Field.Scope> HISTORY =
      List.of(Field.Scope.DELIVERIES, Field.Scope.OUTAGES, Field.Scope.DEMAND);

  /** A block of history and its kind. */
  public record Records(Block block, Field.Scope kind) {}

  public final List<Block> items = new ArrayList<>();
  public final List<Records> records = new ArrayList<>();
  private final FillOptions options;

  public SheetRoles(List<Sheet> sheets, List<Sheet> historyFiles, FillOptions options) {
    this.options = options;
    List<Sheet> unnamed = new ArrayList<>();
    for (Sheet sheet : sheets) {
      List<Block> blocks = new BlockFinder(sheet, Field.Scope.ITEMS, options).find();
      boolean clearlyItems = blocks.stream().anyMatch(block -> coreColumns(block) >= 3);
      Optional<Field.Scope> named = clearlyItems ? Optional.empty() : kindNamedBy(sheet);
      if (named.isPresent()) {
        addNamed(sheet, named.get());
      } else if (options
          .sheet()
          .map(name -> name.strip().equalsIgnoreCase(sheet.name().strip()))
          .orElse(true)) {
        items.addAll(blocks);
        unnamed.add(sheet);
        // Dated columns beside an item are its own demand history.
        blocks.stream()
            .filter(
                block ->
                    !block.periods().isEmpty()
                        && block.has(Field.SKU)
                        && !block.has(Field.DEMAND)
                        && (sheets.size() == 1 || coreColumns(block) > 0))
            .findFirst()
            .ifPresent(block -> add(sheet, Field.Scope.DEMAND));
      }
    }
    for (Sheet sheet : historyFiles) {
      if (HISTORY.stream().noneMatch(kind -> add(sheet, kind))
          && (historyFiles.size() == 1
              || kindNamedBy(sheet).isPresent()
              || sheet.traits().delimited())) {
        addNamed(sheet, kindNamedBy(sheet).orElseGet(() -> nearestKind(sheet)));
      }
    }
    // "Start" and "End" could head anything, so an unnamed sheet is history only if nothing has
    // items.
    if (items.stream().noneMatch(block -> coreColumns(block) >= 2)) {
      for (Sheet sheet : unnamed) {
        boolean known = records.stream().anyMatch(found -> found.block().sheet().equals(sheet));
        if (!known && HISTORY.stream().anyMatch(kind -> add(sheet, kind))) {
          items.removeIf(block -> block.sheet().equals(sheet));
        }
      }
    }
  }

  /** How many of a block's columns are inputs that some model cannot do without. */
  public static long coreColumns(Block block) {
    return Field.Scope.ITEMS.fields().stream()
        .filter(field -> field.isCore() && block.has(field))
        .count();
  }

  private boolean add(Sheet sheet, Field.Scope kind) {
    List<Block> whole =
        new BlockFinder(sheet, kind, options)
            .find().stream()
                .filter(block -> History.needs(block, kind).stream().allMatch(block::has))
                .toList();
    whole.forEach(block -> records.add(new Records(block, kind)));
    return !whole.isEmpty();
  }

  /** A sheet that is meant as history but lacks a column is kept, so that it gets its question. */
  private void addNamed(Sheet sheet, Field.Scope kind) {
    if (!add(sheet, kind)) {
      BlockFinder finder = new BlockFinder(sheet, kind, options);
      finder.find().stream()
          .findFirst()
          .or(finder::fullestRow)
          .ifPresent(block -> records.add(new Records(block, kind)));
    }
  }

  private Field.Scope nearestKind(Sheet sheet) {
    return Collections.max(
        HISTORY,
        Comparator.comparingLong(
            kind ->
                new BlockFinder(sheet, kind, options)
                    .find().stream()
                        .mapToLong(
                            block ->
                                History.needs(block, kind).stream()
                                    .filter(field -> field != Field.SKU && block.has(field))
                                    .count())
                        .sum()));
  }

  private static Optional<Field.Scope> kindNamedBy(Sheet sheet) {
    if (sheet.isNamed("outages", "outagehistory")) {
      return Optional.of(Field.Scope.OUTAGES);
    }
    if (sheet.isNamed("deliveries", "deliveryhistory")) {
      return Optional.of(Field.Scope.DELIVERIES);
    }
    return sheet.isNamed("demand", "demandhistory", "saleshistory")
        ? Optional.of(Field.Scope.DEMAND)
        : Optional.empty();
  }
}
