package org.stockade.table.plan;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.stockade.cell.Cell;
import org.stockade.cell.Numbers;
import org.stockade.cell.Phrase;
import org.stockade.table.column.BlockInputs;
import org.stockade.table.header.Field;
import org.stockade.table.records.History;
import org.stockade.table.records.RowSources;

/** Chooses each row's model. Rows with the same inputs present share one decision. */
public final class ModelChooser {
  /** In the order in which they may claim a row. */
  private static final List<RowModel> MODELS =
      List.of(
          new EchelonRows(),
          new LeadTimeRows(),
          new BaseStockRows(),
          new SeasonalRows(),
          new StockLossRows(),
          new EoqdRows());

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

  /** A model, what the row lacks for it, and what the row has that matters but is not applied. */
  public record Choice(RowModel model, List<Field> missing, List<Field> unapplied) {}

  /** What the table's columns, its settings or its history can give. */
  public final Set<Field> offered = EnumSet.noneOf(Field.class);

  private final Map<RowModel, Set<Field>> reads = new HashMap<>();
  private final Map<Long, Choice> byInputs = new ConcurrentHashMap<>();

  public ModelChooser(BlockInputs inputs, History history) {
    for (Field field : Field.Scope.ITEMS.fields()) {
      boolean supply = (field == Field.UPTIME || field == Field.OUTAGE) && history.hasSupply();
      boolean demand =
          field == Field.DEMAND && !history.demand.isEmpty() && inputs.offers(Field.SKU);
      if (inputs.offers(field) || supply || demand) {
        offered.add(field);
      }
    }
  }

  public static Optional<RowModel> named(String name) {
    String compact = Phrase.compact(name);
    return MODELS.stream().filter(model -> model.name.equals(compact)).findFirst();
  }

  /** The model for a row that has all that the table offers. */
  public RowModel forTable() {
    return claimant(offered::contains);
  }

  /** Solves a row by its model, or refuses it. */
  public Advice advise(ItemRow row) {
    Cell named = row.value(Field.MODEL).cell();
    if (!named.isBlank() && named(named.text()).isEmpty()) {
      throw Numbers.refusal(
          "model",
          named,
          "one of "
              + MODELS.stream()
                  .map(model -> model.name)
                  .sorted()
                  .collect(Collectors.joining(", ")));
    }
    Choice choice = choose(row.sources);
    if (!choice.missing().isEmpty()) {
      throw choice.model().lacks(choice.missing().get(0), row.sources);
    }
    for (Field field : choice.unapplied()) {
      row.note(
          row.sources.text(field).equals("0")
              ? ""
              : "The " + choice.model().name + " model does not apply " + field.id + ".");
    }
    return choice.model().advise(row);
  }

  /** A model column overrides. A name that is none of ours fails the row when it is solved. */
  public Choice choose(RowSources row) {
    Optional<RowModel> named =
        row.has(Field.MODEL) ? named(row.text(Field.MODEL)) : Optional.empty();
    if (named.isPresent()) {
      return choice(named.get(), row);
    }
    Choice known = byInputs.get(row.given());
    return known != null
        ? known
        : byInputs.computeIfAbsent(row.given(), given -> choice(claimant(row::has), row));
  }

  public synchronized Set<Field> reads(RowModel model) {
    return reads.computeIfAbsent(model, key -> key.reads(offered::contains));
  }

  private RowModel claimant(Predicate<Field> inRow) {
    return MODELS.stream()
        .filter(model -> model.claims(inRow, offered::contains))
        .findFirst()
        .orElseThrow();
  }

  private Choice choice(RowModel model, RowSources row) {
    return new Choice(
        model,
        model.missing(row::has),
        NEVER_SILENT.stream()
            .filter(field -> row.has(field) && !reads(model).contains(field))
            .toList());
  }
}
