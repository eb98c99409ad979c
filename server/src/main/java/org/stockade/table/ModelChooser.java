package org.stockade.table;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Chooses each row's model. Rows with the same inputs present share one decision. */
final class ModelChooser {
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
  record Choice(Model model, List<Field> missing, List<Field> unapplied) {}

  /** What the table's columns, its settings or its history can give. */
  final Set<Field> offered = EnumSet.noneOf(Field.class);

  private final Map<Model, Set<Field>> reads = new EnumMap<>(Model.class);
  private final Map<Long, Choice> byInputs = new ConcurrentHashMap<>();

  ModelChooser(Inputs inputs, History history) {
    for (Field field : Field.Scope.ITEMS.fields()) {
      boolean supply = (field == Field.UPTIME || field == Field.OUTAGE) && history.hasSupply();
      boolean demand =
          field == Field.DEMAND && !history.demand.isEmpty() && inputs.offers(Field.SKU);
      if (inputs.offers(field) || supply || demand) {
        offered.add(field);
      }
    }
  }

  /** A model column overrides. A name that is none of ours fails the row when it is solved. */
  Choice choose(ItemRow row) {
    Optional<Model> named =
        row.has(Field.MODEL) ? Model.named(row.text(Field.MODEL)) : Optional.empty();
    if (named.isPresent()) {
      return choice(named.get(), row);
    }
    Choice known = byInputs.get(row.given());
    return known != null
        ? known
        : byInputs.computeIfAbsent(
            row.given(), given -> choice(Model.choose(row::has, offered::contains), row));
  }

  synchronized Set<Field> reads(Model model) {
    return reads.computeIfAbsent(model, key -> key.reads(offered::contains));
  }

  private Choice choice(Model model, ItemRow row) {
    return new Choice(
        model,
        model.missing(row::has),
        NEVER_SILENT.stream()
            .filter(field -> row.has(field) && !reads(model).contains(field))
            .toList());
  }
}
