package org.stockade.workbook.formula;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellAddress;
import org.apache.poi.xssf.usermodel.XSSFTable;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jspecify.annotations.Nullable;
import org.stockade.table.Area;
import org.stockade.workbook.format.References;

/**
 * The cells that a formula reads and the functions that it calls, through defined names too. They
 * are found in its text, since POI cannot parse the newer formulas for which they matter most.
 */
final class Precedents {
  /** Names may hold letters, marks and digits of any script, so this is all but the signs. */
  private static final String LETTER = "[^\\s'\"!(),;:+\\-*/^&=<>{}\\[\\]%#$@]";

  private static final String BOOK = "\\[[^\\]]*+\\]";
  private static final String SHEET =
      "'(?:[^']|'')++'|(?:" + BOOK + ")?" + LETTER + "++(?::" + LETTER + "++)?|" + BOOK;
  private static final String BRACKETS = "\\[(?:'.|[^\\[\\]]|\\[(?:'.|[^\\]])*+\\])*+\\]";
  private static final String COLUMN = "\\$?[A-Z]{1,3}";
  private static final String ROW = "\\$?\\d{1,7}";
  private static final String CELL = COLUMN + ROW;
  private static final String AREA =
      CELL + "(?::" + CELL + ")?|" + COLUMN + ":" + COLUMN + "|" + ROW + ":" + ROW;
  private static final Pattern TOKEN =
      Pattern.compile(
          String.join(
              "|",
              "\"[^\"]*+\"",
              "#[A-Z/0]++!?",
              "(?:(?<sheet>" + SHEET + ")!)?(?:(?<area>" + AREA + ")(?![(\\[]|" + LETTER + ")",
              "(?<word>" + LETTER + "++)(?:(?<call>\\()|(?<columns>" + BRACKETS + "))?)",
              "(?<sign>[:!])"));
  private static final Pattern RELATIVE_ROW = Pattern.compile("(\\$?[A-Z]+)?\\d+");
  private static final Pattern RELATIVE_COLUMN = Pattern.compile("[A-Z].*");

  private static final Area WHOLE_SHEET =
      new Area(0, 0, References.ROWS - 1, References.COLUMNS - 1);

  /** An area on one sheet. */
  record Place(int sheet, Area area) {}

  /** In capitals, without a prefix such as _xlfn. */
  final Set<String> functions = new HashSet<>();

  boolean mayReadAnything;

  /** Whether its text holds for another cell, as that of a name with a relative reference does. */
  boolean hasMovedReferences;

  boolean readsOtherWorkbook;
  boolean callsOwnFunctions;

  private final Workbook workbook;
  private final StoredFormula formula;
  private final Set<Name> followed = new HashSet<>();
  private final List<Place> named = new ArrayList<>();
  private boolean roams;

  Precedents(Workbook workbook, StoredFormula formula) {
    this.workbook = workbook;
    this.formula = formula;
    mayReadAnything = formula.text().isEmpty();
    read(formula.text(), false);
  }

  static String bareName(String function) {
    return function.replaceFirst("(?i)^(_xl[a-z]+\\.)+", "").toUpperCase(Locale.ROOT);
  }

  /** OFFSET, or a range such as A1:INDEX(...), may read anywhere on the sheets that it names. */
  List<Place> places() {
    return roams || functions.contains("OFFSET")
        ? named.stream().map(place -> new Place(place.sheet(), WHOLE_SHEET)).distinct().toList()
        : named;
  }

  private void read(String text, boolean inName) {
    callsOwnFunctions |= OwnCalls.in(text);
    for (Matcher token = TOKEN.matcher(text); token.find(); ) {
      String sheets = token.group("sheet");
      String area = token.group("area");
      String word = token.group("word");
      if (sheets != null && sheets.contains("[")) {
        readsOtherWorkbook |= word == null || OwnCalls.function(word).isEmpty();
      } else if (area != null) {
        add(sheets, moved(area, inName ? CellAddress.A1 : formula.writtenFor()));
      } else if (word != null && token.group("call") != null) {
        functions.add(bareName(word));
        mayReadAnything |= bareName(word).equals("INDIRECT");
        followName(word);
      } else if (word != null) {
        followName(word);
        addTable(word, Objects.toString(token.group("columns"), ""));
      } else {
        roams |= ":".equals(token.group("sign"));
        mayReadAnything |= "!".equals(token.group("sign")) && !text.startsWith("#", token.end());
      }
    }
  }

  /** The area that a reference, written for another cell, means in the formula's own. */
  private Area moved(String reference, CellAddress writtenFor) {
    Area written = References.area(reference);
    String[] corners = reference.split(":", -1);
    String last = corners[corners.length - 1];
    int down = formula.row() - writtenFor.getRow();
    int right = formula.column() - writtenFor.getColumn();
    int rows = workbook.getSpreadsheetVersion().getMaxRows();
    int columns = workbook.getSpreadsheetVersion().getMaxColumns();
    int top = moved(written.top(), corners[0], RELATIVE_ROW, down, rows);
    int bottom = moved(written.bottom(), last, RELATIVE_ROW, down, rows);
    int left = moved(written.left(), corners[0], RELATIVE_COLUMN, right, columns);
    int end = moved(written.right(), last, RELATIVE_COLUMN, right, columns);
    return new Area(
        Math.min(top, bottom), Math.min(left, end), Math.max(top, bottom), Math.max(left, end));
  }

  private int moved(int index, String corner, Pattern relative, int by, int count) {
    if (by == 0 || !relative.matcher(corner).matches()) {
      return index;
    }
    hasMovedReferences = true;
    return Math.floorMod(index + by, count);
  }

  private void add(@Nullable String sheets, Area area) {
    if (sheets == null) {
      named.add(new Place(formula.sheet(), area));
      return;
    }
    String[] ends = sheets.replaceAll("^'|'$", "").replace("''", "'").split(":", -1);
    int first = workbook.getSheetIndex(ends[0]);
    int last = workbook.getSheetIndex(ends[ends.length - 1]);
    mayReadAnything |= first < 0 || last < 0;
    for (int sheet = Math.max(0, first); sheet <= last; sheet++) {
      named.add(new Place(sheet, area));
    }
  }

  private void followName(String word) {
    for (Name name : workbook.getNames(word)) {
      if (!name.isFunctionName() && followed.add(name)) {
        try {
          read(Objects.toString(name.getRefersToFormula(), ""), true);
        } catch (RuntimeException unreadable) {
          mayReadAnything = true;
        }
      }
    }
  }

  private void addTable(String word, String brackets) {
    XSSFTable table = workbook instanceof XSSFWorkbook xlsx ? xlsx.getTable(word) : null;
    if (table != null) {
      named.add(
          new Place(
              workbook.getSheetIndex(table.getSheetName()),
              TableReference.area(table, brackets, formula.row())));
    }
  }
}
