package org.stockade.table.items;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.stockade.cell.NumberText;
import org.stockade.cell.Phrase;
import org.stockade.core.Words;
import org.stockade.table.Answer;
import org.stockade.table.Summary;
import org.stockade.table.column.BlockInputs;
import org.stockade.table.header.ColumnMaps;
import org.stockade.table.header.Field;
import org.stockade.table.header.LookAlikes;
import org.stockade.table.layout.Block;
import org.stockade.table.plan.RowModel;

/** Asks about unread columns of numbers that may be an input which would otherwise be assumed. */
record LookAlikeQuestions(BlockInputs inputs, Set<Field> offered, ColumnMaps maps) {
  /** Without these, every model's answer is too hopeful. The others concern ordinary items. */
  static final Set<Field> VITAL =
      EnumSet.of(Field.DEMAND_SD, Field.LEAD_TIME, Field.LEAD_TIME_SD, Field.REVIEW);

  /** The questions, by the input that each may supply. */
  Map<Field, Summary.Question> about(Set<RowModel> models) {
    boolean everyday = models.stream().allMatch(RowModel::isEveryday);
    Map<Field, Summary.Question> questions = new EnumMap<>(Field.class);
    for (Block.Column column : inputs.block.columns()) {
      if (column.meaning().isEmpty()
          && column.result().isEmpty()
          && column.period().isEmpty()
          && maps.mapFor(column.header(), column.index()).isEmpty()) {
        LookAlikes.of(column.header())
            .filter(
                field ->
                    (everyday || VITAL.contains(field))
                        && wouldBeAssumed(field)
                        && holdsNumbers(column))
            .ifPresent(field -> questions.putIfAbsent(field, question(column, field)));
      }
    }
    return questions;
  }

  private boolean wouldBeAssumed(Field field) {
    return !offered.contains(field)
        && switch (field) {
          case DEMAND_SD -> inputs.offers(Field.DEMAND) || inputs.offers(Field.PERIOD_DEMAND);
          case LEAD_TIME -> !offered.contains(Field.TRANSIT);
          case ON_ORDER, OWED -> offered.contains(Field.ON_HAND);
          default -> true;
        };
  }

  private boolean holdsNumbers(Block.Column column) {
    return inputs.block.samples(column).stream()
        .anyMatch(sample -> NumberText.parse(sample).isPresent());
  }

  private Summary.Question question(Block.Column column, Field field) {
    String meaning =
        switch (field) {
          case DEMAND_SD -> "the standard deviation of demand";
          case LEAD_TIME_SD -> "the standard deviation of the lead time";
          case REVIEW -> "the time between reviews";
          case ON_ORDER -> "the quantity on order";
          case OWED -> "the quantity owed to customers";
          default -> "the " + field.words();
        };
    boolean needsUnit =
        field.namedSpan().isPresent() && Phrase.of(column.header()).span().isEmpty();
    List<Answer> answers =
        new ArrayList<>(
            needsUnit
                ? UnitQuestions.inEachUnit(
                    field, (name, label) -> inputs.map(column, name, "yes, " + label))
                : List.of(inputs.map(column, field.id, "yes")));
    answers.add(inputs.map(column, "ignore", "no, pass over it"));
    return Summary.Question.of(
        "Is " + Words.quote(column.header()) + " " + meaning + "?",
        field == Field.DEMAND_SD
            ? "It must be in units. Convert a variance or a percentage in the file first."
            : "",
        column.shown() + " looks like " + field.id + ", which nothing else gives",
        answers);
  }
}
