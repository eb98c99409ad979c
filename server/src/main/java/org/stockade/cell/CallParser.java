package org.stockade.cell;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stockade.core.InputException;
import org.stockade.core.Words;

/** The parser behind {@link Call#parse}. Unquoted text is allowed, since shells eat quotes. */
final class CallParser {
  private static final Pattern SHAPE =
      Pattern.compile("=?\\s*([A-Za-z_][\\w.]*)\\s*\\((.*)\\)", Pattern.DOTALL);
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][-+]?\\d{1,3})?");

  private final String formula;

  CallParser(String formula) {
    this.formula = formula.strip();
  }

  Call call() {
    Matcher parts = SHAPE.matcher(formula);
    if (!parts.matches()) {
      throw unreadable("it must be one function with its arguments in brackets");
    }
    String inside = parts.group(2);
    List<String> bySemicolon = split(inside, ';');
    boolean decimalCommas = bySemicolon.size() > 1;
    List<String> arguments =
        inside.isBlank() ? List.of() : decimalCommas ? bySemicolon : split(inside, ',');
    return new Call(
        parts.group(1),
        arguments.stream().map(text -> argument(text.strip(), decimalCommas)).toList());
  }

  private Cell argument(String text, boolean decimalCommas) {
    if (!text.startsWith("{") || !text.endsWith("}")) {
      return scalar(text, decimalCommas);
    }
    return new Cell.Range(
        split(text.substring(1, text.length() - 1), ';').stream()
            .map(
                row ->
                    split(row, decimalCommas ? '\\' : ',').stream()
                        .map(cell -> scalar(cell.strip(), decimalCommas))
                        .toList())
            .toList());
  }

  private static Cell scalar(String text, boolean decimalCommas) {
    if (text.length() >= 2 && text.startsWith("\"") && text.endsWith("\"")) {
      return Cell.of(text.substring(1, text.length() - 1).replace("\"\"", "\""));
    }
    String number = decimalCommas ? text.replace(',', '.') : text;
    return NUMBER.matcher(number).matches() ? Cell.of(Double.parseDouble(number)) : Cell.of(text);
  }

  /** Splits outside quotes and brackets. */
  private List<String> split(String text, char separator) {
    List<String> parts = new ArrayList<>();
    boolean quoted = false;
    int depth = 0;
    int from = 0;
    for (int i = 0; i < text.length() && depth >= 0; i++) {
      char c = text.charAt(i);
      if (c == '"') {
        quoted = !quoted;
      } else if (!quoted && c == separator && depth == 0) {
        parts.add(text.substring(from, i));
        from = i + 1;
      } else if (!quoted) {
        depth += c == '(' || c == '{' ? 1 : c == ')' || c == '}' ? -1 : 0;
      }
    }
    if (quoted || depth != 0) {
      throw unreadable("its quotes and brackets must come in pairs");
    }
    parts.add(text.substring(from));
    return parts;
  }

  private InputException unreadable(String reason) {
    return new InputException(
        "Cannot read "
            + Words.quote(formula)
            + ": "
            + reason
            + ", as in EOQD_Q(3000, 300, 5, 50, 182.5, 18.25)");
  }
}
