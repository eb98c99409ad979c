package org.stockade.workbook.formula;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.stockade.core.Deadline;
import org.stockade.table.Area;

/** Finds the saved values that no longer hold, since something that they read has changed. */
final class Staleness {
  /** A formula or a place, and those of its precedents that are still to be looked at. */
  private record Visit(Object node, Iterator<?> precedents) {}

  private final LoadedWorkbook loaded;
  private final List<Precedents.Place> rewritten;
  private final Predicate<StoredFormula> isUnsaved;
  private final Map<Object, Boolean> known = new HashMap<>();

  Staleness(
      LoadedWorkbook loaded, List<Precedents.Place> rewritten, Predicate<StoredFormula> isUnsaved) {
    this.loaded = loaded;
    this.rewritten = rewritten;
    this.isUnsaved = isUnsaved;
  }

  /** With a stack of its own, since a running balance is a chain as long as its sheet. */
  boolean of(StoredFormula formula) {
    Deque<Visit> path = new ArrayDeque<>();
    boolean stale = enter(formula, path);
    while (!stale && !path.isEmpty()) {
      Deadline.check();
      Iterator<?> precedents = path.element().precedents();
      if (precedents.hasNext()) {
        stale = enter(precedents.next(), path);
      } else {
        path.pop();
      }
    }
    path.forEach(visit -> known.put(visit.node(), true));
    return stale;
  }

  /** True if the node is stale by itself. One that is met again on a circle adds nothing. */
  private boolean enter(Object node, Deque<Visit> path) {
    Boolean earlier = known.get(node);
    if (earlier != null) {
      return earlier;
    }
    Optional<List<?>> precedents =
        node instanceof StoredFormula formula
            ? placesRead(formula)
            : formulasIn((Precedents.Place) node);
    known.put(node, precedents.isEmpty());
    precedents.ifPresent(list -> path.push(new Visit(node, list.iterator())));
    return precedents.isEmpty();
  }

  /** Empty if the formula is stale whatever it reads. */
  private Optional<List<?>> placesRead(StoredFormula formula) {
    if (formula.isOwn() || isUnsaved.test(formula)) {
      return Optional.empty();
    }
    Precedents reads = new Precedents(loaded.workbook, formula);
    return reads.callsOwnFunctions || reads.mayReadAnything
        ? Optional.empty()
        : Optional.of(reads.places());
  }

  /** Empty if some of the place was rewritten. */
  private Optional<List<?>> formulasIn(Precedents.Place place) {
    Area area = place.area();
    Precedents.Place shorter =
        new Precedents.Place(
            place.sheet(), new Area(area.top(), area.left(), area.bottom() - 1, area.right()));
    if (known.containsKey(shorter)) {
      // A running total's range is the one above it and one more row.
      Area lastRow = new Area(area.bottom(), area.left(), area.bottom(), area.right());
      return Optional.of(List.of(shorter, new Precedents.Place(place.sheet(), lastRow)));
    }
    return rewritten.stream()
            .anyMatch(
                written ->
                    written.sheet() == place.sheet() && written.area().overlaps(place.area()))
        ? Optional.empty()
        : Optional.of(loaded.formulas.within(place.sheet(), place.area()));
  }
}
