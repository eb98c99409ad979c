package org.stockade.table;

import static java.util.Objects.requireNonNull;
import static org.stockade.table.Field.BACKORDER_COST;
import static org.stockade.table.Field.CARRYING_RATE;
import static org.stockade.table.Field.DEMAND;
import static org.stockade.table.Field.HOLDING_COST;
import static org.stockade.table.Field.LEAD_TIME;
import static org.stockade.table.Field.ORDER_COST;
import static org.stockade.table.Field.OUTAGE;
import static org.stockade.table.Field.RELIABILITY;
import static org.stockade.table.Field.SHORTAGE_COST;
import static org.stockade.table.Field.TARGET;
import static org.stockade.table.Field.UNIT_COST;
import static org.stockade.table.Field.UPTIME;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.stockade.cell.Phrase;

/** The models that a row can take, what each needs, and how a row's is chosen. */
enum Model {
  EOQD,
  STOCKLOSS,
  SEASONAL,
  BASESTOCK,
  ECHELON,
  LEADTIME;

  private static final List<Field> ITEM =
      List.of(DEMAND, ORDER_COST, HOLDING_COST, SHORTAGE_COST, UPTIME, OUTAGE);
  private static final Map<Model, List<Field>> REQUIRED =
      Map.of(
          EOQD, ITEM,
          STOCKLOSS, Stream.concat(ITEM.stream(), Stream.of(Field.LOSSES, UNIT_COST)).toList(),
          SEASONAL, Stream.concat(ITEM.stream(), Stream.of(Field.RISK_SEASON)).toList(),
          BASESTOCK, List.of(DEMAND, HOLDING_COST, BACKORDER_COST, RELIABILITY),
          ECHELON,
              List.of(
                  DEMAND,
                  Field.RETAILER_HOLDING,
                  Field.DISTRIBUTOR_HOLDING,
                  BACKORDER_COST,
                  RELIABILITY),
          LEADTIME, List.of(DEMAND, LEAD_TIME, TARGET));

  boolean isPeriodic() {
    return this == BASESTOCK || this == ECHELON || this == LEADTIME;
  }

  /** Every field that the model reads, if {@code offered} says which a table has. */
  Set<Field> reads(Predicate<Field> offered) {
    Set<Field> fields = EnumSet.copyOf(requireNonNull(REQUIRED.get(this)));
    fields.add(Field.MODEL);
    fields.addAll(
        isPeriodic()
            ? List.of(Field.PERIOD, Field.PERIOD_DEMAND, Field.DEMAND_SD, TARGET)
            : List.of(Field.OUTAGE_RATE, Field.UPTIME_SD, Field.OUTAGE_SD));
    List<Field> placing =
        List.of(
            Field.MOQ,
            Field.PACK_SIZE,
            Field.MAXIMUM_STOCK,
            Field.CURRENT_QUANTITY,
            Field.CURRENT_REORDER_POINT,
            Field.CURRENT_LEVEL);
    fields.addAll(
        switch (this) {
          case EOQD ->
              Stream.concat(
                      placing.stream(),
                      Stream.of(Field.METHOD, LEAD_TIME, Field.SIMULATE_YEARS, Field.SEED))
                  .toList();
          case STOCKLOSS -> placing;
          case SEASONAL -> List.of(Field.DEMAND_SEASON, Field.POLICY, Field.STEPS);
          case BASESTOCK ->
              List.of(
                  Field.RECOVERY,
                  Field.TRANSIT,
                  LEAD_TIME,
                  Field.MEASURE,
                  Field.MAXIMUM_STOCK,
                  Field.CURRENT_LEVEL,
                  Field.SIMULATE_PERIODS,
                  Field.SEED);
          case ECHELON -> List.of(Field.METHOD);
          case LEADTIME -> List.of(Field.METHOD, Field.SEED);
        });
    if (this == BASESTOCK && !offered.test(RELIABILITY)) {
      fields.addAll(List.of(UPTIME, OUTAGE, Field.OUTAGE_RATE));
    }
    if (fields.contains(HOLDING_COST) && offered.test(CARRYING_RATE)) {
      fields.addAll(List.of(CARRYING_RATE, UNIT_COST));
    }
    if (fields.contains(UNIT_COST)) {
      fields.add(Field.PRICE_UNIT);
    }
    if (!offered.test(Field.CURRENT_REORDER_POINT) && !isPeriodic()) {
      fields.removeAll(List.of(Field.CURRENT_QUANTITY, Field.CURRENT_LEVEL));
    }
    return fields;
  }

  /** The columns that its rows always have. */
  List<Result> results() {
    return switch (this) {
      case EOQD ->
          List.of(
              Result.ORDER_QUANTITY,
              Result.REORDER_POINT,
              Result.ORDER_UP_TO,
              Result.ANNUAL_COST,
              Result.FILL_RATE,
              Result.SAVING_VS_EOQ);
      case STOCKLOSS ->
          Stream.concat(EOQD.results().stream(), Stream.of(Result.PURCHASE_COST)).toList();
      case SEASONAL -> List.of(Result.ANNUAL_COST);
      case BASESTOCK ->
          List.of(
              Result.BASE_STOCK, Result.COST_PER_PERIOD, Result.SERVICE_LEVEL, Result.FILL_RATE);
      case ECHELON ->
          List.of(
              Result.RETAILER_BASE_STOCK,
              Result.DISTRIBUTOR_BASE_STOCK,
              Result.COST_PER_PERIOD,
              Result.SERVICE_LEVEL);
      case LEADTIME -> List.of(Result.BASE_STOCK, Result.SERVICE_LEVEL);
    };
  }

  /** The inputs that are neither given nor implied by others that are. */
  List<Field> missing(Predicate<Field> given) {
    List<Field> missing = new ArrayList<>(0);
    for (Field field : requireNonNull(REQUIRED.get(this))) {
      if (!given.test(field) && !isImplied(field, given)) {
        missing.add(field);
      }
    }
    return missing;
  }

  private boolean isImplied(Field field, Predicate<Field> given) {
    return switch (field) {
      case DEMAND -> isPeriodic() && given.test(Field.PERIOD_DEMAND);
      case HOLDING_COST ->
          (given.test(CARRYING_RATE) && given.test(UNIT_COST))
              || (this == BASESTOCK && given.test(TARGET) && !given.test(BACKORDER_COST));
      case UPTIME -> given.test(Field.OUTAGE_RATE);
      case BACKORDER_COST -> given.test(TARGET);
      case RISK_SEASON -> given.test(Field.DEMAND_SEASON);
      case RELIABILITY ->
          this == BASESTOCK
              && given.test(OUTAGE)
              && (given.test(UPTIME) || given.test(Field.OUTAGE_RATE));
      default -> false;
    };
  }

  static boolean isRequiredBySome(Field field) {
    return field == CARRYING_RATE
        || field == Field.OUTAGE_RATE
        || field == Field.PERIOD_DEMAND
        || (field != UNIT_COST
            && REQUIRED.values().stream().anyMatch(fields -> fields.contains(field)));
  }

  static Optional<Model> named(String name) {
    String compact = Phrase.compact(name);
    return Arrays.stream(values())
        .filter(model -> model.name().equalsIgnoreCase(compact))
        .findFirst();
  }

  /**
   * From what the row has. A blank cell must not tip a row into a model that its table was not laid
   * out for, so the columns that the table offers count too.
   */
  static Model choose(Predicate<Field> inRow, Predicate<Field> inTable) {
    if (inRow.test(Field.RETAILER_HOLDING) || inRow.test(Field.DISTRIBUTOR_HOLDING)) {
      return ECHELON;
    }
    boolean continuous = inTable.test(ORDER_COST) || inTable.test(SHORTAGE_COST);
    boolean periodic =
        inTable.test(RELIABILITY)
            || (!continuous && (inTable.test(BACKORDER_COST) || inTable.test(TARGET)));
    if (periodic
        && !inTable.test(RELIABILITY)
        && !inTable.test(OUTAGE)
        && !inTable.test(BACKORDER_COST)
        && inTable.test(LEAD_TIME)) {
      return LEADTIME;
    }
    if (periodic
        && (!continuous
            || (inRow.test(RELIABILITY)
                && BASESTOCK.missing(inRow).size() < EOQD.missing(inRow).size()
                && !(inRow.test(ORDER_COST) && EOQD.missing(inTable).isEmpty())))) {
      return inTable.test(Field.RETAILER_HOLDING) && !inTable.test(HOLDING_COST)
          ? ECHELON
          : BASESTOCK;
    }
    if (inRow.test(Field.RISK_SEASON) || inRow.test(Field.DEMAND_SEASON)) {
      return SEASONAL;
    }
    return inRow.test(Field.LOSSES) ? STOCKLOSS : EOQD;
  }

  /** Asks for an input that nothing gives. */
  Summary.Question askFor(Field field) {
    String other =
        switch (field) {
          case HOLDING_COST -> "give columns \"Unit cost\" and \"Carrying rate\"";
          case UPTIME -> "give \"Outages per year\", or an Outages or Deliveries sheet";
          case BACKORDER_COST -> "give \"Service target\"";
          default -> "";
        };
    return Questions.missing(
        field, nameOf(field), other.isEmpty() ? List.of() : List.of(Answer.edit(other)));
  }

  /** The argument's name in this model's function. */
  String nameOf(Field field) {
    return field == DEMAND && isPeriodic() ? "demand" : field.id;
  }
}
