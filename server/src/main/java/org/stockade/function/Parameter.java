package org.stockade.function;

import java.util.List;
import org.stockade.core.Words;

/**
 * One argument of a worksheet function.
 *
 * @param range whether a range of cells may be given
 * @param choices the allowed words, the default first; empty if it is not a choice
 */
public record Parameter(
    String name, String help, boolean optional, boolean range, List<String> choices) {
  public static Parameter of(String name, String help) {
    return new Parameter(name, help, false, false, List.of());
  }

  static Parameter choice(String name, String help, List<? extends Enum<?>> choices) {
    return new Parameter(name, help, true, false, choices.stream().map(Words::label).toList());
  }

  public Parameter asOptional() {
    return new Parameter(name, help, true, range, choices);
  }

  public Parameter orRange() {
    return new Parameter(name, help, optional, true, choices);
  }
}
