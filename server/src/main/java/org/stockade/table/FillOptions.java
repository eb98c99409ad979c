package org.stockade.table;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.stockade.cell.Phrase;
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
  private static final String IGNORE = "ignore";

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
      String name = target(map);
      if (!name.equalsIgnoreCase(IGNORE)
          && Arrays.stream(Field.Scope.values())
              .noneMatch(
                  scope ->
                      Vocabulary.read(name, scope.fields()).filter(Meaning::isClear).isPresent())) {
        throw new InputException(
            "--map "
                + Words.quote(map)
                + " names no input; use ignore, or one of "
                + String.join(", ", inputNames()));
      }
    }
  }

  /** What a column can be read as. */
  public static List<String> inputNames() {
    return Stream.of(
            Field.Scope.ITEMS, Field.Scope.OUTAGES, Field.Scope.DELIVERIES, Field.Scope.DEMAND)
        .flatMap(scope -> scope.fields().stream())
        .distinct()
        .map(field -> field.id)
        .toList();
  }

  /** The last map that names this column. */
  Optional<String> mapFor(String header, int column) {
    return maps.stream()
        .filter(map -> names(map, header, column))
        .reduce((earlier, later) -> later);
  }

  static boolean names(String map, String header, int column) {
    String wanted = map.substring(0, map.lastIndexOf('='));
    return spaced(wanted).equals(spaced(header))
        || spaced(wanted).equals(spaced("column " + Area.letters(column)));
  }

  /** A unit in the header is a fact, so it holds unless the map's name spells out another. */
  static Optional<Meaning> meaning(String map, String header, Set<Field> fields) {
    String name = target(map);
    return Vocabulary.read(name, fields)
        .map(
            said -> {
              Phrase phrase = Phrase.of(header);
              Meaning own = Meaning.of(said.field(), phrase);
              boolean ownUnit =
                  own.isClear()
                      && own.span().isPresent()
                      && phrase.key().chars().noneMatch(Character::isDigit)
                      && (said.span().isEmpty()
                          || Phrase.compact(name).equals(Phrase.compact(said.field().id)));
              return new Meaning(
                  said.field(),
                  ownUnit ? own.span() : said.span(),
                  said.percent() || (phrase.percent() && said.field().takesPercent()),
                  said.scale() != 1 ? said.scale() : phrase.scale(),
                  said.doubt(),
                  true);
            });
  }

  private static String target(String map) {
    return map.substring(map.lastIndexOf('=') + 1).strip();
  }

  /** Signs such as % and # can be all that tells two headers apart, so they are kept. */
  private static String spaced(String header) {
    return header.toLowerCase(Locale.ROOT).replaceAll("[\\s\\h_]+", "");
  }
}
