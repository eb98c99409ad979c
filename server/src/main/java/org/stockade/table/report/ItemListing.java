package org.stockade.table.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.stockade.cell.Cell;
import org.stockade.function.Catalogue;
import org.stockade.table.Explanation;
import org.stockade.table.Listing;
import org.stockade.table.header.Field;
import org.stockade.table.header.PolicyColumn;
import org.stockade.table.items.SolvedTable;
import org.stockade.table.plan.TodaysStock;
import org.stockade.table.records.RowSources;

/** Every item of every solved table, as one listing. */
final class ItemListing implements Listing {
  private static final List<String> NAMES =
      List.of("Sheet", "Row", "SKU", "Location", "Description", "Supplier", "On hand");

  private record Place(SolvedTable table, int row) {}

  private final List<SolvedTable> tables;
  private final List<int[]> rows;
  private final List<PolicyColumn> columns;

  ItemListing(List<SolvedTable> tables) {
    this.tables = tables;
    rows = tables.stream().map(solved -> solved.table.items.stream().toArray()).toList();
    columns =
        tables.stream()
            .flatMap(solved -> solved.columns().stream())
            .distinct()
            .sorted(Comparator.comparing(column -> column == PolicyColumn.NOTE))
            .toList();
  }

  @Override
  public List<String> headers() {
    return Stream.concat(NAMES.stream(), columns.stream().map(column -> column.label)).toList();
  }

  @Override
  public int size() {
    return rows.stream().mapToInt(table -> table.length).sum();
  }

  @Override
  public List<Cell> row(int index) {
    Place place = placeOf(index);
    RowSources sources = place.table().row(place.row()).sources;
    List<Cell> cells =
        new ArrayList<>(
            List.of(
                Cell.of(place.table().table.inputs.block.sheet().name()),
                Cell.of(place.row() + 1).asWhole()));
    Stream.of(Field.SKU, Field.LOCATION, Field.DESCRIPTION, Field.SUPPLIER)
        .forEach(field -> cells.add(Cell.of(sources.text(field))));
    cells.add(
        Catalogue.guarded(
            () ->
                sources.value(Field.ON_HAND).cell() instanceof Cell.Numeric units
                    ? TodaysStock.units(units.value())
                    : Cell.BLANK,
            unreadable -> Cell.BLANK));
    columns.forEach(column -> cells.add(place.table().get(place.row(), column)));
    return cells;
  }

  @Override
  public List<String> remarks() {
    return List.of();
  }

  Optional<Explanation> explain(int index) {
    Place place = placeOf(index);
    return place.table().explain(place.row());
  }

  private Place placeOf(int index) {
    int table = 0;
    int within = index;
    while (within >= rows.get(table).length) {
      within -= rows.get(table++).length;
    }
    return new Place(tables.get(table), rows.get(table)[within]);
  }
}
