package org.stockade.table.items;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockade.cell.Span;
import org.stockade.core.Words;
import org.stockade.table.Answer;
import org.stockade.table.Summary;
import org.stockade.table.column.BlockInputs;
import org.stockade.table.column.ValueReader;
import org.stockade.table.header.Field;
import org.stockade.table.header.Questions;
import org.stockade.table.layout.Block;
import org.stockade.table.plan.ModelChooser;
import org.stockade.table.plan.RowModel;
import org.stockade.table.records.History;
import org.stockade.table.records.RowSources;

/** What must be asked about a table of items before any row of it can be trusted. */
record TableQuestions(BlockInputs inputs, History history, ModelChooser chooser) {
  private static final Set<Field> NEED_A_UNIT =
      EnumSet.of(
          Field.DEMAND,
          Field.UPTIME,
          Field.OUTAGE,
          Field.LEAD_TIME,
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

  List<Summary.Question> about(Set<RowModel> models) {
    Set<Summary.Question> questions = new LinkedHashSet<>();
    List<RowModel> possible = models.stream().filter(model -> missing(model).isEmpty()).toList();
    for (RowModel model : possible.isEmpty() ? models : possible) {
      missing(model).forEach(field -> questions.add(model.askFor(field)));
      Set<Field> read = chooser.reads(model);
      for (Field field : read) {
        inputs.question(field).or(() -> unitQuestion(model, field)).ifPresent(questions::add);
      }
      if (model.isPeriodic()) {
        periodQuestion(read).ifPresent(questions::add);
      }
    }
    for (Field key : history.keys()) {
      if (inputs.offers(key)) {
        inputs.question(key).ifPresent(questions::add);
      } else if (isNeededToJoin(key)) {
        questions.add(
            Questions.noColumn(
                key, "The history is kept by " + key.id + ", but no column here gives it"));
      }
    }
    return List.copyOf(questions);
  }

  private List<Field> missing(RowModel model) {
    List<Field> missing = new ArrayList<>(model.missing(chooser.offered::contains));
    Block block = inputs.block;
    // A supplier that never fails has no uptime to give.
    if (missing.contains(Field.UPTIME)
        && IntStream.rangeClosed(block.firstRow(), block.lastRow())
            .anyMatch(
                row ->
                    new RowSources(inputs, history, row)
                        .text(Field.OUTAGE)
                        .equalsIgnoreCase("none"))) {
      missing.remove(Field.UPTIME);
    }
    return missing;
  }

  private boolean isNeededToJoin(Field key) {
    boolean typedSupply = inputs.offers(Field.OUTAGE) || inputs.offers(Field.RELIABILITY);
    return key == Field.SUPPLIER
        ? !typedSupply
        : !inputs.offers(Field.DEMAND) || (history.hasSupply() && !typedSupply);
  }

  private Optional<Summary.Question> unitQuestion(RowModel model, Field field) {
    if (!NEED_A_UNIT.contains(field) || model.takesBare(field, chooser.offered::contains)) {
      return Optional.empty();
    }
    return inputs
        .column(field)
        .filter(ValueReader::lacksSpan)
        .map(
            input ->
                unitQuestion(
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
                            unitQuestion(
                                field,
                                input.label(),
                                (name, label) -> Answer.type(name, "", label))));
  }

  private static Summary.Question unitQuestion(
      Field field, String source, BiFunction<String, String, Answer> readAs) {
    boolean duration = field.kind == Field.Kind.DURATION;
    List<Answer> answers = new ArrayList<>();
    for (Span span :
        duration
            ? List.of(Span.DAY, Span.WEEK, Span.MONTH)
            : List.of(Span.YEAR, Span.MONTH, Span.WEEK, Span.DAY)) {
      String unit = duration ? Words.label(span) + "s" : "per " + Words.label(span);
      String name =
          field.namedSpan().equals(Optional.of(span)) ? field.id : field.words() + " " + unit;
      answers.add(readAs.apply(name, duration ? "in " + unit : unit));
    }
    return Summary.Question.of(
        "In which unit of time is the " + field.words() + "?",
        "",
        source + " has no unit of time",
        answers);
  }

  private Optional<Summary.Question> periodQuestion(Set<Field> read) {
    Field demand = inputs.offers(Field.PERIOD_DEMAND) ? Field.PERIOD_DEMAND : Field.DEMAND;
    boolean known =
        chooser.offered.contains(Field.PERIOD)
            || !history.demand.isEmpty()
            || sources(demand)
                .anyMatch(
                    input ->
                        input.survey.cellsHaveSpans
                            || input.meaning.span().filter(span -> span != Span.YEAR).isPresent());
    if (known) {
      return Optional.empty();
    }
    // In a sheet of mixed models the columns with units may be meant for the other rows.
    return PER_PERIOD.stream()
        .filter(
            field ->
                read.contains(field)
                    && !chooser.offered.contains(Field.ORDER_COST)
                    && !(field == Field.LEAD_TIME && chooser.offered.contains(Field.TRANSIT)))
        .flatMap(this::sources)
        .filter(
            input ->
                input.meaning.span().isPresent() || input.meaning.field() == Field.CARRYING_RATE)
        .findFirst()
        .map(
            input ->
                Questions.unclear(
                    "How often do you order?",
                    input.label() + " has a unit of time, but the length of a period is not known",
                    Stream.of(Span.WEEK, Span.DAY, Span.MONTH, Span.QUARTER, Span.YEAR)
                        .map(span -> Answer.set(Field.PERIOD.id, Words.label(span), ""))
                        .toArray(Answer[]::new)));
  }

  private Stream<ValueReader> sources(Field field) {
    return Stream.concat(inputs.column(field).stream(), inputs.fallback(field).stream());
  }
}
