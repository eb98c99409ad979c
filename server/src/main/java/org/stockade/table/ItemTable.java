package org.stockade.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stockade.cell.Cell;
import org.stockade.core.Deadline;
import org.stockade.core.InputException;
import org.stockade.core.Parallel;
import org.stockade.core.Words;
import org.stockade.function.Catalogue;

/** One block of items and its results. */
final class ItemTable {
  static final int LISTED_FAILURES = 200;
  private static final int SLICES = 256;

  /** A solved row, or a failed one with its reason in the note. */
  private record Solved(ItemRow row, @Nullable Advice advice, String note) {}

  final Inputs inputs;

  /** Results by row and {@link Result#slot}. */
  final Grid results = new Grid();

  final BitSet items;
  final Set<Result> columns = EnumSet.of(Result.NOTE);
  private final History history;
  private final ModelChooser chooser;
  private final Map<RowModel, Integer> models;
  private final Map<Field, Integer> defaultsUsed = new EnumMap<>(Field.class);
  private final List<Summary.Failure> failures = new ArrayList<>();
  private final List<Summary.Question> questions;
  private final List<String> warnings = new ArrayList<>();

  /** In delimited text, the column into which a stray separator would push a row's last cell. */
  private final int strayColumn;

  private int failed;
  private int done;

  ItemTable(Block block, Settings settings, History history) {
    this.inputs = new Inputs(block, Field.Scope.ITEMS, settings);
    this.history = history;
    dropForeignModelColumn();
    chooser = new ModelChooser(inputs, history);
    ItemScan scan = new ItemScan(inputs, history, chooser);
    items = scan.items;
    models = scan.models;
    warnings.addAll(scan.warnings());
    int beyond =
        block.columns().stream()
                .filter(c -> c.result().isEmpty())
                .mapToInt(Block.Column::index)
                .max()
                .orElse(0)
            + 1;
    strayColumn =
        block.sheet().traits().delimited()
                && !block.sheet().cells().isSet(block.headerRow(), beyond)
            ? beyond
            : -1;
    questions =
        new TableQuestions(inputs, history, chooser)
            .about(models.isEmpty() ? Set.of(chooser.forTable()) : models.keySet());
  }

  boolean isReady() {
    return questions.isEmpty() && !items.isEmpty();
  }

  /** Whether nothing is missing, though something may still have to be asked. */
  boolean hasEveryInput() {
    return models.keySet().stream()
        .anyMatch(model -> model.missing(chooser.offered::contains).isEmpty());
  }

  List<String> warnings() {
    return warnings;
  }

  /** Solves the rows on all cores, and hands each answer over in row order. */
  void solve(BiConsumer<ItemRow, Advice> answers, IntConsumer progress) {
    models.keySet().forEach(model -> columns.addAll(model.results()));
    int batch =
        models.keySet().stream()
            .mapToInt(model -> model.rowsPerBatch(chooser.offered::contains))
            .min()
            .orElseThrow();
    int[] rows = items.stream().toArray();
    Solved[] waiting = {};
    for (int from = 0; from < rows.length || waiting.length > 0; from += waiting.length) {
      Solved[] earlier = waiting;
      waiting =
          solve(
              Arrays.copyOfRange(rows, from, Math.min(rows.length, from + batch)),
              () -> Arrays.stream(earlier).forEach(one -> store(one, answers)));
      progress.accept(waiting.length);
    }
  }

  /** Storing takes one core, so the batch before is stored while the others start on this one. */
  private Solved[] solve(int[] rows, Runnable storeEarlier) {
    Solved[] solved = new Solved[rows.length];
    Parallel.forEach(
        1 + rows.length,
        Math.max(1, rows.length / SLICES),
        step -> {
          if (step == 0) {
            storeEarlier.run();
          } else {
            solved[step - 1] = solve(new ItemRow(new RowSources(inputs, history, rows[step - 1])));
          }
        });
    Deadline.check();
    return solved;
  }

  Summary.Table summary() {
    Set<Field> used = EnumSet.of(Field.SKU, Field.SUPPLIER);
    Map<String, Integer> counts = new LinkedHashMap<>();
    models.forEach(
        (model, count) -> {
          used.addAll(chooser.reads(model));
          counts.put(model.name, count);
        });
    used.addAll(defaultsUsed.keySet());
    List<String> defaults = new ArrayList<>();
    defaultsUsed.forEach(
        (field, rows) -> defaults.add(inputs.settings.get(field).orElseThrow().describe(rows)));
    Block block = inputs.block;
    return new Summary.Table(
        block.sheet().name(),
        "items",
        block.headerRow() + 1,
        inputs.describe(this::assumedUnit, field -> !questions.isEmpty() || used.contains(field)),
        defaults,
        counts,
        done,
        failed,
        failures,
        questions);
  }

  private String assumedUnit(Field field) {
    boolean periodic = models.keySet().stream().anyMatch(RowModel::isPeriodic);
    boolean continuous = models.keySet().stream().anyMatch(model -> !model.isPeriodic());
    if (field == Field.CARRYING_RATE || (field == Field.HOLDING_COST && !periodic)) {
      return "per year";
    }
    if (field == Field.DEMAND_SD) {
      return "in the demand's unit of time";
    }
    if (field == Field.HOLDING_COST && continuous) {
      return "per year or per period, by model";
    }
    return field.kind.isRate() && periodic && field.kind != Field.Kind.EVENTS_PER_TIME
        ? "per period"
        : "";
  }

  /** "Model" in a parts list is more often the product's model than ours. */
  private void dropForeignModelColumn() {
    Block block = inputs.block;
    Input column = inputs.column(Field.MODEL).orElse(null);
    if (column != null && !column.meaning.mapped()) {
      List<String> names =
          IntStream.rangeClosed(block.firstRow(), block.lastRow())
              .mapToObj(row -> column.raw(row).text())
              .filter(name -> !name.isEmpty())
              .distinct()
              .limit(1000)
              .toList();
      if (!names.isEmpty()
          && names.stream().noneMatch(name -> ModelChooser.named(name).isPresent())) {
        inputs.drop(Field.MODEL);
        warnings.add(
            column.name
                + " on "
                + Words.quote(block.sheet().name())
                + " names none of Stockade's models, and was not used.");
      }
    }
  }

  private Solved solve(ItemRow row) {
    return Catalogue.guarded(
        () -> {
          Advice advice = advise(row);
          return new Solved(
              row, advice, Words.sentences(advice.get(Result.NOTE).text(), row.notes()));
        },
        reason -> new Solved(row, null, reason));
  }

  private Advice advise(ItemRow row) {
    if (inputs.block.sheet().cells().isSet(row.sources.row, strayColumn)) {
      throw new InputException(
          "The row has more cells than there are headers, so its values may have shifted; put"
              + " quotes around values that hold the separator, or give every column a header");
    }
    return chooser.advise(row);
  }

  private void store(Solved solved, BiConsumer<ItemRow, Advice> answers) {
    ItemRow row = solved.row();
    Advice advice = solved.advice();
    if (advice != null) {
      done++;
      for (Map.Entry<Result, Cell> estimate : row.estimates.entrySet()) {
        advice.put(estimate.getKey(), estimate.getValue());
      }
      for (Result result : advice.given()) {
        if (result != Result.NOTE) {
          columns.add(result);
          results.set(row.sources.row, result.slot(), advice.get(result));
        }
      }
      answers.accept(row, advice);
    } else if (++failed <= LISTED_FAILURES) {
      failures.add(
          new Summary.Failure(row.sources.row + 1, row.sources.text(Field.SKU), solved.note()));
    }
    for (Field field : row.sources.defaultsUsed()) {
      defaultsUsed.merge(field, 1, Integer::sum);
    }
    if (!solved.note().isEmpty()) {
      results.set(row.sources.row, Result.NOTE.slot(), Cell.of(solved.note()));
    }
  }
}
