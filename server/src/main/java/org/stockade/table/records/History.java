package org.stockade.table.records;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.stockade.cell.Cell;
import org.stockade.cell.DateColumn;
import org.stockade.core.InputException;
import org.stockade.core.Words;
import org.stockade.function.Rejects;
import org.stockade.function.Report;
import org.stockade.table.OwnSheet;
import org.stockade.table.Summary;
import org.stockade.table.column.BlockInputs;
import org.stockade.table.column.Settings;
import org.stockade.table.column.ValueReader;
import org.stockade.table.header.Field;
import org.stockade.table.header.Questions;
import org.stockade.table.header.Unanswered;
import org.stockade.table.layout.Block;

/** The outage, delivery and demand records that came with the items, and their estimates. */
public final class History {

  public final DemandRecords demand;
  private final Settings settings;
  private final Map<Field.Scope, SupplyRecords> supply = new EnumMap<>(Field.Scope.class);
  private final List<Summary.Table> tables = new ArrayList<>();
  private final List<List<Cell>> rejected = new ArrayList<>();

  public History(Settings settings) {
    this.settings = settings;
    this.demand = new DemandRecords(settings);
  }

  /** The fields without which a block is not a table of this kind. */
  static List<Field> needs(Block block, Field.Scope kind) {
    if (kind != Field.Scope.DEMAND) {
      return SupplyRecords.dateFields(kind);
    }
    return block.periods().isEmpty()
        ? List.of(Field.SKU, Field.DATE, Field.UNITS)
        : List.of(Field.SKU);
  }

  public void read(Block block, Field.Scope kind, Predicate<Field> itemsHave) {
    BlockInputs inputs = new BlockInputs(block, kind, settings);
    List<Summary.Question> questions = new ArrayList<>();
    List<Field> used = new ArrayList<>(needs(block, kind));
    Rejects rejects = new Rejects();
    int done = 0;
    try {
      Optional<Field> key =
          kind == Field.Scope.DEMAND ? Optional.empty() : SupplyRecords.keyOf(inputs, itemsHave);
      key.ifPresent(used::add);
      for (Field field : used) {
        if (inputs.offers(field)) {
          inputs.question(field).ifPresent(questions::add);
        } else {
          questions.add(Questions.noColumn(field, "No column gives " + field.id));
        }
      }
      if (questions.isEmpty()) {
        done =
            kind == Field.Scope.DEMAND
                ? demand.read(inputs, rejects)
                : supply
                    .computeIfAbsent(kind, k -> new SupplyRecords(k, settings))
                    .read(inputs, key, rejects);
      }
    } catch (Unanswered e) {
      questions.add(e.question());
    } catch (InputException e) {
      questions.add(new Summary.Question(e.getMessage(), ""));
    }
    String sheet = block.sheet().name();
    rejects
        .all()
        .forEach(
            reject ->
                rejected.add(
                    List.of(
                        Cell.of(sheet),
                        new Cell.Numeric(reject.row(), Cell.Format.WHOLE),
                        Cell.of(reject.reason()))));
    List<Summary.Failure> failures =
        rejects.all().stream()
            .limit(Summary.Table.LISTED_FAILURES)
            .map(reject -> new Summary.Failure(reject.row(), "", reject.reason()))
            .toList();
    List<String> remarks =
        block.periods().isEmpty()
            ? List.of()
            : List.of(block.periods().size() + " dated columns are the demand of each period");
    tables.add(
        new Summary.Table(
            sheet,
            Words.label(kind),
            block.headerRow() + 1,
            inputs.describe(field -> "", used::contains),
            remarks,
            Map.of(),
            done,
            rejects.all().size(),
            failures,
            questions));
  }

  /** Call once, after every block has been read. */
  public void estimate(Consumer<String> warnings) {
    demand.estimate(warnings);
    supply.forEach(
        (kind, records) -> {
          records.estimate(warnings);
          if (records.key().isEmpty()) {
            warnings.accept(
                "The "
                    + Words.label(kind)
                    + " records name no supplier or SKU, so they count as one supplier's. To split"
                    + " them, name a column with --map \"HEADER=supplier\" or --map"
                    + " \"HEADER=sku\".");
          }
        });
  }

  public List<Summary.Table> tables() {
    return tables;
  }

  public boolean hasSupply() {
    return !supply.isEmpty();
  }

  public boolean hasOutageRecords() {
    return supply.containsKey(Field.Scope.OUTAGES);
  }

  /** Whether purchase orders have the dates from which lead times are taken. */
  public boolean hasLeadTimes() {
    return false;
  }

  /** The date as of which the records stand: the setting "to", or the last thing that happened. */
  public OptionalDouble today() {
    double last =
        supply.values().stream()
            .mapToDouble(SupplyRecords::lastDate)
            .reduce(demand.lastDate(), Math::max);
    return settings.date(Field.TO).isPresent() || Double.isInfinite(last)
        ? settings.date(Field.TO)
        : OptionalDouble.of(last);
  }

  public Optional<SupplierRecord> supplier(String name) {
    return Optional.empty();
  }

  /** Lets a table of items draw on what the other sheets say of its items and suppliers. */
  public void join(BlockInputs items) {}

  Optional<SupplyRecords.Estimate> outagesOf(Function<Field, String> names) {
    return Optional.ofNullable(supply.get(Field.Scope.OUTAGES))
        .flatMap(records -> records.forName(records.key().map(names).orElse("")));
  }

  /** The fields by which items are joined to the records. */
  public Set<Field> keys() {
    Set<Field> keys = EnumSet.noneOf(Field.class);
    supply.values().forEach(records -> records.key().ifPresent(keys::add));
    if (!demand.isEmpty()) {
      keys.add(Field.SKU);
    }
    return keys;
  }

  /** Outage records come before deliveries, and a supplier's own before the pooled figure. */
  Optional<SupplyRecords.Estimate> supplyOf(Function<Field, String> names) {
    List<SupplyRecords.Estimate> found =
        supply.values().stream()
            .flatMap(records -> records.forName(records.key().map(names).orElse("")).stream())
            .toList();
    return found.stream()
        .filter(SupplyRecords.Estimate::hasRecords)
        .findFirst()
        .or(() -> found.stream().findFirst());
  }

  /** One headed section for each kind of record. */
  public List<List<List<Cell>>> estimates() {
    return Stream.concat(
            supply.values().stream().map(SupplyRecords::rows), Stream.of(demand.rows()))
        .filter(rows -> !rows.isEmpty())
        .toList();
  }

  public List<List<Cell>> rejected() {
    return rejected;
  }

  static DateColumn dates(BlockInputs inputs, Field field) {
    Block block = inputs.block;
    ValueReader column = inputs.column(field).orElseThrow();
    return inputs.settings.dates(
        column.name,
        block.lastRow() - block.firstRow() + 1,
        i -> column.raw(block.firstRow() + i),
        block.sheet().traits().counts1904(),
        Optional.empty());
  }

  static boolean isRecord(BlockInputs inputs, int row) {
    boolean any =
        inputs.present(row) != 0
            || inputs.block.columns().stream()
                .anyMatch(c -> c.period().isPresent() && !inputs.block.cell(row, c).isBlank());
    return any && !inputs.isTotal(row, label -> false);
  }

  static String name(BlockInputs inputs, Field key, int row) {
    ValueReader column = inputs.column(key).orElseThrow();
    if (!inputs.inCell(key, row)) {
      throw new InputException(column.name + " is empty");
    }
    return column.raw(row).text();
  }

  static List<Cell> header(List<String> labels) {
    return OwnSheet.Kind.ESTIMATES.header(labels.toArray(String[]::new));
  }

  static List<Cell> row(String name, String source, List<String> labels, Report report) {
    return Stream.concat(
            Stream.of(Cell.of(name), Cell.of(source)), labels.stream().map(report::get))
        .toList();
  }
}
