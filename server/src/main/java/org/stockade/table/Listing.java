package org.stockade.table;

import java.util.List;
import java.util.function.IntFunction;
import org.stockade.cell.Cell;

/** A headed table of a fill's findings. A row is made when it is asked for. */
public interface Listing {
  List<String> headers();

  int size();

  List<Cell> row(int index);

  /** Sentences that belong with the table. */
  List<String> remarks();

  static Listing of(List<String> headers, List<List<Cell>> rows, List<String> remarks) {
    return of(headers, rows.size(), rows::get, remarks);
  }

  static Listing of(
      List<String> headers, int size, IntFunction<List<Cell>> rows, List<String> remarks) {
    return new Listing() {
      @Override
      public List<String> headers() {
        return headers;
      }

      @Override
      public int size() {
        return size;
      }

      @Override
      public List<Cell> row(int index) {
        return rows.apply(index);
      }

      @Override
      public List<String> remarks() {
        return remarks;
      }
    };
  }
}
