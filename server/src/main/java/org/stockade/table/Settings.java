package org.stockade.table;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stockade.cell.Cell;
import org.stockade.cell.DateColumn;
import org.stockade.cell.DateText;
import org.stockade.cell.NumberText;
import org.stockade.cell.Numbers;
import org.stockade.cell.Phrase;
import org.stockade.cell.Span;
import org.stockade.core.InputException;
import org.stockade.core.Words;

/** Values for missing columns and empty cells, from a Settings sheet and then from --set. */
final class Settings {
  /** A value, how its name was read, and where it came from. */
  record Setting(Meaning meaning, Cell value, String source) {
    /** As in "uptime = 26 weeks (--set, 40 rows)". */
    String describe(int rows) {
      Field field = meaning.field();
      boolean unitInName = meaning.span().equals(field.namedSpan());
      String name =
          unitInName || field.namedSpan().isEmpty() ? field.id : Phrase.of(field.id).key();
      String unit = unitInName && meaning.span().isPresent() ? "" : meaning.unit();
      return Words.sentences(
          name, "=", value.text(), unit, "(" + source + ", " + Words.count(rows, "row") + ")");
    }
  }

  private final Map<Field, Setting> settings = new EnumMap<>(Field.class);
  private final Map<String, Cell> seasons = new HashMap<>();

  /** Reads names down one column with their values to the right. */
  void readSheet(Sheet sheet, Consumer<String> warnings) {
    Grid cells = sheet.cells();
    Set<Field> seen = EnumSet.noneOf(Field.class);
    for (int row = 0; row <= cells.lastRow(); row++) {
      int column = firstValue(cells, row);
      Cell value = cells.get(row, column + 1);
      String name = cells.get(row, column).text();
      if (value.isBlank()) {
        continue;
      }
      // A unit may stand in a third column; a remark there is passed over.
      Phrase beside = Phrase.of(cells.get(row, column + 2).text());
      boolean isUnit =
          Set.of("", "units", "perunit").contains(beside.key())
              && (beside.span().isPresent() || beside.percent());
      Optional<Meaning> meaning =
          read(isUnit ? name + " " + cells.get(row, column + 2).text() : name).or(() -> read(name));
      if (meaning.isPresent()) {
        if (!seen.add(meaning.get().field())) {
          throw new InputException(
              "Sheet "
                  + Words.quote(sheet.name())
                  + " gives "
                  + meaning.get().field().id
                  + " twice; remove one");
        }
        settings.put(
            meaning.get().field(),
            new Setting(meaning.get(), inSerial1900(value, sheet), sheet.name()));
      } else if (!Phrase.compact(value.text()).matches("values?|defaults?")) {
        warnings.accept(
            "Sheet "
                + Words.quote(sheet.name())
                + ", row "
                + (row + 1)
                + ": "
                + Words.quote(name)
                + " names no input, and was not used.");
      }
    }
  }

  /** Reads rows of a name followed by its weights. */
  void readSeasons(Sheet sheet) {
    Grid cells = sheet.cells();
    int widest = 0;
    Map<String, int[]> starts = new LinkedHashMap<>();
    for (int row = 0; row <= cells.lastRow(); row++) {
      int column = firstValue(cells, row);
      int end = cells.lastColumn();
      while (end > column && !isWeight(cells.get(row, end))) {
        end--;
      }
      if (end > column) {
        boolean repeated =
            starts.put(key(cells.get(row, column)), new int[] {row, column, end}) != null;
        if (repeated) {
          throw new InputException(
              "Sheet "
                  + Words.quote(sheet.name())
                  + " has two seasons named "
                  + cells.get(row, column).shown()
                  + "; rename one");
        }
        widest = Math.max(widest, end - column);
      }
    }
    for (Map.Entry<String, int[]> season : starts.entrySet()) {
      int[] at = season.getValue();
      int length = at[2] - at[1];
      // Eleven weights beside rows of twelve is a blank December, not a year in eleven parts.
      int parts =
          Set.of(2, 4, 12, 13, 52).contains(length) && length != widest - 1
              ? length
              : Math.max(widest, headerWidth(cells, at[1]));
      seasons.put(
          season.getKey(),
          new Cell.Range(
              List.of(
                  IntStream.rangeClosed(1, parts)
                      .mapToObj(i -> cells.get(at[0], at[1] + i))
                      .toList())));
    }
  }

  void set(String name, Cell value, String source) {
    Meaning meaning =
        read(name)
            .orElseThrow(
                () ->
                    new InputException(
                        source
                            + " "
                            + Words.quote(name)
                            + " names no input; use one of "
                            + Field.Scope.SETTINGS.fields().stream()
                                .map(field -> field.id)
                                .collect(Collectors.joining(", "))));
    if (value.isBlank()) {
      throw new InputException(
          source + " " + Words.quote(name) + " has no value; give one after =");
    }
    settings.put(meaning.field(), new Setting(meaning, value, source));
  }

  Optional<Setting> get(Field field) {
    return Optional.ofNullable(settings.get(field));
  }

  boolean givesModelInputs() {
    return settings.keySet().stream().anyMatch(Model::isRequiredBySome);
  }

  Cell value(Field field) {
    return get(field).map(Setting::value).orElse(Cell.BLANK);
  }

  /** The weights of a season named on the Seasons sheet, or else the cell itself. */
  Cell season(Cell cell) {
    return seasons.getOrDefault(key(cell), cell);
  }

  Optional<NumberText.Mark> decimalMark() {
    return choice(
        Field.DECIMAL_MARK,
        Map.of(
            "point",
            NumberText.Mark.POINT,
            "dot",
            NumberText.Mark.POINT,
            ".",
            NumberText.Mark.POINT,
            "comma",
            NumberText.Mark.COMMA,
            ",",
            NumberText.Mark.COMMA),
        "point or comma");
  }

  DateColumn.Dialect dates(boolean counts1904) {
    Optional<DateColumn.Order> order =
        choice(
            Field.DATE_ORDER,
            Map.of("dmy", DateColumn.Order.DMY, "mdy", DateColumn.Order.MDY),
            "dmy or mdy");
    return new DateColumn.Dialect(
        counts1904, order, "say which with --set date_order=dmy or --set date_order=mdy");
  }

  Optional<Field> groupBy() {
    return choice(
        Field.GROUP_BY, Map.of("supplier", Field.SUPPLIER, "sku", Field.SKU), "supplier or sku");
  }

  OptionalDouble date(Field field) {
    return new DateColumn(field.id, 1, i -> value(field), dates(false)).at(0);
  }

  static Optional<Span> period(Cell cell) {
    if (cell.isBlank()) {
      return Optional.empty();
    }
    Phrase phrase = Phrase.of(cell.text());
    if (phrase.span().isEmpty() || !(phrase.key().isEmpty() || phrase.key().equals("1"))) {
      throw Numbers.refusal("period", cell, "day, week, month, quarter or year");
    }
    return phrase.span();
  }

  private <T> Optional<T> choice(Field field, Map<String, T> choices, String allowed) {
    Cell cell = value(field);
    T chosen = choices.get(cell.text().toLowerCase(Locale.ROOT));
    if (chosen == null && !cell.isBlank()) {
      throw Numbers.refusal(field.id, cell, allowed);
    }
    return Optional.ofNullable(chosen);
  }

  private static Optional<Meaning> read(String name) {
    return Vocabulary.read(name, Field.Scope.SETTINGS.fields()).filter(Meaning::isClear);
  }

  private static Cell inSerial1900(Cell value, Sheet sheet) {
    return sheet.traits().counts1904()
            && value instanceof Cell.Numeric n
            && n.format() == Cell.Format.DATE
        ? new Cell.Numeric(n.value() + DateColumn.DAYS_1900_TO_1904, n.format())
        : value;
  }

  private static boolean isWeight(Cell cell) {
    return cell instanceof Cell.Numeric || NumberText.parse(cell.text()).isPresent();
  }

  /** How many month names head the sheet, if any do. */
  private static int headerWidth(Grid cells, int nameColumn) {
    return IntStream.rangeClosed(0, Math.min(cells.lastRow(), 5))
        .map(
            row ->
                (int)
                    IntStream.rangeClosed(nameColumn + 1, cells.lastColumn())
                        .filter(
                            c ->
                                DateText.parse(cells.get(row, c).text() + " 2001").isPresent()
                                    && !isWeight(cells.get(row, c)))
                        .count())
        .max()
        .orElse(0);
  }

  private static String key(Cell name) {
    return name.text().toLowerCase(Locale.ROOT);
  }

  private static int firstValue(Grid cells, int row) {
    return IntStream.rangeClosed(0, cells.lastColumn())
        .filter(column -> cells.hasValue(row, column))
        .findFirst()
        .orElse(0);
  }
}
