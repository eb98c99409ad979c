package org.stockade.table.header;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.stockade.cell.Phrase;
import org.stockade.cell.Span;
import org.stockade.core.Words;

/**
 * What a header says about its column.
 *
 * @param doubt why it cannot be read although it names the field; empty if it can
 * @param mapped whether the user said so
 */
public record HeaderMeaning(
    Field field, Optional<Span> span, boolean percent, double scale, String doubt, boolean mapped) {
  public static HeaderMeaning of(Field field) {
    return new HeaderMeaning(field, field.namedSpan(), false, 1, "", false);
  }

  public static HeaderMeaning doubtful(Field field, String doubt) {
    return new HeaderMeaning(field, Optional.empty(), false, 1, doubt, false);
  }

  /** The phrase's units on the field, or a doubt if they do not fit it. */
  public static HeaderMeaning of(Field field, Phrase phrase) {
    Field.Kind kind = field.kind;
    if (!kind.isNumeric()) {
      return phrase.spans().isEmpty() || kind == Field.Kind.DATE
          ? of(field)
          : doubtful(field, "has a unit of time");
    }
    boolean timeFits =
        kind == Field.Kind.DURATION ? !phrase.per() : kind.isRate() && !phrase.plural();
    if (!phrase.spans().isEmpty() && (phrase.span().isEmpty() || !timeFits)) {
      return doubtful(field, "has a unit of time that does not fit");
    }
    if (phrase.percent() && !field.takesPercent()) {
      return doubtful(field, "is a percentage");
    }
    if (phrase.money() && !kind.isMoney()) {
      return doubtful(field, "is in money");
    }
    return new HeaderMeaning(field, phrase.span(), phrase.percent(), phrase.scale(), "", false);
  }

  public boolean isClear() {
    return doubt.isEmpty();
  }

  public HeaderMeaning as(Field other) {
    return new HeaderMeaning(other, span, percent, scale, doubt, mapped);
  }

  /** As in "per month, in thousands". */
  public String unit() {
    List<String> parts = new ArrayList<>();
    span.ifPresent(
        s ->
            parts.add(
                field.kind == Field.Kind.DURATION
                    ? Words.label(s) + "s"
                    : "per " + Words.label(s)));
    if (percent) {
      parts.add("percent");
    }
    if (scale != 1) {
      parts.add("times " + Words.number(scale));
    }
    return String.join(", ", parts);
  }
}
