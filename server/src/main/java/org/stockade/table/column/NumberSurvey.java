package org.stockade.table.column;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import org.stockade.cell.Cell;
import org.stockade.cell.NumberText;
import org.stockade.cell.Span;
import org.stockade.table.Sheet;

/** What a look down one column shows about how its numbers are written. */
public final class NumberSurvey {
  final Set<NumberText.Mark> provenMarks = EnumSet.noneOf(NumberText.Mark.class);

  /** The first number whose decimal mark is unclear, preferring one with a comma. */
  Cell ambiguous = Cell.BLANK;

  boolean doubtfulComma;
  public boolean cellsHaveSpans;
  int bareNumbers;
  double smallestBare = Double.POSITIVE_INFINITY;
  double largestBare = Double.NEGATIVE_INFINITY;

  void see(Cell cell) {
    if (cell instanceof Cell.Numeric number) {
      seeNumber(
          number.value(),
          Span.shownBy(number.format()).isPresent(),
          number.format() == Cell.Format.PERCENT);
    } else if (cell instanceof Cell.Text text) {
      int whole = ValueReader.digits(text.value());
      if (whole >= 0) {
        seeNumber(whole, false, false);
      } else {
        NumberText.parse(text.value()).ifPresent(number -> seeText(cell, number));
      }
    }
  }

  private void seeText(Cell cell, NumberText number) {
    number.evidence().ifPresent(provenMarks::add);
    if (number.isAmbiguous()
        && !doubtfulComma
        && (ambiguous.isBlank() || number.hasDoubtfulComma())) {
      ambiguous = cell;
      doubtfulComma = number.hasDoubtfulComma();
    }
    seeNumber(
        number.value(number.hasDoubtfulComma() ? NumberText.Mark.COMMA : NumberText.Mark.POINT),
        number.unit().span().isPresent(),
        number.unit().percent());
  }

  private void seeNumber(double value, boolean hasSpan, boolean percent) {
    cellsHaveSpans |= hasSpan;
    if (!hasSpan && !percent) {
      bareNumbers++;
      smallestBare = Math.min(smallestBare, value);
      largestBare = Math.max(largestBare, value);
    }
  }

  /**
   * The column's own mark if it proves one. Else the table's, where the file's separator agrees or
   * it merely confirms that a point is a point.
   */
  Optional<NumberText.Mark> mark(
      Set<NumberText.Mark> provenInTable, Sheet.Traits traits, Optional<NumberText.Mark> told) {
    if (provenMarks.size() == 1) {
      return provenMarks.stream().findFirst();
    }
    if (told.isPresent() || provenMarks.size() > 1 || provenInTable.size() > 1) {
      return told;
    }
    Optional<NumberText.Mark> table = provenInTable.stream().findFirst();
    Optional<NumberText.Mark> likely = traits.likelyMark();
    if (table.isPresent() && table.equals(likely)) {
      return table;
    }
    return doubtfulComma
        ? Optional.empty()
        : table.or(() -> likely).filter(mark -> mark == NumberText.Mark.POINT);
  }
}
