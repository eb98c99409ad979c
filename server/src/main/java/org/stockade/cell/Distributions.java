package org.stockade.cell;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.stockade.core.InputException;
import org.stockade.core.Require;
import org.stockade.core.Words;
import org.stockade.probability.Demand;
import org.stockade.probability.Demands;
import org.stockade.probability.Periods;
import org.stockade.probability.PhaseType;
import org.stockade.probability.Season;

/** Reads durations, demand, lead times and seasons from a number, a range or text. */
public final class Distributions {
  /** A duration, with a note if it could not be fitted as asked. */
  public record Fitted(PhaseType duration, String note) {}

  private Distributions() {}

  public static Fitted duration(String name, Cell cell) {
    OptionalDouble mean = Numbers.read(name, cell, true);
    if (mean.isPresent()) {
      return new Fitted(PhaseType.exponential(Require.positive(name, mean.getAsDouble())), "");
    }
    if (cell instanceof Cell.Range) {
      double[] days = observations(name, cell, true);
      for (double length : days) {
        Require.check(
            length > 0,
            "a value in " + name,
            length,
            "above 0 (Excel sends a blank cell as 0, so select filled cells only)");
      }
      double average = StatUtils.mean(days);
      return explained(
          name,
          cell,
          () ->
              fit(name, average, days.length > 1 ? Math.sqrt(StatUtils.variance(days)) : average));
    }
    return written(
        name,
        cell,
        "a number of days, a range of past durations, or exponential(mean), erlang(k, mean),"
            + " hyper(p, mean1, mean2), coxian(p, mean1, mean2), fit(mean, sd) or phasetype(start,"
            + " rates)",
        text ->
            text.name().equals("fit")
                ? fit(name, text.numbers("mean", "sd")[0], text.numbers("mean", "sd")[1])
                : phaseType(text).map(d -> new Fitted(d, "")).orElse(null));
  }

  public static Demand demand(Cell cell, Cell sd) {
    OptionalDouble mean = Numbers.read("demand", cell, false);
    if (mean.isPresent()) {
      return demand(
          mean.getAsDouble(),
          sd.isBlank()
              ? OptionalDouble.empty()
              : OptionalDouble.of(Numbers.require("demand_sd", sd, false)));
    }
    Demand demand;
    if (cell instanceof Cell.Range) {
      double[] history = observations("demand", cell, false);
      demand = explained("demand", cell, () -> Demands.history(history));
    } else {
      demand =
          written(
              "demand",
              cell,
              "a mean, a range of past demand, or poisson(mean), normal(mean, sd), gamma(mean, sd),"
                  + " negbin(mean, sd), uniform(lo, hi), geometric(mean), beta(a, b, max),"
                  + " lumpy(size, chance), constant(n) or pmf(value:chance, ...)",
              Distributions::demand);
    }
    if (!sd.isBlank()) {
      throw Numbers.refusal(
          "demand_sd",
          sd,
          "left out when demand is a range or a distribution, which has its own spread");
    }
    return demand;
  }

  /** Poisson where no spread is given. */
  public static Demand demand(double mean, OptionalDouble sd) {
    Require.check(mean > 0, "demand", mean, "above 0; for no demand at all, write constant(0)");
    if (sd.isEmpty()) {
      return explained("demand", Cell.of(mean), () -> Demands.poisson(mean));
    }
    double spread = sd.getAsDouble();
    Require.check(
        spread > 0,
        "demand_sd",
        spread,
        "above 0 or left out; for demand that never varies, give demand as constant(n)");
    return explained("demand_sd", Cell.of(spread), () -> Demands.fit(mean, spread));
  }

  public static Periods leadTime(Cell cell) {
    OptionalDouble fixed = Numbers.read("lead_time", cell, false);
    if (fixed.isPresent()) {
      return Periods.fixed((int) Require.whole("lead_time", fixed.getAsDouble(), 1, Periods.MOST));
    }
    if (cell instanceof Cell.Range) {
      double[] observed = observations("lead_time", cell, false);
      Arrays.stream(observed)
          .forEach(periods -> Require.whole("a value in lead_time", periods, 0, Periods.MOST));
      return new Periods.Listed(Demands.history(observed));
    }
    return written(
        "lead_time",
        cell,
        "a whole number of periods, a range of past lead times, geometric(mean) or"
            + " pmf(periods:chance, ...)",
        text ->
            switch (text.name()) {
              case "geometric" -> Periods.geometric(text.numbers("mean")[0]);
              case "pmf" -> {
                pairs(text)
                    .forEach(pair -> Require.whole("a lead time", pair.value(), 0, Periods.MOST));
                yield new Periods.Listed(listed(text));
              }
              default -> null;
            });
  }

  public static Season season(String name, Cell cell) {
    if (cell instanceof Cell.Range range) {
      if (range.width() > 1 && range.rows().size() > 1) {
        throw Numbers.refusal(name, cell, "one row or one column of weights");
      }
      List<Double> weights =
          range.cells().stream()
              .map(weight -> Numbers.require("a weight in " + name, weight, false))
              .toList();
      return explained(name, cell, () -> new Season.Weights(weights));
    }
    return written(
        name,
        cell,
        "a range of weights (12 for months), weights(1, 1, 3, ...), sine(amplitude, phase) or flat",
        text ->
            switch (text.name()) {
              case "flat" -> text.terms().isEmpty() ? Season.flat() : null;
              case "sine" ->
                  new Season.Sine(
                      text.numbers("amplitude", "phase")[0], text.numbers("amplitude", "phase")[1]);
              case "weights" ->
                  new Season.Weights(
                      Arrays.stream(Notation.numbers(text.terms())).boxed().toList());
              default -> null;
            });
  }

  private static Optional<PhaseType> phaseType(Notation text) {
    return Optional.ofNullable(
        switch (text.name()) {
          case "exponential" -> PhaseType.exponential(text.numbers("mean")[0]);
          case "erlang" -> {
            double[] x = text.numbers("k", "mean");
            yield PhaseType.erlang(
                (int) Require.whole("the number of phases", x[0], 1, PhaseType.MAX_PHASES), x[1]);
          }
          case "hyper", "coxian" -> {
            double[] x = text.numbers("p", "mean1", "mean2");
            yield text.name().equals("hyper")
                ? PhaseType.hyper(x[0], x[1], x[2])
                : PhaseType.coxian(x[0], x[1], x[2]);
          }
          case "phasetype" -> {
            if (text.terms().size() != 2) {
              throw new InputException("write it as phasetype([1, 0], [[-0.1, 0.1], [0, -0.2]])");
            }
            double[][] rates =
                group(text.terms().get(1)).stream()
                    .map(row -> Notation.numbers(group(row)))
                    .toArray(double[][]::new);
            yield PhaseType.of(Notation.numbers(group(text.terms().get(0))), rates);
          }
          default -> null;
        });
  }

  private static @Nullable Demand demand(Notation text) {
    return switch (text.name()) {
      case "poisson" -> Demands.poisson(text.numbers("mean")[0]);
      case "geometric" -> Demands.geometric(text.numbers("mean")[0]);
      case "constant" -> Demands.constant(text.numbers("n")[0]);
      case "normal" -> fromTwo(Demands::normal, text.numbers("mean", "sd"));
      case "gamma" -> fromTwo(Demands::gamma, text.numbers("mean", "sd"));
      case "negbin" -> fromTwo(Demands::negativeBinomial, text.numbers("mean", "sd"));
      case "uniform" -> fromTwo(Demands::uniform, text.numbers("lo", "hi"));
      case "lumpy" -> fromTwo(Demands::lumpy, text.numbers("size", "chance"));
      case "beta" -> {
        double[] x = text.numbers("a", "b", "max");
        yield Demands.beta(x[0], x[1], x[2]);
      }
      case "pmf" -> listed(text);
      default -> null;
    };
  }

  private static Demand fromTwo(BiFunction<Double, Double, Demand> family, double[] numbers) {
    return family.apply(numbers[0], numbers[1]);
  }

  private static Demand listed(Notation text) {
    return Demands.of(
        pairs(text).mapToDouble(Notation.Pair::value).toArray(),
        pairs(text).mapToDouble(Notation.Pair::chance).toArray());
  }

  private static Stream<Notation.Pair> pairs(Notation text) {
    return text.terms().stream()
        .map(term -> Notation.as(Notation.Pair.class, term, "value:chance"));
  }

  private static List<Notation.Term> group(Notation.Term term) {
    return Notation.as(Notation.Group.class, term, "a list in [brackets]").terms();
  }

  /** The duration with this mean and spread, in days. */
  public static Fitted fit(String name, double mean, double sd) {
    PhaseType duration = PhaseType.fit(mean, sd);
    boolean tooRegular = sd * sd * PhaseType.MAX_PHASES < mean * mean * (1 - 1e-9);
    return new Fitted(
        duration,
        tooRegular
            ? "The spread of "
                + name
                + " was raised to "
                + Words.brief(duration.sdDays())
                + " days, the least that Erlang(50) allows."
            : "");
  }

  private static double[] observations(String name, Cell range, boolean inDays) {
    double[] values = Numbers.all(name, range, inDays);
    if (values.length == 0) {
      throw Numbers.refusal(name, Cell.BLANK, "a range with at least one number");
    }
    return values;
  }

  /** {@code reader} gives null for a name that it does not know. */
  private static <T> T written(
      String name, Cell cell, String allowed, Function<Notation, @Nullable T> reader) {
    Optional<T> read =
        cell instanceof Cell.Text text
            ? explained(
                name, cell, () -> Optional.ofNullable(reader.apply(Notation.parse(text.value()))))
            : Optional.empty();
    return read.orElseThrow(() -> Numbers.refusal(name, cell, allowed));
  }

  private static <T> T explained(String name, Cell cell, Supplier<T> build) {
    try {
      return build.get();
    } catch (InputException e) {
      throw new InputException(name + " is " + cell.shown() + ": " + e.getMessage());
    }
  }
}
