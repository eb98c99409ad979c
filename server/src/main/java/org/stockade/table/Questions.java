package org.stockade.table;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockade.cell.Phrase;
import org.stockade.cell.Span;
import org.stockade.core.Words;

/** What must be asked about a table of items before any row of it can be trusted. */
record Questions(Inputs inputs, History history, ModelChooser chooser) {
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

  List<Summary.Question> about(Set<Model> models) {
    Set<Summary.Question> questions = new LinkedHashSet<>();
    List<Model> possible = models.stream().filter(model -> missing(model).isEmpty()).toList();
    for (Model model : possible.isEmpty() ? models : possible) {
      for (Field field : missing(model)) {
        questions.add(
            new Summary.Question(
                "Nothing gives " + model.nameOf(field) + "; " + model.howToSupply(field),
                model.nameOf(field)));
      }
      Set<Field> read = chooser.reads(model);
      for (Field field : read) {
        inputs
            .question(field)
            .or(() -> unitQuestion(model, field))
            .ifPresent(text -> questions.add(question(text)));
      }
      if (model.isPeriodic()) {
        periodQuestion(read).ifPresent(text -> questions.add(question(text)));
      }
    }
    for (Field key : history.keys()) {
      if (joinsOn(key)) {
        Optional<String> text =
            inputs.offers(key)
                ? inputs.question(key)
                : Optional.of(
                    "The history is kept by "
                        + key.id
                        + ", but no column here gives it; head one "
                        + Model.headersFor(key)
                        + ", or name one with --map \"HEADER="
                        + key.id
                        + "\"");
        text.ifPresent(words -> questions.add(question(words)));
      }
    }
    return List.copyOf(questions);
  }

  private List<Field> missing(Model model) {
    List<Field> missing = new ArrayList<>(model.missing(chooser.offered::contains));
    Block block = inputs.block;
    // A supplier that never fails has no uptime to give.
    if (missing.contains(Field.UPTIME)
        && IntStream.rangeClosed(block.firstRow(), block.lastRow())
            .anyMatch(
                row ->
                    new ItemRow(inputs, history, row)
                        .text(Field.OUTAGE)
                        .equalsIgnoreCase("none"))) {
      missing.remove(Field.UPTIME);
    }
    return missing;
  }

  private boolean joinsOn(Field key) {
    boolean typedSupply = inputs.offers(Field.OUTAGE) || inputs.offers(Field.RELIABILITY);
    return inputs.offers(key)
        || (key == Field.SUPPLIER
            ? !typedSupply
            : !inputs.offers(Field.DEMAND) || (history.hasSupply() && !typedSupply));
  }

  private static Summary.Question question(String text) {
    return new Summary.Question(text, Model.settingAskedBy(text));
  }

  private Optional<String> unitQuestion(Model model, Field field) {
    boolean perPeriod =
        (field == Field.DEMAND && model.isPeriodic())
            || (field == Field.LEAD_TIME
                && (model == Model.LEADTIME
                    || (model == Model.BASESTOCK && chooser.offered.contains(Field.TRANSIT))));
    if (!NEED_A_UNIT.contains(field) || perPeriod) {
      return Optional.empty();
    }
    String other =
        field.kind == Field.Kind.DURATION
            ? Vocabulary.examples(field).get(1).replace("(days)", "(weeks)")
            : Phrase.of(field.id).key() + " per month";
    return inputs
        .column(field)
        .filter(Input::lacksSpan)
        .map(
            input ->
                input.name
                    + " has no unit of time; put one in its header, or say which with "
                    + Inputs.map(inputs.placeOf(field).orElseThrow(), field.id)
                    + " or, for example, "
                    + Inputs.map(inputs.placeOf(field).orElseThrow(), other))
        .or(
            () ->
                inputs
                    .fallback(field)
                    .filter(Input::lacksSpan)
                    .map(
                        input ->
                            input.label()
                                + " has no unit of time; name it "
                                + field.id
                                + " or, for example, "
                                + Words.quote(other)));
  }

  private Optional<String> periodQuestion(Set<Field> read) {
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
                input.label()
                    + " has a unit of time, but the length of a period is not known; "
                    + ItemRow.PERIOD_CURE);
  }

  private Stream<Input> sources(Field field) {
    return Stream.concat(inputs.column(field).stream(), inputs.fallback(field).stream());
  }
}
