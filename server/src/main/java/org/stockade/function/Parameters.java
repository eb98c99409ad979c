package org.stockade.function;

import java.util.List;

/** The arguments that several functions share. */
final class Parameters {
  static final String ITEM_EXAMPLE = "3000, 300, 5, 50, 182.5, 18.25";

  static final List<Parameter> ITEM =
      List.of(
          Parameter.of("annual_demand", "Units used or sold in a year, such as 3000."),
          Parameter.of(
              "order_cost",
              "The fixed cost of one order, whatever its size: freight, set-up, paperwork. Such as"
                  + " 300."),
          Parameter.of(
              "holding_cost",
              "The cost of keeping one unit for a year; often 20% to 30% of its price. Such as 5."),
          Parameter.of(
              "shortage_cost",
              "The cost of each unit that you cannot supply, charged once: lost margin, penalties."
                  + " Such as 50."),
          Parameter.of(
                  "uptime_days",
                  "Average days from the end of one supplier outage to the start of the next, such"
                      + " as 182.5. Also a range of past values, or text such as \"fit(180, 90)\""
                      + " for a mean and a spread.")
              .orRange(),
          Parameter.of(
                  "outage_days",
                  "Average days that an outage lasts, such as 18.25, or \"none\" if the supplier"
                      + " never fails. Also a range of past outage lengths, or text such as"
                      + " \"fit(18, 30)\" for a mean and a spread.")
              .orRange());

  static final Parameter QUANTITY =
      Parameter.of("quantity", "Units in a normal order, such as 750.");
  static final Parameter REORDER_POINT =
      Parameter.of(
          "reorder_point",
          "The stock, in units, at which you order, such as 190. With a lead time, count stock on"
              + " order too.");
  static final Parameter LEAD_TIME_DAYS =
      Parameter.of(
              "lead_time_days",
              "Days from order to delivery when all is well, such as 14. Its demand is part of the"
                  + " reorder point. 0 if left out.")
          .asOptional();

  static final Parameter DEMAND =
      Parameter.of(
              "demand",
              "Units per period (the day, week or month between orders): an average such as 20, a"
                  + " range of past periods, or text such as \"normal(20, 6)\" or \"lumpy(50,"
                  + " 0.3)\".")
          .orRange();
  static final Parameter DEMAND_SD =
      Parameter.of(
              "demand_sd",
              "The standard deviation of one period's demand, in units, such as 6. Only with an"
                  + " average demand; if left out, it is the square root of that average.")
          .asOptional();
  static final Parameter HOLDING_PER_PERIOD =
      Parameter.of("holding_cost", "The cost of keeping one unit for one period, such as 1.");
  static final Parameter BACKORDER_COST =
      Parameter.of(
          "backorder_cost",
          "The cost of owing a customer one unit for one period; often 10 to 50 times the holding"
              + " cost. Such as 20.");
  static final Parameter RELIABILITY =
      Parameter.of(
          "reliability",
          "The chance that the supplier ships in a period, above 0 and at most 1. Such as 0.9 for"
              + " nine periods in ten.");
  static final Parameter LEVEL =
      Parameter.of(
          "level",
          "The base stock to price: the units that stock on hand and on order, less backorders, is"
              + " raised to each period. Such as 45.");
  static final List<Parameter> SUPPLY =
      List.of(
          RELIABILITY,
          DEMAND_SD,
          Parameter.of(
                  "transit_periods",
                  "Whole periods from shipment to arrival, such as 2. 0 if left out.")
              .asOptional(),
          Parameter.of(
                  "recovery",
                  "The chance that a supplier who failed in one period ships in the next, such as"
                      + " 0.25 for outages of four periods. The same as reliability if left out.")
              .asOptional());

  static final Parameter SEED =
      Parameter.of(
              "seed", "Any whole number, such as 7. The same seed gives the same random draws.")
          .asOptional();

  private Parameters() {}

  static String lotNote(long lot) {
    return lot > 1 ? "Solved in lots of " + lot + " units." : "";
  }
}
