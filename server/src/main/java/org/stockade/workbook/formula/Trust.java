package org.stockade.workbook.formula;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.stockade.table.Area;

/**
 * Decides, for each formula, between POI's answer and the saved one. POI differs from Excel in
 * places without saying so, and a saved value is stale once something that it reads has changed.
 */
public final class Trust {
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
          "HLOOKUP",
          "TODAY",
          "NOW",
          "DATE",
          "YEAR",
          "MONTH",
          "DAY");

  private static final Pattern SUBTOTALS = Pattern.compile("(?i)(SUBTOTAL|AGGREGATE)\\(");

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
  public enum Zeros {
    REAL,
    SUSPECT,
    UNSAVED
  }

  private final LoadedWorkbook loaded;
  private final Zeros zeros;
  private final Staleness staleness;
  private final Map<StoredFormula, Verdict> verdicts = new HashMap<>();
  private final Map<Precedents.Place, Boolean> hardToSubtotal = new HashMap<>();
  private final boolean recalculatesElementary;

  /** {@code rewritten} are the cells that were written since the values were saved. */
  Trust(LoadedWorkbook loaded, Zeros zeros, List<Precedents.Place> rewritten) {
    this.loaded = loaded;
    this.zeros = zeros;
    staleness = new Staleness(loaded, rewritten, this::isUnsaved);
    recalculatesElementary = true;
  }

  private Trust(Trust first) {
    loaded = first.loaded;
    zeros = first.zeros;
    staleness = first.staleness;
    recalculatesElementary = false;
  }

  /** For a second try, since POI fails on some forms even of the elementary functions. */
  Trust preferringSavedValues() {
    return new Trust(this);
  }

  Verdict of(StoredFormula formula) {
    // Not computeIfAbsent: a subtotal's verdict asks for others.
    Verdict verdict = verdicts.get(formula);
    if (verdict == null) {
      verdict = judge(formula);
      verdicts.put(formula, verdict);
    }
    return verdict;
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
    boolean elementary = recalculatesElementary && ELEMENTARY.containsAll(reads.functions);
    if (canCalculate && (formula.isOwn() || elementary || mayBeUnsaved(formula))) {
      return Verdict.CALCULATE;
    }
    if (!staleness.of(formula)) {
      return Verdict.USE_SAVED;
    }
    return canCalculate ? Verdict.CALCULATE : Verdict.UNKNOWN;
  }

  private boolean canCalculate(StoredFormula formula, Precedents reads) {
    if (reads.readsOtherWorkbook
        || reads.hasMovedReferences
        || (loaded.counts1904 && reads.functions.stream().anyMatch(ABOUT_DATES.asMatchPredicate()))
        || (reads.functions.contains("SUBTOTAL")
            && reads.places().stream().anyMatch(this::isHardToSubtotal))) {
      return false;
    }
    try {
      ArrayUse arrays = new ArrayUse(loaded.tokens(formula), formula.isArray(), loaded.parsed);
      // Several cells that would all get one value show an array that went unseen.
      return !arrays.poiGetsItWrong()
          && (arrays.givesArray()
              || formula.range().getNumberOfCells() == 1
              || OwnCalls.isSingleCall(formula.text()));
    } catch (RuntimeException | StackOverflowError unparsable) {
      return false;
    }
  }

  /**
   * Excel leaves out filtered rows and other subtotals. POI does not know which rows a filter
   * hides, nor that a saved value is a subtotal.
   */
  private boolean isHardToSubtotal(Precedents.Place place) {
    Boolean hard = hardToSubtotal.putIfAbsent(place, true);
    if (hard == null) {
      var sheet = loaded.workbook.getSheetAt(place.sheet());
      Area area = place.area();
      hard =
          IntStream.rangeClosed(area.top(), Math.min(area.bottom(), sheet.getLastRowNum()))
                  .mapToObj(sheet::getRow)
                  .anyMatch(row -> row != null && row.getZeroHeight())
              || loaded.formulas.within(place.sheet(), area).stream()
                  .anyMatch(
                      inner ->
                          SUBTOTALS.matcher(inner.text()).find() && of(inner) != Verdict.CALCULATE);
      hardToSubtotal.put(place, hard);
    }
    return hard;
  }
}
