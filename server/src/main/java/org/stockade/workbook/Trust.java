package org.stockade.workbook;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.stockade.core.Deadline;

/**
 * Decides, for each formula, between POI's answer and the saved one. POI differs from Excel in
 * places without saying so, and a saved value is stale once something that it reads has changed.
 */
final class Trust {
  /** Functions that POI calculates as Excel does. */
  private static final Set<String> ELEMENTARY =
      Set.of(
          "SUM",
          "SUBTOTAL",
          "PRODUCT",
          "AVERAGE",
          "MIN",
          "MAX",
          "COUNT",
          "ABS",
          "SQRT",
          "EXP",
          "LN",
          "POWER",
          "INT",
          "ROUND",
          "ROUNDUP",
          "ROUNDDOWN",
          "IF",
          "AND",
          "OR",
          "NOT",
          "IFERROR",
          "CHOOSE",
          "INDEX",
          "MATCH",
          "VLOOKUP",
          "HLOOKUP");

  /** POI counts these from 1900 in every workbook. */
  private static final Pattern ABOUT_DATES =
      Pattern.compile(
          "DATE.*|YEAR.*|MONTH|DAYS?(360)?|TODAY|NOW|EDATE|EOMONTH|WEEK.*|(NET)?WORKDAY.*|TEXT");

  enum Verdict {
    CALCULATE,
    USE_SAVED,
    /** Neither can be relied on, so a formula that reads it is not calculated either. */
    UNKNOWN
  }

  /** What a saved 0 means. Programs that cannot calculate write it for every formula. */
  enum Zeros {
    REAL,
    SUSPECT,
    UNSAVED
  }

  private final LoadedWorkbook loaded;
  private final Zeros zeros;
  private final List<Precedents.Place> rewritten;
  private final IdentityHashMap<StoredFormula, Verdict> verdicts = new IdentityHashMap<>();
  private final IdentityHashMap<StoredFormula, Boolean> staleFormulas = new IdentityHashMap<>();
  private final Map<Precedents.Place, Boolean> stalePlaces = new HashMap<>();
  private final Map<Precedents.Place, Boolean> partlyHidden = new HashMap<>();

  /** {@code rewritten} are the cells that were written since the values were saved. */
  Trust(LoadedWorkbook loaded, Zeros zeros, List<Precedents.Place> rewritten) {
    this.loaded = loaded;
    this.zeros = zeros;
    this.rewritten = rewritten;
  }

  Verdict of(StoredFormula formula) {
    return verdicts.computeIfAbsent(formula, this::judge);
  }

  /** Whether the formula has no saved value, or a 0 that may stand for none. */
  boolean mayBeUnsaved(StoredFormula formula) {
    return isUnsaved(formula)
        || (zeros == Zeros.SUSPECT && SavedValues.isZero(SavedValues.of(formula.cell())));
  }

  boolean isUnsaved(StoredFormula formula) {
    ValueEval saved = SavedValues.of(formula.cell());
    return saved instanceof BlankEval || (zeros == Zeros.UNSAVED && SavedValues.isZero(saved));
  }

  private Verdict judge(StoredFormula formula) {
    Precedents reads = new Precedents(loaded.workbook, formula);
    boolean canCalculate = canCalculate(formula, reads);
    if (canCalculate
        && (formula.isOwn() || ELEMENTARY.containsAll(reads.functions) || mayBeUnsaved(formula))) {
      return Verdict.CALCULATE;
    }
    if (!isStale(formula)) {
      return Verdict.USE_SAVED;
    }
    return canCalculate ? Verdict.CALCULATE : Verdict.UNKNOWN;
  }

  private boolean canCalculate(StoredFormula formula, Precedents reads) {
    if (reads.readsOtherWorkbook
        || reads.hasMovedReferences
        || (loaded.counts1904 && reads.functions.stream().anyMatch(ABOUT_DATES.asMatchPredicate()))
        // POI does not know which rows a filter hides, and Excel leaves those out.
        || (reads.functions.contains("SUBTOTAL")
            && reads.places.stream().anyMatch(this::isPartlyHidden))) {
      return false;
    }
    try {
      ArrayUse arrays = new ArrayUse(loaded.tokens(formula), formula.isArray(), loaded.parsed);
      return !arrays.poiGetsItWrong()
          && (arrays.givesArray() || formula.range().getNumberOfCells() == 1);
    } catch (RuntimeException | StackOverflowError unparsable) {
      return false;
    }
  }

  private boolean isStale(StoredFormula formula) {
    // A formula that is met again before it is decided lies on a circle, which adds nothing.
    Boolean known = staleFormulas.putIfAbsent(formula, false);
    if (known != null) {
      return known;
    }
    Deadline.check();
    boolean stale = true;
    try {
      stale = formula.isOwn() || isUnsaved(formula) || readsStaleCells(formula);
      return stale;
    } finally {
      staleFormulas.put(formula, stale);
    }
  }

  private boolean readsStaleCells(StoredFormula formula) {
    Precedents reads = new Precedents(loaded.workbook, formula);
    return reads.callsOwnFunctions
        || reads.isOpenEnded
        || reads.places.stream().anyMatch(this::isStale);
  }

  private boolean isStale(Precedents.Place place) {
    Boolean stale = stalePlaces.get(place);
    if (stale == null) {
      stale =
          rewritten.stream()
                  .anyMatch(
                      written ->
                          written.sheet() == place.sheet() && written.area().overlaps(place.area()))
              || loaded.formulas.within(place.sheet(), place.area()).stream()
                  .anyMatch(this::isStale);
      stalePlaces.put(place, stale);
    }
    return stale;
  }

  private boolean isPartlyHidden(Precedents.Place place) {
    return partlyHidden.computeIfAbsent(
        place,
        key -> {
          var sheet = loaded.workbook.getSheetAt(key.sheet());
          return IntStream.rangeClosed(
                  key.area().top(), Math.min(key.area().bottom(), sheet.getLastRowNum()))
              .mapToObj(sheet::getRow)
              .anyMatch(row -> row != null && row.getZeroHeight());
        });
  }
}
