package org.stockade.workbook.formula;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.stockade.calc.Extension;
import org.stockade.function.Catalogue;
import org.stockade.function.SheetFunction;
import org.stockade.table.PolicyTable;

/** Finds Stockade's functions in formula text, in each spelling that files store. */
public final class OwnCalls {
  /** Excel's. */
  public static final String PREFIX = "_xldudf_";

  public static final String CALC_PREFIX = Extension.SERVICE.toUpperCase(Locale.ROOT) + ".";
  static final Catalogue CATALOGUE = PolicyTable.catalogue();

  private static final String PREFIXES =
      "(?:_xldudf_|_xludf\\.|" + Pattern.quote(CALC_PREFIX) + ")";

  /** Quoted text and a table's columns are matched too, so that a name inside is passed over. */
  private static final Pattern CALL =
      Pattern.compile(
          "\"[^\"]*+\"|'[^']*+'|(?<![\\w.!\\]])(?:\\[\\d+\\]!)?"
              + PREFIXES
              + "?("
              + CATALOGUE.functions().stream()
                  .map(SheetFunction::name)
                  .collect(Collectors.joining("|"))
              + ")\\s*\\(|\\[(?:'.|[^\\[\\]'])*+\\]",
          Pattern.CASE_INSENSITIVE);

  private static final Pattern STORED_PREFIX = Pattern.compile("(?i)^" + PREFIXES);

  private OwnCalls() {}

  static Optional<SheetFunction> function(String name) {
    return CATALOGUE.find(STORED_PREFIX.matcher(name).replaceFirst(""));
  }

  public static boolean in(String formula) {
    boolean possible =
        formula.indexOf('_') >= 0 || formula.indexOf('K') >= 0 || formula.indexOf('k') >= 0;
    return possible && CALL.matcher(formula).results().anyMatch(found -> found.group(1) != null);
  }

  /** The formula with each call in the one spelling that POI is taught. */
  public static String normalised(String formula) {
    return spelled(formula, PREFIX);
  }

  public static String spelled(String formula, String prefix) {
    return CALL.matcher(formula)
        .replaceAll(
            found ->
                Matcher.quoteReplacement(
                    found.group(1) == null
                        ? found.group()
                        : prefix + found.group(1).toUpperCase(Locale.ROOT) + "("));
  }

  /** Whether the formula is one call of ours and nothing more. */
  static boolean isSingleCall(String formula) {
    Matcher call = CALL.matcher(formula);
    if (!call.lookingAt() || call.group(1) == null) {
      return false;
    }
    String rest = formula.substring(call.end()).replaceAll("\"[^\"]*\"|'[^']*'", "");
    int depth = 1;
    int end = 0;
    for (; end < rest.length() && depth > 0; end++) {
      depth += rest.charAt(end) == '(' ? 1 : rest.charAt(end) == ')' ? -1 : 0;
    }
    return end == rest.length();
  }
}
