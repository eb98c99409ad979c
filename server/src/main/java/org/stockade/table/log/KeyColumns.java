package org.stockade.table.log;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.stockade.table.header.Field;
import org.stockade.table.header.HeaderMeaning;
import org.stockade.table.layout.Block;

/** Where records name a thing in several columns, takes the one in which the items' names are. */
public final class KeyColumns {
  private static final int SAMPLED_ROWS = 2000;

  private KeyColumns() {}

  public static Block choose(Block records, Identity identity) {
    Block bySku = choose(records, Field.SKU, identity.skus);
    return choose(
        choose(bySku, Field.LOCATION, identity.locations), Field.SUPPLIER, identity.suppliers);
  }

  private static Block choose(Block block, Field field, Names names) {
    List<Block.Column> columns =
        block.columns().stream()
            .filter(c -> c.means(field) || (field == Field.SKU && c.means(Field.DESCRIPTION)))
            .toList();
    if (columns.size() < 2 || columns.stream().anyMatch(c -> c.meaning().orElseThrow().mapped())) {
      return block;
    }
    Block.Column best =
        columns.stream()
            .max(
                Comparator.<Block.Column>comparingLong(column -> listedNames(block, column, names))
                    .thenComparing(block.candidates(field)::contains))
            .orElseThrow();
    // Without items to meet, a code and a name tell the same things apart.
    if (names.hasList() && listedNames(block, best, names) == 0) {
      return block;
    }
    return block.withMeanings(
        column ->
            column.equals(best)
                ? Optional.of(HeaderMeaning.of(field))
                : column.meaning().filter(meaning -> meaning.field() != field));
  }

  private static long listedNames(Block block, Block.Column column, Names names) {
    return IntStream.rangeClosed(
            block.firstRow(), Math.min(block.lastRow(), block.firstRow() + SAMPLED_ROWS))
        .filter(
            row -> names.hasList() && names.isListed(names.find(block.cell(row, column).text())))
        .count();
  }
}
