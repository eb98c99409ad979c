package org.stockade.table.header;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.stockade.cell.Phrase;
import org.stockade.table.Area;

/** The user's word on what columns are: each a "Header=name" of --map. */
public record ColumnMaps(List<String> maps) {
  private static final String IGNORE = "ignore";

  public static boolean namesAnInput(String map) {
    String name = target(map);
    return name.equalsIgnoreCase(IGNORE)
        || Arrays.stream(Field.Scope.values())
            .anyMatch(
                scope ->
                    Vocabulary.read(name, scope.fields())
                        .filter(HeaderMeaning::isClear)
                        .isPresent());
  }

  /** The last map that names this column. */
  public Optional<String> mapFor(String header, int column) {
    return maps.stream()
        .filter(map -> names(map, header, column))
        .reduce((earlier, later) -> later);
  }

  public static boolean names(String map, String header, int column) {
    String wanted = map.substring(0, map.lastIndexOf('='));
    return (!header.isEmpty() && spaced(wanted).equals(spaced(header)))
        || spaced(wanted).equals(spaced("column " + Area.letters(column)));
  }

  /** A unit in the header is a fact, so it holds unless the map's name spells out another. */
  public static Optional<HeaderMeaning> meaning(String map, String header, Set<Field> fields) {
    String name = target(map);
    return Vocabulary.read(name, fields)
        .map(
            said -> {
              Phrase phrase = Phrase.of(header);
              HeaderMeaning own = HeaderMeaning.of(said.field(), phrase);
              boolean ownUnit =
                  own.isClear()
                      && own.span().isPresent()
                      && phrase.key().chars().noneMatch(Character::isDigit)
                      && (said.span().isEmpty()
                          || Phrase.compact(name).equals(Phrase.compact(said.field().id)));
              return new HeaderMeaning(
                  said.field(),
                  ownUnit ? own.span() : said.span(),
                  said.percent() || (phrase.percent() && said.field().takesPercent()),
                  said.scale() != 1 ? said.scale() : phrase.scale(),
                  said.doubt(),
                  true,
                  new HeaderMeaning.Spelling(
                      said.spelling().words() + Phrase.compact(header), 0, false));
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
