package org.stockade.function;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.stockade.cell.Cell;
import org.stockade.cell.Distributions;
import org.stockade.cell.Numbers;
import org.stockade.cell.Phrase;
import org.stockade.core.Require;
import org.stockade.core.Words;
import org.stockade.model.continuous.Item;
import org.stockade.model.continuous.Supply;
import org.stockade.probability.Demand;
import org.stockade.probability.PhaseType;

/** The arguments of one call by name, read into the models' types. Reading may leave notes. */
public final class Arguments {
  private final Function<String, Cell> values;
  private final Solves solves;
  private String notes = "";

  public Arguments(Function<String, Cell> values, Solves solves) {
    this.values = values;
    this.solves = solves;
  }

  /** A one-cell range is its value. */
  public Cell get(String name) {
    Cell cell = values.apply(name);
    return cell instanceof Cell.Range range && range.size() == 1
        ? range.rows().get(0).get(0)
        : cell;
  }

  /** Whether it is omitted, or is the 0 that desktop Excel sends for a blank cell. */
  public boolean isBlankOrZero(String name) {
    return isBlankOrZero(get(name));
  }

  private static boolean isBlankOrZero(Cell cell) {
    return cell.isBlank() || (cell instanceof Cell.Numeric number && number.value() == 0);
  }

  public double number(String name) {
    return Numbers.require(name, get(name), name.endsWith("_days"));
  }

  public double number(String name, double ifOmitted) {
    return get(name).isBlank() ? ifOmitted : number(name);
  }

  public int whole(String name, int ifOmitted, int least, int most) {
    return (int) Require.whole(name, number(name, ifOmitted), least, most);
  }

  long seed() {
    return Require.whole("seed", number("seed", 0), 0, Integer.MAX_VALUE);
  }

  /** The first choice is the default. */
  public <T extends Enum<T>> T choice(String name, List<T> choices) {
    return choice(name, get(name), choices);
  }

  /** The choice that a cell names; the first for a blank or a 0. */
  public static <T extends Enum<T>> T choice(String name, Cell cell, List<T> choices) {
    if (isBlankOrZero(cell)) {
      return choices.get(0);
    }
    String typed = Phrase.compact(cell.text());
    return choices.stream()
        .filter(choice -> Phrase.compact(choice.name()).equals(typed))
        .findFirst()
        .orElseThrow(
            () ->
                Numbers.refusal(
                    name,
                    cell,
                    "one of "
                        + choices.stream().map(Words::label).collect(Collectors.joining(", "))));
  }

  public Item item() {
    return new Item(
        number("annual_demand"),
        number("order_cost"),
        money("holding_cost"),
        money("shortage_cost"),
        supply());
  }

  /** Money per unit. "25%" there is a carrying rate, and must not pass as 0.25. */
  double money(String name) {
    if (get(name) instanceof Cell.Text text && text.value().contains("%")) {
      throw Numbers.refusal(name, text, "money per unit; multiply the rate by the unit cost");
    }
    return number(name);
  }

  Demand demand() {
    Demand demand = Distributions.demand(get("demand"), get("demand_sd"));
    note(roundingNote(demand));
    return demand;
  }

  /** Empty unless whole units changed the mean. */
  public static String roundingNote(Demand demand) {
    return demand.roundingMovedMean()
        ? "Rounding demand to whole units of 0 or more moves its mean from "
            + Words.brief(demand.meanBeforeRounding())
            + " to "
            + Words.brief(demand.mean())
            + "."
        : "";
  }

  /** What reading the arguments had to say. */
  public String notes() {
    return notes;
  }

  Solves solves() {
    return solves;
  }

  public Supply supply() {
    Cell outage = get("outage_days");
    if (outage instanceof Cell.Text && outage.text().equalsIgnoreCase("none")) {
      if (!isBlankOrZero("uptime_days") && !get("uptime_days").text().equalsIgnoreCase("none")) {
        duration("uptime_days");
      }
      return Supply.reliable();
    }
    PhaseType uptime = duration("uptime_days");
    if (isBlankOrZero("outage_days")) {
      throw Numbers.refusal(
          "outage_days", outage, "above 0, or the word none for a supplier that never fails");
    }
    return new Supply.Unreliable(uptime, duration("outage_days"));
  }

  private PhaseType duration(String name) {
    Distributions.Fitted fitted = Distributions.duration(name, get(name));
    note(fitted.note());
    return fitted.duration();
  }

  private void note(String sentence) {
    notes = notes.contains(sentence) ? notes : Words.sentences(notes, sentence);
  }
}
