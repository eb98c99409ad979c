package org.stockade.workbook.format;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.stockade.table.Filling;
import org.stockade.table.Sheet;

/** An open file of one of the formats that can be filled. */
public interface Book extends Closeable {
  /** Names for working files, which the caller clears away. */
  interface SpareFiles {
    Path next() throws IOException;
  }

  List<Sheet> sheets();

  /** Whether any cell calls one of Stockade's own functions. */
  boolean callsOwnFunctions();

  /** What reading and writing had to say. */
  List<String> warnings();

  /**
   * Writes the filled file.
   *
   * @param filling empty if only our own formulas are to be refreshed
   * @return further files by the suffix of their name, for a format that holds only one sheet
   */
  Map<String, Path> write(Optional<Filling> filling, boolean freeze, Path target, SpareFiles spare)
      throws IOException;
}
