package org.stockade.cell;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The months in English, German, French and Spanish, whole or cut short. */
final class MonthNames {
  private static final List<String> NAMES =
      List.of(
          "january januar janner janvier enero",
          "february februar fevrier febrero",
          "march marz maerz mrz mars marzo",
          "april avril abril",
          "may mai mayo",
          "june juni juin junio",
          "july juli juillet julio",
          "august aout agosto",
          "september septembre septiembre setiembre",
          "october oktober octobre octubre",
          "november novembre noviembre",
          "december dezember decembre diciembre");
  private static final Map<String, Integer> BY_START = new HashMap<>();

  static {
    for (int month = 1; month <= NAMES.size(); month++) {
      for (String name : NAMES.get(month - 1).split(" ", -1)) {
        for (int length = 3; length <= name.length(); length++) {
          BY_START.merge(name.substring(0, length), month, (a, b) -> a.equals(b) ? a : 0);
        }
      }
    }
  }

  private MonthNames() {}

  /** From 1 to 12 for a word in lower case without accents, or 0 if it names no one month. */
  static int number(String word) {
    return BY_START.getOrDefault(word, 0);
  }
}
