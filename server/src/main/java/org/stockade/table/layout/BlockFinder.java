package org.stockade.table.layout;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.stockade.cell.Cell;
import org.stockade.cell.DateText;
import org.stockade.cell.NumberText;
import org.stockade.cell.Phrase;
import org.stockade.table.Area;
import org.stockade.table.FillOptions;
import org.stockade.table.Grid;
import org.stockade.table.Sheet;
import org.stockade.table.header.ColumnMaps;
import org.stockade.table.header.Field;
import org.stockade.table.header.HeaderMeaning;
import org.stockade.table.header.PolicyColumn;
import org.stockade.table.header.Vocabulary;

/** Finds the headed rows of one kind on a sheet: each Excel table, and each plain run of rows. */
public final class BlockFinder {
  private static final int HEADER_SEARCH_ROWS = 200;
  private static final int SURE_HEADER = 3;
  private static final int CACHED_HEADERS = 20_000;

  private final Sheet sheet;
  private final Grid cells;
  private final Set<Field> fields;
  private final ColumnMaps maps;
  private final Map<String, Optional<HeaderMeaning>> known = new HashMap<>();

  public BlockFinder(Sheet sheet, Field.Scope scope, FillOptions options) {
    this.sheet = sheet;
    this.cells = sheet.cells();
    this.fields = scope.fields();
    this.maps = new ColumnMaps(options.maps());
  }

  /** The columns that some kind of table would read or write. */
  public static BitSet usefulColumns(Sheet sheet, FillOptions options) {
    BitSet useful = new BitSet();
    for (Field.Scope scope : Field.Scope.values()) {
      for (Block block : new BlockFinder(sheet, scope, options).find()) {
        block.columns().stream()
            .filter(c -> c.meaning().isPresent() || c.month().isPresent() || c.result().isPresent())
            .forEach(c -> useful.set(c.index()));
      }
    }
    return useful;
  }

  public List<Block> find() {
    List<Block> blocks = new ArrayList<>();
    for (Sheet.Table table : sheet.tables()) {
      Area area = table.area();
      List<Block.Column> columns = new ArrayList<>();
      for (int index = area.left();
          index <= cells.lastColumn() && (index <= area.right() || !inTable(area.top(), index));
          index++) {
        Block.Column column = column(area.top(), index, false);
        // Results lie beside a table that could not grow.
        if (index <= area.right() || column.result().isPresent()) {
          columns.add(column);
        }
      }
      blocks.add(
          new Block(
              sheet,
              area.top(),
              area.top() + 1,
              area.bottom() - table.totalsRows(),
              columns,
              Optional.of(table)));
    }
    blocks.addAll(plainBlocks());
    return blocks.stream().filter(block -> score(block) > 0).toList();
  }

  /**
   * The header row of a sheet in which nothing was recognised, so that it can be shown and mapped.
   */
  public Optional<Block> fullestRow() {
    return IntStream.rangeClosed(0, Math.min(cells.lastRow(), 30))
        .boxed()
        .max(
            Comparator.comparingLong(
                    (Integer row) ->
                        IntStream.rangeClosed(0, cells.lastColumn())
                            .filter(c -> isWords(row, c))
                            .count())
                .thenComparing(Comparator.reverseOrder()))
        .map(row -> block(row, false));
  }

  private List<Block> plainBlocks() {
    List<Block> top = new ArrayList<>();
    long best = 0;
    // Once a header is certain, later ones are looked for only under its own inputs.
    for (int row = 0;
        row <= Math.min(cells.lastRow(), HEADER_SEARCH_ROWS) && best < SURE_HEADER;
        row++) {
      Block block = bestAt(row);
      top.add(block);
      best = Math.max(best, score(block));
    }
    if (best == 0) {
      return List.of();
    }
    long needed = Math.min(SURE_HEADER, best);
    Block current = top.stream().filter(block -> score(block) >= needed).findFirst().orElseThrow();
    List<Block> blocks = new ArrayList<>();
    for (int row = current.firstRow(); row <= cells.lastRow(); row++) {
      if (row <= current.firstRow() + HEADER_SEARCH_ROWS
          ? !hasNumbers(row)
          : looksLikeHeader(row, current)) {
        Block next = bestAt(row);
        if (score(next) >= Math.max(2, needed)) {
          blocks.add(current.endingAt(row - 1));
          current = next;
          row = next.firstRow() - 1;
        }
      }
    }
    blocks.add(current);
    return blocks;
  }

  private boolean looksLikeHeader(int row, Block above) {
    for (Block.Column column : above.columns()) {
      if (column.meaning().isPresent() && column.meaning().get().field().kind != Field.Kind.TEXT) {
        return isWords(row, column.index())
            && !hasNumbers(row)
            && read(text(row, column.index()), column.index(), true).isPresent();
      }
    }
    return false;
  }

  /** One header row, or two where the second adds names or units. */
  private Block bestAt(int row) {
    Block single = block(row, false);
    if (single.columns().isEmpty() || hasNumbers(row + 1)) {
      return single;
    }
    Block both = block(row, true);
    long below = weight(block(row + 1, false));
    boolean adds =
        weight(both) > Math.max(weight(single), below)
            || (below == 0 && score(single) > 0 && isUnitRow(row + 1, single));
    return adds ? both : single;
  }

  /** Units that are not understood still belong to the header, where they raise a question. */
  private boolean isUnitRow(int row, Block block) {
    List<Block.Column> numeric =
        block.columns().stream()
            .filter(
                c ->
                    c.meaning().filter(m -> m.field().kind.isNumeric()).isPresent()
                        && cells.hasValue(row, c.index()))
            .toList();
    long units =
        numeric.stream()
            .map(c -> Phrase.of(text(row, c.index())))
            .filter(p -> !p.spans().isEmpty() || p.money() || p.percent() || p.scale() != 1)
            .count();
    return units > 0 && 2 * units >= numeric.size();
  }

  private Block block(int row, boolean twoRows) {
    List<Block.Column> columns = new ArrayList<>();
    for (int index = 0; index <= cells.lastColumn(); index++) {
      if (!inTable(row, index)
          && (cells.hasValue(row, index) || (twoRows && cells.hasValue(row + 1, index)))
          && !isLabelOfValue(row, index)) {
        columns.add(column(row, index, twoRows));
      }
    }
    boolean namesBelow = twoRows && score(block(row + 1, false)) >= score(block(row, false));
    int mergedTo =
        sheet.merges().stream()
            .filter(
                m ->
                    m.top() == row
                        && m.bottom() == row + 1
                        && columns.stream()
                            .anyMatch(c -> c.index() == m.left() && c.meaning().isPresent()))
            .mapToInt(Area::bottom)
            .max()
            .orElse(row);
    return new Block(
        sheet,
        namesBelow ? row + 1 : row,
        Math.max(mergedTo, twoRows ? row + 1 : row) + 1,
        cells.lastRow(),
        columns,
        Optional.empty());
  }

  private Block.Column column(int row, int index, boolean twoRows) {
    String upper = twoRows ? mergedText(row, index) : text(row, index);
    String lower = twoRows ? text(row + 1, index) : "";
    String whole = (upper + " " + lower).strip();
    Optional<PolicyColumn> result =
        PolicyColumn.headed(upper)
            .or(() -> PolicyColumn.headed(lower))
            // The headers that POLICY_TABLE spills belong to that formula.
            .filter(
                found -> sheet.reserved().stream().noneMatch(area -> area.contains(row, index)));
    boolean words = cells.isText(row, index) || twoRows;
    Optional<HeaderMeaning> meaning =
        result.isPresent() || !words
            ? Optional.empty()
            : read(whole, index, !maps.maps().isEmpty() && !hasNumbers(row));
    if (meaning.isEmpty()
        && result.isEmpty()
        && !upper.isEmpty()
        && !lower.isEmpty()
        && maps.mapFor(whole, index).isEmpty()) {
      boolean upperIsUnit = !Phrase.of(upper).spans().isEmpty() || Phrase.of(upper).scale() != 1;
      meaning =
          read(lower, index, false)
              .map(
                  m ->
                      upperIsUnit && m.field().kind.isRate() && m.span().isEmpty()
                          ? HeaderMeaning.doubtful(
                              m.field(), "is under a heading that may be a unit")
                          : m)
              .or(() -> read(upper + " (" + lower + ")", index, false));
    }
    return new Block.Column(
        index, whole, meaning, result, month(cells.get(twoRows ? row + 1 : row, index)));
  }

  /** A map by column letter fits any row, so it counts only in a row that could be a header. */
  private Optional<HeaderMeaning> read(String header, int index, boolean byLetter) {
    Optional<String> map = maps.mapFor(header, byLetter ? index : sheet.traits().columns());
    if (map.isPresent()) {
      return ColumnMaps.meaning(map.get(), header, fields);
    }
    if (known.size() > CACHED_HEADERS) {
      known.clear();
    }
    return known.computeIfAbsent(header, text -> Vocabulary.read(text, fields));
  }

  private OptionalDouble month(Cell header) {
    double serial = Double.NaN;
    if (header instanceof Cell.Numeric number && number.format() == Cell.Format.DATE) {
      serial = number.value();
    } else if (header instanceof Cell.Text text) {
      // A bare "Jan" has no year; any year spaces the months alike.
      serial =
          DateText.parse(text.value())
              .or(
                  () ->
                      text.text().chars().allMatch(Character::isLetter)
                          ? DateText.parse(text.text() + " 2001")
                          : Optional.empty())
              .map(date -> Double.isNaN(date.dayFirst()) ? date.monthFirst() : date.dayFirst())
              .orElse(Double.NaN);
    }
    return DateText.isPlausible(serial) ? OptionalDouble.of(serial) : OptionalDouble.empty();
  }

  /** "Carrying rate | 25%" off to one side is a remark, not a column. */
  private boolean isLabelOfValue(int row, int index) {
    return !cells.hasValue(row, index - 1)
        && isNumber(cells.get(row, index + 1))
        && !cells.hasValue(row, index + 2);
  }

  private boolean hasNumbers(int row) {
    return IntStream.rangeClosed(0, cells.lastColumn())
        .anyMatch(
            c ->
                cells.hasValue(row, c)
                    && isNumber(cells.get(row, c))
                    && !inTable(row, c)
                    && !isLabelOfValue(row, c - 1));
  }

  private static boolean isNumber(Cell cell) {
    return cell instanceof Cell.Numeric number
        ? number.format() != Cell.Format.DATE
        : cell instanceof Cell.Text text && NumberText.parse(text.value()).isPresent();
  }

  private boolean isWords(int row, int column) {
    return cells.isText(row, column) && Character.isLetter(cells.get(row, column).text().charAt(0));
  }

  private boolean inTable(int row, int column) {
    return !sheet.tables().isEmpty()
        && sheet.tables().stream().anyMatch(table -> table.area().contains(row, column));
  }

  private String text(int row, int column) {
    return cells.hasValue(row, column)
        ? cells.get(row, column).text().replaceAll("[\\s\\h]+", " ")
        : "";
  }

  private String mergedText(int row, int column) {
    return sheet.merges().stream()
        .filter(merge -> merge.contains(row, column))
        .findFirst()
        .map(merge -> text(merge.top(), merge.left()))
        .orElse(text(row, column));
  }

  private static long score(Block block) {
    long fields =
        block.columns().stream()
            .flatMap(c -> c.meaning().stream())
            .map(HeaderMeaning::field)
            .distinct()
            .count();
    return fields > 0 && !block.months().isEmpty() ? fields + 2 : fields;
  }

  /** The score, with units as a tie-breaker. */
  private static long weight(Block block) {
    return 1000 * score(block)
        + block.columns().stream()
            .flatMap(c -> c.meaning().stream())
            .filter(m -> !m.unit().isEmpty())
            .count();
  }
}
