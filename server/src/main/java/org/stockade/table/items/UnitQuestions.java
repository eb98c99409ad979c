package org.stockade.table.items;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.stockade.cell.Span;
import org.stockade.core.Words;
import org.stockade.table.Answer;
import org.stockade.table.Summary;
import org.stockade.table.column.BlockInputs;
import org.stockade.table.column.ValueReader;
import org.stockade.table.header.Field;
import org.stockade.table.header.Questions;
import org.stockade.table.plan.RowModel;
import org.stockade.table.records.History;

/** Asks about figures whose unit of time is not known. */
record UnitQuestions(BlockInputs inputs, History history, Set<Field> offered) {
  private static final Set<Field> NEED_A_UNIT =
      EnumSet.of(
          Field.DEMAND,
          Field.UPTIME,
          Field.OUTAGE,
          Field.LEAD_TIME,
          Field.REVIEW,
          Field.OUTAGE_RATE,
          Field.LOSSES);
  private static final Set<Field> PER_PERIOD =
      EnumSet.of(
          Field.DEMAND,
          Field.HOLDING_COST,
          Field.CARRYING_RATE,
          Field.BACKORDER_COST,
          Field.RETAILER_HOLDING,
          Field.DISTRIBUTOR_HOLDING,
          Field.LEAD_TIME,
          Field.OUTAGE);

  Optional<Summary.Question> about(RowModel model, Field field) {
    if (!NEED_A_UNIT.contains(field)
        || model.takesBare(field, offered::contains, demandHasUnit(span -> true))) {
      return Optional.empty();
    }
    return inputs
        .column(field)
        .filter(ValueReader::lacksSpan)
        .map(
            input ->
                question(
                    field,
                    input.name,
                    (name, label) -> inputs.map(inputs.placeOf(field).orElseThrow(), name, label)))
        .or(
            () ->
                inputs
                    .fallback(field)
                    .filter(ValueReader::lacksSpan)
                    .map(
                        input ->
                            question(
                                field,
                                input.label(),
                                (name, label) -> Answer.type(name, "", label))));
  }

  /** A periodic model needs the length of a period as soon as one figure has a unit. */
  Optional<Summary.Question> aboutThePeriod(RowModel model, Set<Field> read) {
    if (!model.isPeriodic()
        || offered.contains(Field.PERIOD)
        || demandHasUnit(span -> span != Span.YEAR || model.takesYearsForPeriods())) {
      return Optional.empty();
    }
    // In a sheet of mixed models the columns with units may be meant for the other rows.
    return PER_PERIOD.stream()
        .filter(
            field ->
                read.contains(field)
                    && !offered.contains(Field.ORDER_COST)
                    && !(field == Field.LEAD_TIME && offered.contains(Field.TRANSIT)))
        .flatMap(this::sources)
        .filter(
            input ->
                input.meaning.span().isPresent() || input.meaning.field() == Field.CARRYING_RATE)
        .findFirst()
        .map(
            input ->
                Questions.unclear(
                    "What period is the demand for, and so how often do you order?",
                    input.label() + " has a unit of time, but the length of a period is not known",
                    Stream.of(Span.WEEK, Span.DAY, Span.MONTH, Span.QUARTER, Span.YEAR)
                        .map(span -> Answer.set(Field.PERIOD.id, Words.label(span), ""))
                        .toArray(Answer[]::new)));
  }

  /** The ways to read a column as the field, one for each unit that it may be in. */
  static List<Answer> inEachUnit(Field field, BiFunction<String, String, Answer> readAs) {
    boolean duration = field.kind == Field.Kind.DURATION;
    List<Answer> answers = new ArrayList<>();
    for (Span span :
        duration
            ? List.of(Span.DAY, Span.WEEK, Span.MONTH)
            : List.of(Span.YEAR, Span.QUARTER, Span.MONTH, Span.WEEK, Span.DAY)) {
      String unit = duration ? Words.label(span) + "s" : "per " + Words.label(span);
      String name =
          field.namedSpan().equals(Optional.of(span)) ? field.id : field.words() + " " + unit;
      answers.add(readAs.apply(name, duration ? "in " + unit : unit));
    }
    return answers;
  }

  private static Summary.Question question(
      Field field, String source, BiFunction<String, String, Answer> readAs) {
    return Summary.Question.of(
        "In which unit of time is the " + field.words() + "?",
        "",
        source + " has no unit of time",
        inEachUnit(field, readAs));
  }

  private boolean demandHasUnit(Predicate<Span> counts) {
    return !history.demand.isEmpty()
        || sources(inputs.offers(Field.PERIOD_DEMAND) ? Field.PERIOD_DEMAND : Field.DEMAND)
            .anyMatch(
                input ->
                    input.survey.cellsHaveSpans || input.meaning.span().filter(counts).isPresent());
  }

  private Stream<ValueReader> sources(Field field) {
    return Stream.concat(inputs.column(field).stream(), inputs.fallback(field).stream());
  }
}
