package org.stockade.table.header;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.stockade.cell.Phrase;

/** Recognises headers, from the fields' own names and from synonyms.txt. */
public final class Vocabulary {
  private static final int LONGEST_HEADER = 120;
  private static final Pattern REMARK = Pattern.compile("\\s*[(\\[,:].*", Pattern.DOTALL);
  private static final Pattern GLUED =
      Pattern.compile(
          "(?i)^(annual|yearly|monthly|weekly|daily)?(.*?)(per)?(days?|weeks?|months?|years?)?$");
  private static final Map<String, List<Entry>> SYNONYMS = new HashMap<>();
  private static final Map<String, Field> BY_ID = new HashMap<>();
  private static final Map<Field, List<String>> SPELLINGS = new EnumMap<>(Field.class);

  private record Entry(Field field, String unit) {}

  static {
    for (Field field : Field.values()) {
      BY_ID.put(Phrase.compact(field.id), field);
      if (field.namedSpan().isEmpty() && field.kind != Field.Kind.COUNT) {
        add(field, field.id);
      }
    }
    lines("synonyms.txt").forEach(Vocabulary::addLine);
  }

  private Vocabulary() {}

  /** The lines of a data file in this package, without its comments. */
  static List<String> lines(String resource) {
    try (InputStream in = requireNonNull(Vocabulary.class.getResourceAsStream(resource))) {
      return new String(in.readAllBytes(), UTF_8)
          .lines()
          .filter(line -> !line.startsWith("#"))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static Optional<HeaderMeaning> read(String header, Set<Field> fields) {
    if (header.isEmpty() || header.length() > LONGEST_HEADER) {
      return Optional.empty();
    }
    Phrase phrase = Phrase.of(header);
    String compact = Phrase.compact(header);
    Field named = BY_ID.get(compact);
    if (named != null && fields.contains(named) && !phrase.percent() && !phrase.money()) {
      return Optional.of(HeaderMeaning.of(named));
    }
    if (phrase.key().isEmpty()
        && fields.contains(Field.DATE)
        && phrase.span().isPresent()
        && !phrase.plural()) {
      return Optional.of(HeaderMeaning.of(Field.DATE));
    }
    return lookUp(header, phrase, fields)
        .or(
            () ->
                compact.length() == header.length()
                    ? lookUp(GLUED.matcher(header).replaceFirst("$1 $2 $3 $4"), fields)
                    : Optional.empty())
        .or(() -> withRemark(header, fields));
  }

  /** A few headers that would be read as the field, for messages. */
  static List<String> examples(Field field) {
    String unit =
        field
            .namedSpan()
            .map(span -> field.kind == Field.Kind.DURATION ? " (days)" : " per year")
            .orElse("");
    return Stream.concat(
            Stream.of(field.id),
            SPELLINGS.getOrDefault(field, List.of()).stream().map(words -> words + unit))
        .filter(words -> !words.equals(field.id.replace('_', ' ')))
        .limit(3)
        .toList();
  }

  /** A remark that is not understood may be a unit, so it must not be passed over. */
  private static Optional<HeaderMeaning> withRemark(String header, Set<Field> fields) {
    String bare = REMARK.matcher(header).replaceFirst("");
    return lookUp(bare.equals(header) ? "" : bare, fields)
        .map(
            meaning ->
                meaning.field().kind.isNumeric()
                    ? HeaderMeaning.doubtful(meaning.field(), "has words that may be a unit")
                    : meaning);
  }

  private static Optional<HeaderMeaning> lookUp(String header, Set<Field> fields) {
    return lookUp(header, Phrase.of(header), fields);
  }

  private static Optional<HeaderMeaning> lookUp(String header, Phrase phrase, Set<Field> fields) {
    String key = phrase.key();
    for (int length = key.length(); length > 0; length--) {
      Optional<HeaderMeaning> doubtful = Optional.empty();
      for (Entry entry : SYNONYMS.getOrDefault(key.substring(0, length), List.of())) {
        if (fields.contains(entry.field()) && entry.field().kind.mayTrail(key.substring(length))) {
          boolean implied = !entry.unit().isEmpty() && phrase.spans().isEmpty();
          HeaderMeaning meaning =
              HeaderMeaning.of(
                  entry.field(), implied ? Phrase.of(header + " " + entry.unit()) : phrase);
          // The unit tells "Review period (days)" from a "Review period" that holds "week".
          if (meaning.isClear()) {
            return Optional.of(meaning);
          }
          doubtful = doubtful.or(() -> Optional.of(meaning));
        }
      }
      if (doubtful.isPresent()) {
        return doubtful;
      }
    }
    return Optional.empty();
  }

  private static void addLine(String line) {
    int colon = line.indexOf(':');
    Field field = requireNonNull(BY_ID.get(Phrase.compact(line.substring(0, colon))), line);
    for (String spelling : line.substring(colon + 1).split("\\|", -1)) {
      SPELLINGS.computeIfAbsent(field, f -> new ArrayList<>()).add(spelling.strip());
      add(field, spelling);
    }
  }

  private static void add(Field field, String spelling) {
    String[] parts = spelling.split(">", -1);
    SYNONYMS
        .computeIfAbsent(Phrase.of(parts[0]).key(), key -> new ArrayList<>())
        .add(new Entry(field, parts.length > 1 ? parts[1] : ""));
  }
}
