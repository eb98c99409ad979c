package org.stockade.model.seasonal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.stockade.model.continuous.ClosedForms;
import org.stockade.model.continuous.Eoqd;
import org.stockade.model.continuous.Policy;
import org.stockade.model.seasonal.Search.Candidate;

/** Builds and tunes the paper's policies for one item and horizon. Each is tuned at most once. */
final class PaperPolicies {
  private static final int PHASES = 24;
  private static final String UP_TO = "order up to";
  private static final String REORDER = "reorder point";

  /** A tuned rule with its cost. */
  record Priced(Candidate candidate, Seasonal.Cost cost) {}

  private final SeasonalItem seasonal;
  private final Horizon horizon;
  private final ClosedForms yearly;
  private final Map<SeasonalPolicy, Priced> done = new ConcurrentHashMap<>();
  private final Map<SeasonalPolicy, Object> locks = new ConcurrentHashMap<>();

  PaperPolicies(SeasonalItem seasonal, Horizon horizon) {
    this.seasonal = seasonal;
    this.horizon = horizon;
    this.yearly = ClosedForms.of(seasonal.item());
  }

  Priced get(SeasonalPolicy policy) {
    synchronized (locks.computeIfAbsent(policy, key -> new Object())) {
      Priced priced = done.get(policy);
      if (priced == null) {
        priced = build(policy);
        done.put(policy, priced);
      }
      return priced;
    }
  }

  private Priced build(SeasonalPolicy policy) {
    return switch (policy) {
      case EOQ_SSA -> untuned(Rule.constant(Levels.of(yearly.eoq())));
      case ZSD_SSA -> untuned(Rule.constant(Levels.of(yearly.orderingAtZero())));
      case SSD_SSA -> untuned(Rule.constant(Levels.of(yearly.withReorderPoint())));
      case ZSD_PSA -> untuned(pointwise(ClosedForms::orderingAtZero, 0, 0));
      case SSD_PSA -> untuned(pointwise(ClosedForms::withReorderPoint, 0, 0));
      case ZSD_PSA_F -> untuned(fittedToPeaks());
      case ZSD_NT ->
          cheaper(constantAtZero(), constant(0, yearly.orderingAtZero().quantity(), false));
      case ZSD_PSA_PH -> shifted(ClosedForms::orderingAtZero);
      case SSD_PSA_PH1 -> shifted(ClosedForms::withReorderPoint);
      case SSD_PSA_PH2 -> shiftedApart();
      case ZSD_T -> waveAtZero();
      case SSD_NT -> constantPair();
      case SSD_T -> twoWaves();
      case OPTIMAL -> throw new IllegalArgumentException("optimal is not one of the paper's");
    };
  }

  private Priced untuned(Rule rule) {
    return price(new Candidate(rule, Map.of()));
  }

  private Priced price(Candidate candidate) {
    return new Priced(candidate, Pricer.price(seasonal, candidate.rule(), horizon));
  }

  /** Tuning may run on coarser lots, so it must prove itself against its starting points. */
  private Priced cheaper(Candidate... candidates) {
    return Arrays.stream(candidates)
        .map(this::price)
        .min(Comparator.comparingDouble(p -> p.cost().annual()))
        .orElseThrow();
  }

  private Pricer pricer(double highestLevel) {
    return Pricer.forSearch(
        seasonal, horizon, Resolution.TUNING.lot(seasonal.item(), highestLevel));
  }

  private Rule pointwise(
      Function<ClosedForms, Policy> form, double reorderShift, double upToShift) {

    return new Rule(
        time ->
            new Levels(
                form.apply(seasonal.frozenAt(time + reorderShift)).reorderPoint(),
                form.apply(seasonal.frozenAt(time + upToShift)).orderUpTo()),
        shiftedJumps(reorderShift, upToShift));
  }

  /** The paper fixes the peak at mid-year, where its seasons have it; here it follows the curve. */
  private Rule fittedToPeaks() {
    Rule curve = pointwise(ClosedForms::orderingAtZero, 0, 0);
    DoubleUnaryOperator level = time -> curve.at(time).orderUpTo();
    DoubleSummaryStatistics range =
        DoubleStream.concat(curve.probes(), DoubleStream.of(0, 0.5)).map(level).summaryStatistics();
    double sum = range.getMax() + range.getMin();
    return atZero(
            new Wave(
                sum / 2, (range.getMax() - range.getMin()) / sum, Wave.fittedTo(level).phase()))
        .rule();
  }

  private Candidate constantAtZero() {
    double scale = yearly.orderingAtZero().quantity();
    double lowest =
        Math.min(yearly.eoq().quantity(), Eoqd.of(seasonal.item()).bestQuantity(0)) / scale / 3;
    return new Search(pricer(scale), x -> constant(0, Math.max(1, scale * Math.exp(x[0])), false))
        .along(Math.log(lowest), Math.log(3), PHASES);
  }

  private Priced constantPair() {
    Levels zero = get(SeasonalPolicy.ZSD_NT).candidate().rule().at(0);
    Levels approximate = Levels.of(yearly.withReorderPoint());
    Levels exact = Levels.of(Eoqd.of(seasonal.item()).optimum());
    double scale = Math.max(1, Math.max(zero.orderUpTo(), exact.orderUpTo()));
    Pricer pricer = pricer(scale);
    List<double[]> starts =
        Stream.of(zero, approximate, exact)
            .map(l -> new double[] {l.reorderPoint() / scale, l.orderUpTo() / scale})
            .toList();
    Search search =
        new Search(
            pricer,
            x -> {
              Levels levels = apart(scale * Math.abs(x[0]), scale * x[1], pricer);
              return constant(levels.reorderPoint(), levels.orderUpTo(), true);
            });
    return cheaper(
        search.from(starts, 2),
        constant(0, zero.orderUpTo(), true),
        constant(approximate.reorderPoint(), approximate.orderUpTo(), true));
  }

  private static Candidate constant(double reorderPoint, double orderUpTo, boolean bothTuned) {
    return new Candidate(
        Rule.constant(new Levels(reorderPoint, orderUpTo)),
        bothTuned ? pair(REORDER, reorderPoint, UP_TO, orderUpTo) : Map.of(UP_TO, orderUpTo));
  }

  private Priced shifted(Function<ClosedForms, Policy> form) {
    Function<double[], Candidate> family =
        x -> new Candidate(pointwise(form, x[0], x[0]), Map.of("phase", Rule.wrap(x[0])));
    Candidate unshifted = family.apply(new double[] {0});
    Search search = new Search(pricer(unshifted.rule().highest()), family);
    return cheaper(unshifted, search.along(-1.0 / PHASES, 1, PHASES + 1));
  }

  /**
   * The paper's text gives the second phase to the order-up-to level, but its tables come from
   * giving it to the order quantity. Both are tuned, and the cheaper is kept.
   */
  private Priced shiftedApart() {
    double together =
        requireNonNull(get(SeasonalPolicy.SSD_PSA_PH1).candidate().parameters().get("phase"));
    Pricer pricer = pricer(pointwise(ClosedForms::withReorderPoint, 0, 0).highest());
    Function<double[], Candidate> byLevel =
        x -> new Candidate(pointwise(ClosedForms::withReorderPoint, x[0], x[1]), phases(UP_TO, x));
    Function<double[], Candidate> byQuantity =
        x -> new Candidate(quantityShifted(x[0], x[1]), phases("order quantity", x));
    List<double[]> starts = new ArrayList<>();
    for (int i = 0; i < 8 * 8; i++) {
      starts.add(
          new double[] {together + Math.floorDiv(i, 8) / 8.0 - 0.5, together + i % 8 / 8.0 - 0.5});
    }
    return cheaper(
        byLevel.apply(new double[] {together, together}),
        new Search(pricer, byLevel).from(starts, 3),
        new Search(pricer, byQuantity).from(starts, 3));
  }

  private Rule quantityShifted(double reorderShift, double quantityShift) {
    return new Rule(
        time ->
            Levels.of(
                new Policy(
                    seasonal.frozenAt(time + quantityShift).withReorderPoint().quantity(),
                    seasonal.frozenAt(time + reorderShift).withReorderPoint().reorderPoint())),
        shiftedJumps(reorderShift, quantityShift));
  }

  private List<Double> shiftedJumps(double first, double second) {
    return seasonal.jumps().stream()
        .flatMap(jump -> Stream.of(Rule.wrap(jump - first), Rule.wrap(jump - second)))
        .toList();
  }

  private static Map<String, Double> phases(String second, double[] shifts) {
    return pair(REORDER + " phase", Rule.wrap(shifts[0]), second + " phase", Rule.wrap(shifts[1]));
  }

  private Priced waveAtZero() {
    Wave level = new Wave(get(SeasonalPolicy.ZSD_NT).candidate().rule().at(0).orderUpTo(), 0, 0);
    double scale = level.mean();
    Rule shifted = get(SeasonalPolicy.ZSD_PSA_PH).candidate().rule();
    List<double[]> starts = new ArrayList<>();
    starts.add(level.coordinates(scale));
    starts.add(Wave.fittedTo(time -> shifted.at(time).orderUpTo()).coordinates(scale));
    for (int i = 0; i < 8; i++) {
      starts.add(new Wave(scale, 0.25, i / 8.0).coordinates(scale));
      starts.add(new Wave(scale, 0.6, i / 8.0).coordinates(scale));
      starts.add(new Wave(1.3 * scale, 0.3, i / 8.0).coordinates(scale));
    }
    Search search =
        new Search(pricer(1.3 * scale), x -> atZero(Wave.of(scale * Math.abs(x[0]), x[1], x[2])));
    return cheaper(atZero(level), search.from(starts, 3));
  }

  private static Candidate atZero(Wave upTo) {
    return new Candidate(Rule.smooth(time -> new Levels(0, upTo.at(time))), upTo.parameters(UP_TO));
  }

  private Priced twoWaves() {
    List<Rule> parents =
        Stream.of(SeasonalPolicy.SSD_NT, SeasonalPolicy.SSD_PSA_PH2, SeasonalPolicy.ZSD_T)
            .map(policy -> get(policy).candidate().rule())
            .toList();
    double scale = Math.max(1, parents.get(0).highest());
    Pricer pricer = pricer(1.3 * scale);
    List<double[]> starts = new ArrayList<>();
    for (Rule upTo : parents) {
      for (Rule reorder : parents) {
        starts.add(coordinates(reorder, upTo, scale));
      }
    }
    BiFunction<double[], Long, Candidate> family =
        (x, gap) -> {
          Wave reorder = Wave.of(scale * Math.abs(x[0]), x[1], x[2]);
          Wave upTo = Wave.of(scale * Math.abs(x[3]), x[4], x[5]);
          Map<String, Double> parameters = reorder.parameters(REORDER);
          parameters.putAll(upTo.parameters(UP_TO));
          return new Candidate(
              Rule.smooth(
                  time ->
                      new Levels(
                          Math.max(0, Math.min(reorder.at(time), upTo.at(time) - gap)),
                          upTo.at(time))),
              parameters);
        };
    Candidate tuned = new Search(pricer, x -> family.apply(x, pricer.lot())).from(starts, 2);
    return cheaper(
        tuned, family.apply(starts.get(0), 0L), family.apply(starts.get(starts.size() - 1), 0L));
  }

  private static double[] coordinates(Rule reorder, Rule upTo, double scale) {
    return DoubleStream.concat(
            Arrays.stream(
                Wave.fittedTo(time -> reorder.at(time).reorderPoint()).coordinates(scale)),
            Arrays.stream(Wave.fittedTo(time -> upTo.at(time).orderUpTo()).coordinates(scale)))
        .toArray();
  }

  /** Orders of less than a lot would look free to the search. */
  private static Levels apart(double reorderPoint, double orderUpTo, Pricer pricer) {
    return new Levels(reorderPoint, Math.max(orderUpTo, reorderPoint + pricer.lot()));
  }

  private static Map<String, Double> pair(String first, double a, String second, double b) {
    Map<String, Double> named = new LinkedHashMap<>();
    named.put(first, a);
    named.put(second, b);
    return named;
  }
}
