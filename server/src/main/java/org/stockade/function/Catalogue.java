package org.stockade.function;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.stockade.cell.Call;
import org.stockade.cell.Cell;
import org.stockade.core.Deadline;
import org.stockade.core.InputException;
import org.stockade.core.Words;

/** Every worksheet function, and the one way to call them. */
public final class Catalogue {
  public static final Duration CALL_LIMIT = Duration.ofSeconds(60);
  public static final int MOST_RESULT_CELLS = 100_000;

  private final Map<String, SheetFunction> byName = new LinkedHashMap<>();

  /** The models' functions, and any that a higher layer declares. */
  public Catalogue(SheetFunction... more) {
    Stream.of(
            EverydayFunctions.all(),
            ForecastFunctions.all(),
            ReorderFunctions.all(),
            SeasonalFunctions.all(),
            BaseStockFunctions.all(),
            LeadTimeFunctions.all(),
            EchelonFunctions.all(),
            SimulationFunctions.all(),
            HistoryFunctions.all(),
            List.of(more))
        .flatMap(List::stream)
        .forEach(function -> byName.put(function.name(), function));
  }

  public List<SheetFunction> functions() {
    return List.copyOf(byName.values());
  }

  public Optional<SheetFunction> find(String name) {
    return Optional.ofNullable(byName.get(name.toUpperCase(Locale.ROOT)));
  }

  /** The value, or a {@link Cell.Fault}; never NaN, infinity or an exception. */
  public Cell evaluate(Call call) {
    Optional<SheetFunction> function = find(call.function());
    if (function.isEmpty()) {
      return new Cell.Fault(
          "#NAME?",
          "There is no function "
              + Words.quote(call.function())
              + "; the functions are "
              + String.join(", ", byName.keySet()));
    }
    return guarded(
        () -> checked(function.get().body().apply(function.get().bind(call.arguments()))),
        Cell.Fault::invalid);
  }

  /** Runs one call's work under the time limit, turning any failure into a message. */
  public static <T> T guarded(Supplier<T> work, Function<String, T> failure) {
    try {
      return Deadline.current().limitedTo(CALL_LIMIT).run(work);
    } catch (InputException | Deadline.Stopped e) {
      return failure.apply(String.valueOf(e.getMessage()));
    } catch (RuntimeException e) {
      return failure.apply(
          "Stockade failed on these inputs ("
              + e.getClass().getSimpleName()
              + "); check their units, and report it if they are right");
    }
  }

  /** Refuses a result that Excel could not show. */
  public static Cell checked(Cell result) {
    if (result instanceof Cell.Numeric number && !Double.isFinite(number.value())) {
      throw new InputException(
          "the inputs differ too much in size to give a finite answer; check their units");
    }
    if (result instanceof Cell.Range range) {
      requireSpillFits(range.size());
      range.rows().forEach(row -> row.forEach(Catalogue::checked));
    }
    return result;
  }

  public static void requireSpillFits(long cells) {
    if (cells > MOST_RESULT_CELLS) {
      throw new InputException(
          "the result would have "
              + cells
              + " cells, past the limit of "
              + MOST_RESULT_CELLS
              + "; select fewer rows, or fill the whole workbook on the upload page");
    }
  }
}
