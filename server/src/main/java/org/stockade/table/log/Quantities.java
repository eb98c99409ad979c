package org.stockade.table.log;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stockade.cell.Cell;
import org.stockade.cell.Phrase;
import org.stockade.core.InputException;
import org.stockade.core.Words;
import org.stockade.table.Answer;
import org.stockade.table.column.ValueReader;
import org.stockade.table.header.Field;
import org.stockade.table.header.Questions;
import org.stockade.table.header.Term;
import org.stockade.table.header.Unanswered;

/** A log's quantities in one unit for each item. Mixed units are converted, or asked about. */
public final class Quantities {
  private static final String SINGLE = "each";
  private static final Pattern DASH = Pattern.compile("\\p{Pd}+");
  private static final Pattern COUNT_IN_NAME = Pattern.compile("\\D*(\\d{1,5})\\D*");

  private final Log log;
  private final ValueReader units;
  private final Optional<ValueReader> measure;
  private final Optional<ValueReader> inBaseUnits;
  private final Optional<ValueReader> factor;
  private final Map<String, String> plainNames = new HashMap<>();
  private final Set<String> mixed = new HashSet<>();

  public Quantities(Log log) {
    this.log = log;
    units = log.require(Field.UNITS);
    // SAP's unit of entry belongs to the quantity of entry, not to the plain one.
    measure =
        log.column(Field.MEASURE_UNIT).filter(column -> !isOfEntry(column) || isOfEntry(units));
    boolean saysBase =
        log.inputs
            .column(Field.BASE_UNITS)
            .filter(column -> !column.meaning.spelling().words().equals("stockqty"))
            .isPresent();
    inBaseUnits =
        (measure.isPresent() || saysBase) && !units.meaning.mapped()
            ? log.column(Field.BASE_UNITS)
            : Optional.empty();
    factor = log.column(Field.CONVERSION);
    if (measure.isPresent()) {
      findMixed(measure.get());
    }
  }

  /** NaN for a blank. */
  public double at(int row) {
    if (inBaseUnits.isPresent() && !inBaseUnits.get().raw(row).isBlank()) {
      return read(inBaseUnits.get(), row);
    }
    return read(units, row) * factorAt(row);
  }

  /** How many of the item's own unit make one of the line's. */
  public double factorAt(int row) {
    if (inBaseUnits.isPresent() && inBaseUnits.get().number(row) / units.number(row) > 0) {
      return inBaseUnits.get().number(row) / units.number(row);
    }
    if (factor.isPresent() && factor.get().number(row) > 0) {
      return factor.get().number(row);
    }
    return !mixed.isEmpty() && mixed.contains(sku(row)) ? singlesIn(row) : 1;
  }

  /** Whether the line counts boxes or the like, of a size that nothing gives. */
  public boolean isInPacks(int row) {
    return !isConverted(row)
        && factorAt(row) == 1
        && measure.filter(unit -> Term.PACK.isIn(unit.raw(row).text())).isPresent();
  }

  /** A number, or NaN for a blank. */
  public static double read(ValueReader column, int row) {
    try {
      return column.number(row);
    } catch (InputException e) {
      if (column.raw(row) instanceof Cell.Text text && DASH.matcher(text.text()).matches()) {
        throw new InputException(
            column.label()
                + " is a dash; type 0 if there was no demand, or empty the cell if it is not"
                + " known");
      }
      throw e;
    }
  }

  private void findMixed(ValueReader column) {
    Map<String, String> first = new HashMap<>();
    Optional<ValueReader> base = log.column(Field.BASE_UNIT);
    log.records()
        .filter(row -> !column.raw(row).isBlank())
        .forEach(
            row -> {
              String unit = plain(column.raw(row).text());
              String own =
                  base.map(c -> c.raw(row).text())
                      .filter(name -> !name.isEmpty())
                      .map(this::plain)
                      .orElse(unit);
              if (!first.computeIfAbsent(sku(row), sku -> own).equals(unit)) {
                mixed.add(sku(row));
              }
            });
    log.records()
        .filter(
            row ->
                !mixed.isEmpty()
                    && mixed.contains(sku(row))
                    && !isConverted(row)
                    && Double.isNaN(singlesIn(row)))
        // Beside lines that say how to convert them, one that does not is in the item's own unit.
        .filter(
            row ->
                (inBaseUnits.isEmpty() && factor.isEmpty())
                    || Term.PACK.isIn(column.raw(row).text()))
        .findFirst()
        .ifPresent(row -> askAbout(column, row));
    if (inBaseUnits.isPresent() || factor.isPresent()) {
      mixed.clear();
    }
  }

  private boolean isConverted(int row) {
    return inBaseUnits
        .filter(c -> !c.raw(row).isBlank())
        .or(() -> factor.filter(c -> !c.raw(row).isBlank()))
        .isPresent();
  }

  private void askAbout(ValueReader column, int row) {
    throw new Unanswered(
        Questions.unclear(
            "How many units are in a " + Words.quote(column.raw(row).text()) + "?",
            column.name + " has more than one unit of measure for " + Words.quote(sku(row)),
            Answer.edit("add a column \"Conversion factor\""),
            Answer.map("", Field.BASE_UNITS.id, "the quantity in the stock unit"),
            log.inputs.map(
                log.inputs.placeOf(Field.MEASURE_UNIT).orElseThrow(),
                "ignore",
                "the quantities are all in one unit")));
  }

  /** From the unit's name, as in "Box of 12", or from a pack size on the line; else NaN. */
  private double singlesIn(int row) {
    String name = measure.orElseThrow().raw(row).text();
    if (name.isEmpty() || plain(name).equals(SINGLE)) {
      return 1;
    }
    Matcher count = COUNT_IN_NAME.matcher(name);
    if (count.matches()
        && Term.PACK.isIn(name.replaceAll("\\d+", " "))
        && !name.matches("(?i).*\\d ?(k?g|m?l|lbs?|oz|m)\\b.*")) {
      return Integer.parseInt(count.group(1));
    }
    if (Term.DOZEN.isIn(name) && !count.matches()) {
      return 12;
    }
    return log.spare
        .column(Field.PACK_SIZE)
        .filter(size -> Term.PACK.isIn(name))
        .map(size -> size.number(row))
        .filter(size -> size > 1)
        .orElse(Double.NaN);
  }

  private String plain(String name) {
    return plainNames.computeIfAbsent(
        name,
        text ->
            Term.SINGLE.isIn(text) && !text.matches(".*\\d.*")
                ? SINGLE
                : Phrase.compact(text).replaceFirst("(?<=..)e?s?$", ""));
  }

  private String sku(int row) {
    return log.inputs.column(Field.SKU).map(column -> column.raw(row).text()).orElse("");
  }

  private static boolean isOfEntry(ValueReader column) {
    return column.meaning.spelling().words().matches("erfm.|.*entry");
  }
}
