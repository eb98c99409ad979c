package org.stockade.web;

import com.fasterxml.jackson.core.io.NumberOutput;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import org.stockade.cell.Call;
import org.stockade.cell.Cell;
import org.stockade.core.Parallel;
import org.stockade.function.Catalogue;
import org.stockade.function.SheetFunction;
import org.stockade.workbook.FormatCodes;

/** One evaluate request: its calls, solved on all cores, and its reply. */
public final class Evaluation {
  private static final int QUICK_SHARE = 32;

  private final Catalogue catalogue;
  private final List<CallReader.Entry> calls;

  /** Throws a {@link Refusal} if the request as a whole cannot be used. */
  public Evaluation(Catalogue catalogue, InputStream request) {
    this.catalogue = catalogue;
    this.calls = new CallReader(request).read();
  }

  boolean isSlow() {
    return calls.stream()
        .map(entry -> entry.call().function())
        .distinct()
        .flatMap(name -> catalogue.find(name).stream())
        .anyMatch(function -> function.traits().contains(SheetFunction.Trait.SLOW));
  }

  public List<Cell> solve() {
    return solve(catalogue::evaluate);
  }

  List<Cell> solve(Function<Call, Cell> evaluator) {
    Cell[] results = new Cell[calls.size()];
    AtomicLong room =
        new AtomicLong(
            Math.max(
                Catalogue.MOST_RESULT_CELLS,
                Runtime.getRuntime().maxMemory() / 16 / CallReader.BYTES_PER_CELL));
    int share = calls.size() > 16 * QUICK_SHARE && !isSlow() ? QUICK_SHARE : 1;
    Parallel.forEach(
        calls.size(),
        share,
        i -> {
          CallReader.Entry entry = calls.get(i);
          Cell result =
              entry.problem().isEmpty()
                  ? evaluator.apply(entry.call())
                  : Cell.Fault.invalid(entry.problem());
          boolean fits =
              !(result instanceof Cell.Range range) || room.addAndGet(-range.size()) >= 0;
          results[i] =
              fits
                  ? result
                  : Cell.Fault.invalid(
                      "Too many large tables were asked for at once for this server's memory;"
                          + " recalculate fewer at a time");
        });
    return Arrays.asList(results);
  }

  public static void write(List<Cell> results, Writer out) throws IOException {
    write(results, false, out);
  }

  /** With {@code formats}, each value comes with its cells' number formats, in the same shape. */
  static void write(List<Cell> results, boolean formats, Writer out) throws IOException {
    JsonWriter json = new JsonWriter(out);
    json.beginObject().name("results").beginArray();
    for (Cell result : results) {
      json.beginObject();
      if (result instanceof Cell.Fault fault) {
        json.name("error")
            .beginObject()
            .name("code")
            .value(fault.code())
            .name("message")
            .value(fault.message())
            .endObject();
      } else {
        writeValue(result, json.name("value"));
        if (formats) {
          writeValue(formatsOf(result), json.name("formats"));
        }
      }
      json.endObject();
    }
    json.endArray().endObject().flush();
  }

  private static Cell formatsOf(Cell cell) {
    return cell instanceof Cell.Range range
        ? new Cell.Range(
            range.rows().stream()
                .map(row -> row.stream().map(Evaluation::formatsOf).toList())
                .toList())
        : Cell.of(FormatCodes.of(cell));
  }

  static void writeValue(Cell cell, JsonWriter json) throws IOException {
    if (cell instanceof Cell.Range range) {
      json.beginArray();
      for (List<Cell> row : range.rows()) {
        json.beginArray();
        for (Cell element : row) {
          writeValue(element, json);
        }
        json.endArray();
      }
      json.endArray();
    } else if (!(cell instanceof Cell.Numeric number)) {
      json.value(cell.text());
    } else if (number.value() == Math.rint(number.value()) && Math.abs(number.value()) < 1e15) {
      json.value((long) number.value());
    } else {
      // Several times as fast as Java 17's own printing.
      json.jsonValue(NumberOutput.toString(number.value(), true));
    }
  }
}
