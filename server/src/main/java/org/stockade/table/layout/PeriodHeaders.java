package org.stockade.table.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stockade.cell.Cell;
import org.stockade.cell.DateText;
import org.stockade.cell.PeriodText;

/** Recognises the headers of a wide history: dates, or labels such as "Week 1" under a year. */
final class PeriodHeaders {
  private static final int FEWEST = 3;
  private static final Pattern DEMAND_WORDS =
      Pattern.compile(
          "(?i)(?<!\\p{L})(?:sum"
              + " of|sales|sold|demand|history|usage|consumption|units|qty|quantity|actuals?"
              + "|ending|w/[ec]|absatz|verbrauch|menge|ventes|ventas|demanda|cantidad)(?!\\p{L})|[()_:]");

  /** S1, T2 and M-3 head sizes, tiers and months ago as often as periods. */
  private static final Pattern VAGUE = Pattern.compile("(?i)[stp]\\W?\\d+|m ?-\\d+|\\d{1,3}");

  private PeriodHeaders() {}

  /** The period that a header names, if it does. {@code above} may hold its year. */
  static Optional<Block.Period> read(Cell header, Cell above) {
    if (header instanceof Cell.Numeric number && number.format() == Cell.Format.DATE) {
      return Optional.of(Block.Period.dated(header))
          .filter(p -> DateText.isPlausible(number.value()));
    }
    String text = DEMAND_WORDS.matcher(header.text()).replaceAll(" ").strip();
    Optional<PeriodText> year =
        PeriodText.parse(above.text()).filter(label -> label.kind() == PeriodText.Kind.YEAR);
    return PeriodText.parse(text)
        .map(label -> label.hasYear() || year.isEmpty() ? label : label.inYear(year.get().year()))
        .filter(label -> label.hasYear() || !VAGUE.matcher(text).matches())
        .map(Block.Period::labelled)
        .or(
            () ->
                DateText.parse(text)
                    .filter(
                        d ->
                            DateText.isPlausible(d.dayFirst())
                                || DateText.isPlausible(d.monthFirst()))
                    .map(date -> Block.Period.dated(Cell.of(text))));
  }

  /**
   * Keeps the periods only if they form a run. Totals of quarters or years among months are no
   * periods, and a year that is written once holds for the labels around it.
   */
  static List<Block.Column> asRun(List<Block.Column> columns) {
    Map<String, List<Block.Column>> byLength =
        columns.stream()
            .filter(column -> column.period().isPresent())
            .collect(Collectors.groupingBy(column -> length(column.period().orElseThrow())));
    if (byLength.isEmpty()) {
      return columns;
    }
    List<Block.Column> run =
        withYears(
            byLength.values().stream().max(Comparator.comparingInt(List::size)).orElseThrow());
    boolean isRun =
        run.size() >= FEWEST
            && run.stream().map(Block.Column::period).distinct().count() == run.size();
    Map<Integer, Block.Column> kept =
        run.stream()
            .filter(column -> isRun)
            .collect(Collectors.toMap(Block.Column::index, Function.identity()));
    return columns.stream()
        .map(column -> kept.getOrDefault(column.index(), column.withPeriod(Optional.empty())))
        .toList();
  }

  private static String length(Block.Period period) {
    return period
        .label()
        .map(PeriodText::kind)
        .filter(kind -> kind == PeriodText.Kind.QUARTER || kind == PeriodText.Kind.YEAR)
        .map(Enum::name)
        .orElse("");
  }

  private static List<Block.Column> withYears(List<Block.Column> run) {
    List<PeriodText> labels = new ArrayList<>();
    run.forEach(column -> column.period().flatMap(Block.Period::label).ifPresent(labels::add));
    if (labels.size() < run.size()) {
      return run;
    }
    for (int i = 1; i < labels.size(); i++) {
      labels.set(i, beside(labels.get(i), labels.get(i - 1), 1));
    }
    for (int i = labels.size() - 2; i >= 0; i--) {
      labels.set(i, beside(labels.get(i), labels.get(i + 1), -1));
    }
    return IntStream.range(0, run.size())
        .mapToObj(i -> run.get(i).withPeriod(Optional.of(Block.Period.labelled(labels.get(i)))))
        .toList();
  }

  /** The label in its neighbour's year, or in the next one if the numbers start again. */
  private static PeriodText beside(PeriodText label, PeriodText neighbour, int direction) {
    boolean wraps = direction * (label.number() - neighbour.number()) < -1;
    return label.hasYear() || !neighbour.hasYear()
        ? label
        : label.inYear(neighbour.year() + (wraps ? direction : 0));
  }
}
