package org.stockade.cell;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stockade.core.InputException;
import org.stockade.core.Words;

/**
 * Distribution text such as {@code erlang(2, 730)} or {@code pmf(0:0.7, 10:0.3)}. Case and spaces
 * are ignored; with {@code ;} between the parts, decimal commas work.
 */
record Notation(String name, List<Term> terms) {
  static final int LONGEST = 10_000;
  private static final int DEEPEST = 2;
  private static final Pattern CALL = Pattern.compile("([a-z]+)(?:\\((.*)\\))?");
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:e[-+]?\\d{1,3})?%?");

  /** A number, a {@code value:chance} pair, or a bracketed list. */
  sealed interface Term {}

  record Single(double value) implements Term {}

  record Pair(double value, double chance) implements Term {}

  record Group(List<Term> terms) implements Term {}

  static Notation parse(String typed) {
    if (typed.length() > LONGEST) {
      throw new InputException(
          "it is longer than the limit of "
              + LONGEST
              + " characters; give a range of cells instead");
    }
    StringBuilder dense = new StringBuilder();
    typed
        .toLowerCase(Locale.ROOT)
        .chars()
        .filter(c -> !NumberText.isSpace((char) c))
        .forEach(dense::appendCodePoint);
    String text =
        dense.indexOf(";") >= 0
            ? dense.toString().replace(',', '.').replace(';', ',')
            : dense.toString();
    Matcher call = CALL.matcher(text);
    if (!call.matches()) {
      return new Notation("", List.of());
    }
    return new Notation(call.group(1), call.group(2) == null ? List.of() : terms(call.group(2), 0));
  }

  /** The parts, which must be exactly the named numbers. */
  double[] numbers(String... names) {
    if (terms.size() != names.length) {
      throw new InputException(
          "write it as "
              + name
              + "("
              + String.join(", ", names)
              + "), with a decimal point, or with ; between the parts");
    }
    return numbers(terms);
  }

  static double[] numbers(List<Term> terms) {
    return terms.stream().mapToDouble(term -> as(Single.class, term, "a number").value()).toArray();
  }

  static <T extends Term> T as(Class<T> kind, Term term, String expected) {
    if (!kind.isInstance(term)) {
      throw new InputException("one of its parts must be " + expected);
    }
    return kind.cast(term);
  }

  private static List<Term> terms(String list, int depth) {
    List<Term> terms = new ArrayList<>();
    int open = 0;
    int from = 0;
    for (int i = 0; i <= list.length() && !list.isEmpty(); i++) {
      char c = i < list.length() ? list.charAt(i) : ',';
      open += c == '[' ? 1 : c == ']' ? -1 : 0;
      if (c == ',' && (open == 0 || i == list.length())) {
        terms.add(term(list.substring(from, i), depth));
        from = i + 1;
      }
    }
    return terms;
  }

  private static Term term(String text, int depth) {
    if (depth < DEEPEST && text.startsWith("[") && text.endsWith("]")) {
      return new Group(terms(text.substring(1, text.length() - 1), depth + 1));
    }
    int colon = text.indexOf(':');
    return colon < 0
        ? new Single(number(text))
        : new Pair(number(text.substring(0, colon)), number(text.substring(colon + 1)));
  }

  private static double number(String text) {
    if (!NUMBER.matcher(text).matches()) {
      throw new InputException(Words.quote(text) + " must be a number");
    }
    return text.endsWith("%")
        ? Double.parseDouble(text.substring(0, text.length() - 1)) / 100
        : Double.parseDouble(text);
  }
}
