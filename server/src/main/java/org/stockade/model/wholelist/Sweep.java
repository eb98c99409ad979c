package org.stockade.model.wholelist;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.stockade.core.Parallel;
import org.stockade.model.reorder.Reorder;
import org.stockade.model.reorder.ReorderItem;

/**
 * Solves a whole list at several values of one setting, such as the price of a unit short. An
 * item's distributions are too large to keep for a long list, so each pass tries several values.
 */
final class Sweep {
  private static final int SLICE = 16;
  private static final double LEAP = 16;

  private final List<Member> members;
  private final BiFunction<Member, Double, ReorderItem> aim;
  private final NavigableMap<Double, Trial> trials = new TreeMap<>();

  /** Each item's best rule at one value of the setting. */
  record Trial(double setting, List<Option> options, Option total) {}

  /** The neighbouring trials on either side of a goal; null where all are on one side. */
  record Bracket(@Nullable Trial below, @Nullable Trial above) {}

  Sweep(List<Member> members, BiFunction<Member, Double, ReorderItem> aim) {
    this.members = members;
    this.aim = aim;
  }

  /** By rising setting. */
  List<Trial> trials() {
    return new ArrayList<>(trials.values());
  }

  void run(double... settings) {
    Option[][] options = new Option[settings.length][members.size()];
    Parallel.forEach(
        members.size(),
        SLICE,
        i -> {
          Member member = members.get(i);
          Reorder model = Reorder.of(member.item());
          for (int s = 0; s < settings.length; s++) {
            Option option = member.option(model.aiming(aim.apply(member, settings[s])).cheapest());
            options[s][i] = s > 0 && option.equals(options[s - 1][i]) ? options[s - 1][i] : option;
          }
        });
    for (int s = 0; s < settings.length; s++) {
      List<Option> chosen = Arrays.asList(options[s]);
      trials.put(settings[s], new Trial(settings[s], chosen, Option.sum(chosen)));
    }
  }

  /**
   * Tries settings from {@code least} to {@code most} until two that differ by at most {@code
   * ratio} lie on either side of the goal.
   *
   * @param past of a trial's total: rises with the setting, and is 0 or more beyond the goal
   */
  Bracket narrow(ToDoubleFunction<Option> past, double least, double most, double ratio) {
    for (int pass = 0; ; pass++) {
      Trial below = null;
      Trial above = null;
      for (Trial trial : trials.values()) {
        if (past.applyAsDouble(trial.total()) >= 0) {
          above = trial;
          break;
        }
        below = trial;
      }
      double low = below == null ? 0 : below.setting();
      double high = above == null ? Double.POSITIVE_INFINITY : above.setting();
      if (low >= most || high <= least || high <= low * ratio) {
        return new Bracket(below, above);
      }
      if (above == null) {
        run(Math.min(most, low * LEAP), Math.min(most, low * LEAP * LEAP));
      } else if (below == null || low == 0) {
        run(Math.max(least, high / LEAP / LEAP), Math.max(least, high / LEAP));
      } else {
        double before = past.applyAsDouble(below.total());
        double share = before / (before - past.applyAsDouble(above.total()));
        // Interpolation is quick on a long list, and halving is sure on a short one.
        double guess = low * Math.pow(high / low, pass % 3 < 2 && share > 0 ? share : 0.5);
        double half = Math.pow(ratio, 0.49);
        guess = Math.max(low * half * 1.001, Math.min(high / half / 1.001, guess));
        run(guess / half, guess * half);
      }
    }
  }
}
