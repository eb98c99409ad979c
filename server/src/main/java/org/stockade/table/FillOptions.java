package org.stockade.table;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.stockade.core.InputException;
import org.stockade.core.Words;

/**
 * What the user said about a table, as the flags of {@code fill} give it.
 *
 * @param sheet the only sheet whose items are filled; empty for all
 * @param sets each "name=value"
 * @param maps each "Header=name"; the header may be given as "column C", and the name as "ignore"
 */
public record FillOptions(Optional<String> sheet, List<String> sets, List<String> maps) {
  public static final FillOptions NONE = new FillOptions(Optional.empty(), List.of(), List.of());

  public FillOptions {
    for (String set : sets) {
      if (set.indexOf('=') < 1) {
        throw new InputException(
            "--set "
                + Words.quote(set)
                + " must have the form name=value, as in --set order_cost=300");
      }
    }
    for (String map : maps) {
      if (map.lastIndexOf('=') < 1) {
        throw new InputException(
            "--map "
                + Words.quote(map)
                + " must have the form Header=name, as in --map \"Usage=annual_demand\"");
      }
      if (!HeaderPreview.namesAnInput(map)) {
        throw new InputException(
            "--map "
                + Words.quote(map)
                + " names no input; use ignore, or one of "
                + String.join(", ", inputNames()));
      }
    }
  }

  /** The same, with every record after a day left out. */
  FillOptions asOf(LocalDate day) {
    return new FillOptions(
        sheet, Stream.concat(sets.stream(), Stream.of("to=" + day)).toList(), maps);
  }

  /** What a column can be read as. */
  public static List<String> inputNames() {
    return HeaderPreview.inputNames();
  }
}
