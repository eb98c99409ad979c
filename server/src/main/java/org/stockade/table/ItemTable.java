package org.stockade.table;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stockade.cell.Cell;
import org.stockade.cell.Numbers;
import org.stockade.cell.Phrase;
import org.stockade.core.Deadline;
import org.stockade.core.InputException;
import org.stockade.core.Parallel;
import org.stockade.core.Words;
import org.stockade.function.Catalogue;

/** One block of items: which rows are items, which model each takes, and their results. */
final class ItemTable {
  static final int LISTED_FAILURES = 200;
  private static final int BATCH = 8192;
  private static final List<Field> NEVER_SILENT =
      List.of(
          Field.LEAD_TIME,
          Field.TRANSIT,
          Field.RECOVERY,
          Field.MOQ,
          Field.PACK_SIZE,
          Field.MAXIMUM_STOCK,
          Field.LOSSES,
          Field.RISK_SEASON,
          Field.DEMAND_SEASON);

  /** A solved row, or a failed one with its reason in the note. */
  private record Solved(ItemRow row, Optional<Advice> advice, String note) {}

  final Inputs inputs;

  /** Results by row and {@link Result#slot}. */
  final Grid results = new Grid();

  final BitSet items = new BitSet();
  final Set<Result> columns = EnumSet.of(Result.NOTE);
  private final History history;
  private final Map<Model, Integer> models = new EnumMap<>(Model.class);
  private final Map<Model, Set<Field>> reads = new EnumMap<>(Model.class);
  private final Map<Field, Integer> defaultsUsed = new EnumMap<>(Field.class);
  private final Set<Field> offered = EnumSet.noneOf(Field.class);
  private final List<Summary.Failure> failures = new ArrayList<>();
  private final List<Summary.Question> questions;
  private final List<String> warnings = new ArrayList<>();
  private final int strayColumn;
  private int failed;
  private int done;

  ItemTable(Block block, Settings settings, History history) {
    this.inputs = new Inputs(block, Field.Scope.ITEMS, settings);
    this.history = history;
    dropForeignModelColumn();
    Field.Scope.ITEMS.fields().stream().filter(this::isOffered).forEach(offered::add);
    Arrays.stream(Model.values())
        .forEach(model -> reads.put(model, model.reads(offered::contains)));
    strayColumn =
        block.columns().stream()
                .filter(c -> c.result().isEmpty())
                .mapToInt(Block.Column::index)
                .max()
                .orElse(0)
            + 1;
    findItems();
    questions =
        new Questions(inputs, history, offered)
            .about(
                models.isEmpty()
                    ? Set.of(Model.choose(offered::contains, offered::contains))
                    : models.keySet(),
                reads);
  }

  boolean isReady() {
    return questions.isEmpty() && !items.isEmpty();
  }

  /** Whether nothing is missing, though something may still have to be asked. */
  boolean hasEveryInput() {
    return models.keySet().stream().anyMatch(model -> model.missing(offered::contains).isEmpty());
  }

  List<String> warnings() {
    return warnings;
  }

  /** Solves the rows on all cores, and hands each answer over in row order. */
  void solve(BiConsumer<ItemRow, Advice> answers, IntConsumer progress) {
    models.keySet().forEach(model -> columns.addAll(model.results()));
    boolean quick =
        Set.of(Model.EOQD).containsAll(models.keySet()) && !offered.contains(Field.SIMULATE_YEARS);
    int batch = quick ? BATCH : models.containsKey(Model.SEASONAL) ? 16 : 256;
    int share = quick ? 64 : 1;
    int[] rows = items.stream().toArray();
    for (int from = 0; from < rows.length; from += batch) {
      int first = from;
      Solved[] solved = new Solved[Math.min(batch, rows.length - from)];
      Parallel.forEach(
          (solved.length + share - 1) / share,
          part -> {
            for (int i = part * share; i < Math.min(solved.length, (part + 1) * share); i++) {
              solved[i] = solve(new ItemRow(inputs, history, rows[first + i]));
            }
          });
      Deadline.check();
      for (Solved one : solved) {
        store(one);
        one.advice().ifPresent(advice -> answers.accept(one.row(), advice));
      }
      progress.accept(solved.length);
    }
  }

  Summary.Table summary() {
    Set<Field> used = EnumSet.of(Field.SKU, Field.SUPPLIER);
    models.keySet().forEach(model -> used.addAll(requireNonNull(reads.get(model))));
    used.addAll(defaultsUsed.keySet());
    List<String> defaults = new ArrayList<>();
    defaultsUsed.forEach(
        (field, rows) -> {
          Settings.Setting setting = inputs.settings.get(field).orElseThrow();
          String unit = setting.meaning().unit();
          String name =
              setting.meaning().span().equals(field.namedSpan())
                  ? field.id
                  : Phrase.of(field.id).key();
          defaults.add(
              name
                  + " = "
                  + setting.value().text()
                  + (unit.isEmpty() || name.equals(field.id) ? "" : " " + unit)
                  + " ("
                  + setting.source()
                  + ", "
                  + Words.count(rows, "row")
                  + ")");
        });
    Map<String, Integer> counts = new LinkedHashMap<>();
    models.forEach((model, count) -> counts.put(Words.label(model), count));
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
    boolean periodic = models.keySet().stream().anyMatch(Model::isPeriodic);
    boolean continuous = models.keySet().stream().anyMatch(model -> !model.isPeriodic());
    if (field == Field.CARRYING_RATE || (field == Field.HOLDING_COST && !periodic)) {
      return "per year";
    }
    if (field == Field.HOLDING_COST && continuous) {
      return "per year or per period, by model";
    }
    return field.kind.isRate() && periodic && field.kind != Field.Kind.EVENTS_PER_TIME
        ? "per period"
        : "";
  }

  private boolean isOffered(Field field) {
    return inputs.offers(field)
        || ((field == Field.UPTIME || field == Field.OUTAGE) && history.hasSupply())
        || (field == Field.DEMAND && !history.demand.isEmpty() && inputs.offers(Field.SKU));
  }

  /** "Model" in a parts list is more often the product's model than ours. */
  private void dropForeignModelColumn() {
    Block block = inputs.block;
    inputs
        .column(Field.MODEL)
        .filter(column -> !column.meaning.mapped())
        .ifPresent(
            column -> {
              List<String> names =
                  IntStream.rangeClosed(block.firstRow(), block.lastRow())
                      .mapToObj(row -> column.raw(row).text())
                      .filter(name -> !name.isEmpty())
                      .distinct()
                      .limit(1000)
                      .toList();
              if (!names.isEmpty()
                  && names.stream().noneMatch(name -> Model.named(name).isPresent())) {
                inputs.drop(Field.MODEL);
                warnings.add(
                    column.name
                        + " on "
                        + Words.quote(block.sheet().name())
                        + " names none of Stockade's models, and was not used.");
              }
            });
  }

  private void findItems() {
    Block block = inputs.block;
    List<Field> telling =
        inputs.columnFields().stream()
            .filter(field -> field.kind.isNumeric() || field == Field.RISK_SEASON)
            .toList();
    boolean namesSuffice = telling.stream().noneMatch(Model::isRequiredBySome);
    List<Integer> remarks = new ArrayList<>();
    for (int number = block.firstRow(); number <= block.lastRow(); number++) {
      ItemRow row = new ItemRow(inputs, history, number);
      boolean hasInput = false;
      for (int i = 0; i < telling.size() && !hasInput; i++) {
        hasInput = inputs.inCell(telling.get(i), number);
      }
      if ((!hasInput && !inputs.inCell(Field.SKU, number)) || isInOtherTable(number)) {
        continue;
      }
      Model model =
          Model.named(row.text(Field.MODEL))
              .orElseGet(() -> Model.choose(row::has, offered::contains));
      if (ItemRows.isTotal(block, number, () -> lacksOwnInput(model, row))) {
        continue;
      }
      if (!hasInput
          && !namesSuffice
          && row.demandHistory().isEmpty()
          && (ItemRows.isRemark(Cell.of(row.text(Field.SKU))) || isMergedAcross(number))) {
        remarks.add(number + 1);
        continue;
      }
      items.set(number);
      models.merge(model, 1, Integer::sum);
    }
    if (!remarks.isEmpty()) {
      warnings.add(
          Words.quote(block.sheet().name())
              + " has "
              + Words.count(remarks.size(), "row")
              + " with text but no inputs, taken for remarks: "
              + remarks.stream().limit(10).map(String::valueOf).collect(Collectors.joining(", "))
              + (remarks.size() > 10 ? ", ..." : "."));
    }
  }

  private boolean lacksOwnInput(Model model, ItemRow row) {
    return model.missing(field -> inputs.inCell(field, row.row)).stream()
        .anyMatch(field -> inputs.column(field).isPresent());
  }

  private boolean isInOtherTable(int row) {
    Block block = inputs.block;
    List<Sheet.Table> tables = block.sheet().tables();
    return block.table().isEmpty()
        && !tables.isEmpty()
        && tables.stream()
            .anyMatch(
                table ->
                    block.columns().stream()
                        .anyMatch(
                            column ->
                                column.meaning().isPresent()
                                    && table.area().contains(row, column.index())));
  }

  private boolean isMergedAcross(int row) {
    return inputs.block.sheet().merges().stream()
        .anyMatch(merge -> merge.top() == row && merge.right() > merge.left());
  }

  private Solved solve(ItemRow row) {
    return Catalogue.guarded(
        () -> {
          Advice advice = advise(row);
          for (Result result : Result.ALL) {
            Catalogue.checked(advice.results.get(result.label));
          }
          return new Solved(row, Optional.of(advice), Words.sentences(advice.note, row.notes()));
        },
        reason -> new Solved(row, Optional.empty(), reason));
  }

  private Advice advise(ItemRow row) {
    Sheet sheet = inputs.block.sheet();
    if (sheet.traits().delimited()
        && sheet.cells().isSet(row.row, strayColumn)
        && !sheet.cells().isSet(inputs.block.headerRow(), strayColumn)) {
      throw new InputException(
          "The row has more cells than there are headers, so its values may have shifted; put"
              + " quotes around values that hold the separator, or give every column a header");
    }
    Cell named = row.value(Field.MODEL).cell();
    Model model =
        named.isBlank()
            ? Model.choose(row::has, offered::contains)
            : Model.named(named.text())
                .orElseThrow(
                    () ->
                        Numbers.refusal(
                            "model",
                            named,
                            "one of eoqd, stockloss, seasonal, basestock, echelon, leadtime"));
    List<Field> missing = model.missing(row::has);
    if (!missing.isEmpty()) {
      throw row.missing(model, missing.get(0));
    }
    for (Field field : NEVER_SILENT) {
      if (offered.contains(field)
          && !requireNonNull(reads.get(model)).contains(field)
          && !Set.of("", "0").contains(row.text(field))) {
        row.note("The " + Words.label(model) + " model does not apply " + field.id + ".");
      }
    }
    return switch (model) {
      case EOQD -> ContinuousRows.eoqd(row);
      case STOCKLOSS -> ContinuousRows.stockLoss(row);
      case SEASONAL -> ContinuousRows.seasonal(row);
      case BASESTOCK -> new PeriodicRow(row).baseStock();
      case ECHELON -> new PeriodicRow(row).echelon();
      case LEADTIME -> new PeriodicRow(row).leadTime();
    };
  }

  private void store(Solved solved) {
    ItemRow row = solved.row();
    if (solved.advice().isPresent()) {
      done++;
      for (Result result : Result.ALL) {
        Cell cell = solved.advice().get().results.get(result.label);
        cell = cell.isBlank() ? row.estimates.get(result.label) : cell;
        if (!cell.isBlank() && result != Result.NOTE) {
          columns.add(result);
          results.set(row.row, result.slot(), result.isWhole() ? cell.asWhole() : cell);
        }
      }
    } else if (++failed <= LISTED_FAILURES) {
      failures.add(new Summary.Failure(row.row + 1, row.text(Field.SKU), solved.note()));
    }
    row.defaultsUsed().forEach(field -> defaultsUsed.merge(field, 1, Integer::sum));
    if (!solved.note().isEmpty()) {
      results.set(row.row, Result.NOTE.slot(), Cell.of(solved.note()));
    }
  }
}
