package org.stockade.table.whole;

import java.util.List;
import java.util.Optional;
import org.stockade.cell.Numbers;
import org.stockade.core.InputException;
import org.stockade.core.Words;
import org.stockade.function.Arguments;
import org.stockade.model.wholelist.ListGoal;
import org.stockade.model.wholelist.WholeList;
import org.stockade.table.column.Settings;
import org.stockade.table.column.ValueReader;
import org.stockade.table.header.Field;
import org.stockade.table.row.ListContext;

/** The list's one goal as the settings give it. */
record GoalSettings(Field field, ListGoal goal, WholeList.Weight weight) {
  static Optional<GoalSettings> of(Settings settings) {
    List<Settings.Setting> goals = ListContext.goals(settings);
    if (goals.size() > 1) {
      throw new InputException(
          "overall_fill_rate and stock_budget are both set; each fixes the other, so remove one");
    }
    return goals.stream()
        .findFirst()
        .map(
            setting -> {
              Field field = setting.meaning().field();
              double value =
                  Numbers.require(
                      field.id,
                      ValueReader.of(setting, settings.decimalMark()).read(0).cell(),
                      false);
              return new GoalSettings(
                  field,
                  field == Field.STOCK_BUDGET
                      ? new ListGoal.StockBudget(value)
                      : new ListGoal.OverallFillRate(value),
                  Arguments.choice(
                      Field.FILL_WEIGHT.id,
                      settings.value(Field.FILL_WEIGHT),
                      List.of(WholeList.Weight.values())));
            });
  }

  /** Whether it can be pursued only in money. */
  boolean isInMoney() {
    return field == Field.STOCK_BUDGET || weight == WholeList.Weight.VALUE;
  }

  String words() {
    return goal instanceof ListGoal.StockBudget budget
        ? "a stock budget of " + Words.amount(budget.value())
        : "an overall fill rate of "
            + Words.number(100 * ((ListGoal.OverallFillRate) goal).level())
            + "%";
  }
}
