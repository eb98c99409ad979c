package org.stockade.workbook.template;

import static org.stockade.workbook.template.TemplateSheet.Check.CHANCE;
import static org.stockade.workbook.template.TemplateSheet.Check.DURATION;
import static org.stockade.workbook.template.TemplateSheet.Check.NOT_NEGATIVE;
import static org.stockade.workbook.template.TemplateSheet.Check.POSITIVE;
import static org.stockade.workbook.template.TemplateSheet.Check.WHOLE;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.openxml4j.exceptions.InvalidFormatException;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.stockade.Fixtures;
import org.stockade.function.SeasonalFunctions;
import org.stockade.table.Area;
import org.stockade.workbook.formula.FunctionPack;
import org.stockade.workbook.template.TemplateSheet.Input;

/** Builds the workbooks in excel-templates. */
final class Templates {
  static final Map<String, Consumer<Templates>> ALL =
      Map.of(
          "reorder-point",
          Templates::reorderPoint,
          "order-quantity",
          Templates::orderQuantity,
          "base-stock",
          Templates::baseStock,
          "seasonal-plan",
          Templates::seasonalPlan,
          "distributor-retailer",
          Templates::echelon,
          "batch",
          Templates::batch,
          "sample-planner",
          templates -> new SampleWorkbook(templates.workbook, new SampleCompany()).write(),
          "textbook-items",
          Templates::textbook);

  private static final String HOW =
      "Type over the yellow cells. The answer needs Stockade's add-in, or in Calc its extension.";
  private static final int FORM = 5;
  private static final int POINTS = 13;
  private static final List<Input> ITEM =
      List.of(
          new Input("Annual demand", "units a year", POSITIVE, 3000, 540, 12000),
          new Input("Order cost", "money per order", POSITIVE, 300, 30, 120),
          new Input("Holding cost", "money per unit per year", POSITIVE, 5, 0.8, 2.5),
          new Input("Shortage cost", "money per unit short", NOT_NEGATIVE, 50, 13, 8),
          new Input("Uptime days", "average days between outages", DURATION, 182.5, 365, 90),
          new Input("Outage days", "average days that one lasts", DURATION, 18.25, 60, 7));
  private static final Input LEAD_TIME =
      new Input("Lead time days", "days from order to delivery", NOT_NEGATIVE, 14, 30, 0);
  private static final Input DEMAND =
      new Input("Demand", "average units per period", POSITIVE, 20, 4, 150);
  private static final Input SPREAD =
      new Input("Demand sd", "standard deviation, in units", POSITIVE, 6, 3, 40);
  private static final Input BACKORDER =
      new Input("Backorder cost", "money per unit owed per period", POSITIVE, 20, 60, 4);
  private static final Input RELIABILITY =
      new Input("Reliability", "chance of shipping in a period", CHANCE, 0.9, 0.8, 0.97);

  private final XSSFWorkbook workbook = new XSSFWorkbook();
  private final List<TemplateChart> charts = new ArrayList<>();

  static byte[] build(String name) throws IOException, InvalidFormatException {
    Templates templates = new Templates();
    templates.workbook.addToolPack(new FunctionPack());
    ALL.get(name).accept(templates);
    return templates.finish();
  }

  private void reorderPoint() {
    List<Input> inputs =
        List.of(
            new Input("Demand per month", "average units", POSITIVE, 250, 4, 1800),
            new Input("Lead time days", "days from order to delivery", NOT_NEGATIVE, 30, 60, 7),
            new Input("Order cost", "money per order", NOT_NEGATIVE, 300, 40, 25),
            new Input("Holding cost", "money per unit per year", POSITIVE, 5, 90, 0.2),
            new Input(
                "Service level", "chance of not running out in a cycle", CHANCE, 0.95, 0.9, 0.98),
            new Input("Demand sd per month", "standard deviation, in units", POSITIVE, 80, 3, 400),
            new Input("Lead time sd (days)", "standard deviation", NOT_NEGATIVE, 8, 15, 1));
    Function<List<String>, String> item =
        x -> x.get(0) + ",\"month\"," + String.join(",", x.subList(1, x.size()));
    TemplateSheet one =
        single(
            "Reorder point and order quantity",
            "When stock on hand and on order, less what you owe customers, falls to the reorder"
                + " point,",
            "order the quantity. The chart shows what a lower or a higher point would give.");
    String given = item.apply(one.form(FORM, inputs));
    int answer = FORM + inputs.size() + 2;
    one.report(answer, "REORDER_POLICY(" + given + ")", labels("REORDER_POLICY"));
    int service = 1 + labels("REORDER_CHECK").indexOf("Service level");
    curve(
        one,
        "Service level against reorder point",
        "Reorder point",
        "Service (%)",
        answer + 2,
        x ->
            "100*INDEX(REORDER_CHECK($B$%d,ROUND(%s,0),%s),%d,2)"
                .formatted(answer + 3, x, given, service));
    worked(
        inputs,
        List.of("Pump seal", "Spare motor", "Carton"),
        List.of("Reorder point", "Order quantity"),
        x ->
            List.of(
                "REORDER_POINT(" + item.apply(x) + ")", "REORDER_QUANTITY(" + item.apply(x) + ")"));
  }

  private void orderQuantity() {
    List<Input> inputs = Stream.concat(ITEM.stream(), Stream.of(LEAD_TIME)).toList();
    TemplateSheet one =
        single(
            "Order quantity and reorder point",
            "When stock on hand and on order falls to the reorder point, order the quantity.",
            "If the supplier is out then, order up to the order-up-to level when it returns.");
    List<String> at = one.form(FORM, inputs);
    String item = String.join(",", at.subList(0, 6));
    int answer = FORM + inputs.size() + 2;
    one.report(
        answer, "EOQD_POLICY(" + item + ",\"exact\"," + at.get(6) + ")", labels("EOQD_POLICY"));
    curve(
        one,
        "Yearly cost against order quantity",
        "Order quantity",
        "Yearly cost",
        answer + 2,
        x -> "EOQD_COST(" + x + ",$B$" + (answer + 3) + "," + item + "," + at.get(6) + ")");
    worked(
        inputs,
        List.of("Pump seal", "Filter", "Carton"),
        List.of("Order quantity", "Reorder point"),
        x ->
            List.of(
                "EOQD_Q(" + String.join(",", x.subList(0, 6)) + ")",
                "EOQD_R(" + String.join(",", x.subList(0, 6)) + ",\"exact\"," + x.get(6) + ")"));
  }

  private void baseStock() {
    List<Input> inputs =
        List.of(
            DEMAND,
            new Input("Holding cost", "money per unit per period", POSITIVE, 1, 2.5, 0.1),
            BACKORDER,
            RELIABILITY,
            SPREAD,
            new Input("Transit periods", "whole periods from shipment to arrival", WHOLE, 1, 0, 2));
    TemplateSheet one =
        single(
            "Base stock",
            "Each period (a day, a week or a month), order enough to bring stock on hand and on"
                + " order,",
            "less what you owe customers, up to the base stock. Give every figure for that same"
                + " period.");
    String given = String.join(",", one.form(FORM, inputs));
    int answer = FORM + inputs.size() + 2;
    one.report(answer, "BASESTOCK_POLICY(" + given + ")", labels("BASESTOCK_POLICY"));
    curve(
        one,
        "Cost per period against base stock",
        "Base stock",
        "Cost per period",
        answer + 2,
        x -> "BASESTOCK_COST(" + x + "," + given + ")");
    worked(
        inputs,
        List.of("Saline", "Spare motor", "Label roll"),
        List.of("Base stock", "Level for 95% service"),
        x ->
            List.of(
                "BASESTOCK(" + String.join(",", x) + ")",
                "BASESTOCK_SERVICE("
                    + x.get(0)
                    + ",0.95,"
                    + String.join(",", x.subList(3, 6))
                    + ")"));
  }

  private void echelon() {
    List<Input> inputs =
        List.of(
            DEMAND,
            new Input("Retailer holding cost", "money per unit per period", POSITIVE, 1, 2.5, 0.1),
            new Input(
                "Distributor holding cost", "money per unit per period", POSITIVE, 0.4, 2, 0.02),
            BACKORDER,
            RELIABILITY,
            SPREAD);
    TemplateSheet one =
        single(
            "Distributor and retailer",
            "The retailer orders from the distributor each period, and the distributor from a"
                + " supplier that sometimes fails.",
            "Each orders up to its own base stock. Give every figure for the same period.");
    String given = String.join(",", one.form(FORM, inputs));
    int answer = FORM + inputs.size() + 2;
    one.report(answer, "ECHELON_POLICY(" + given + ")", labels("ECHELON_POLICY"));
    curve(
        one,
        "Cost per period against the distributor's stock",
        "Distributor stock",
        "Cost per period",
        answer + 3,
        x -> "ECHELON_COST($B$" + (answer + 2) + "," + x + "," + given + ")");
    worked(
        inputs,
        List.of("Saline", "Spare motor", "Label roll"),
        List.of("Retailer base stock", "Distributor base stock"),
        x ->
            Stream.of(1, 2)
                .map(row -> "INDEX(ECHELON_POLICY(" + String.join(",", x) + ")," + row + ",2)")
                .toList());
  }

  private void seasonalPlan() {
    TemplateSheet one = new TemplateSheet(workbook, "One item", 24, 14, 32, 3, 10, 14, 14, 34);
    one.title(
        "Seasonal plan",
        HOW,
        "A weight of 3 is three times as much as a weight of 1. Each month, when stock is at or"
            + " below",
        "the reorder point, order up to the level beside it. The plan leaves out lead time.");
    String item = String.join(",", one.form(FORM, ITEM));
    int top = FORM + ITEM.size() + 2;
    one.heading(top, 0, "Month", "Outage risk", "Demand");
    IntStream.range(0, 12)
        .forEach(
            month -> one.put(top + 1 + month, 0, SeasonalFunctions.period(month, 12).text(), ""));
    one.input(top + 1, top + 12, 1, NOT_NEGATIVE, "a weight", 1, 1, 1, 1, 1, 3, 5, 9, 9, 5, 2, 1);
    one.input(top + 1, top + 12, 2, NOT_NEGATIVE, "a weight", 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1.5, 2);
    String seasons =
        item
            + ","
            + new Area(top + 1, 1, top + 12, 1).reference()
            + ","
            + new Area(top + 1, 2, top + 12, 2).reference();
    one.mirror(FORM, 4, 13, 4, "SEASONAL_PLAN(" + seasons + ")");
    one.heading(FORM, 4, "Month", "Reorder point", "Order up to");
    one.put(FORM, 7, " Note", "heading");
    for (int month = 0; month < 12; month++) {
      int row = FORM + 1 + month;
      one.put(row, 4, SeasonalFunctions.period(month, 12).text(), "");
      one.cell(row, 5, "whole");
      one.cell(row, 6, "whole");
      one.cell(row, 7, "hint");
      one.blankOnError(row, 7);
    }
    one.heading(top + 14, 0, "Yearly cost", "");
    List<String> policies =
        List.of(new Area(FORM + 1, 5, FORM + 12, 6).reference(), "\"ssd-ssa\"", "\"eoq-ssa\"");
    List<String> names = List.of("This plan", "One rule all year", "The plain EOQ");
    for (int i = 0; i < 3; i++) {
      one.put(top + 15 + i, 0, names.get(i), "");
      one.mirror(top + 15 + i, 1, 1, 1, "SEASONAL_COST(" + policies.get(i) + "," + seasons + ")");
    }
    charts.add(
        new TemplateChart(
            one.sheet,
            "Levels through the year",
            new Area(FORM, 4, FORM + 12, 6),
            new Area(FORM + 14, 4, FORM + 29, 7)));
  }

  private void batch() {
    List<Input> inputs =
        Stream.concat(
                ITEM.stream(),
                Stream.of(
                    LEAD_TIME,
                    new Input("MOQ", "least units an order", NOT_NEGATIVE, 0, 500, 0),
                    new Input("Pack size", "units a pack", NOT_NEGATIVE, 50, 0, 120)))
            .toList();
    TemplateSheet items =
        new TemplateSheet(workbook, "Items", 16, 14, 12, 12, 13, 13, 12, 12, 12, 9, 9);
    items.title(
        "Many items at once",
        "Type or paste one item a row. Then drop this file on Stockade's home page, and it comes"
            + " back with policy columns.",
        "Holding cost is per unit per year, and shortage cost per unit short. Uptime is the average"
            + " days between outages.",
        "Supplier and the last three columns may stay empty. Type over the three examples.");
    items.heading(
        FORM,
        0,
        Stream.concat(Stream.of("SKU", "Supplier"), inputs.stream().map(Input::label))
            .toArray(String[]::new));
    items.cell(FORM, 1, "heading");
    items.sheet.getRow(FORM).setHeightInPoints(32);
    items.sheet.createFreezePane(0, FORM + 1);
    for (int row = FORM + 1; row <= FORM + 200; row++) {
      items.cell(row, 0, "input");
      items.cell(row, 1, "input");
    }
    for (int i = 0; i < inputs.size(); i++) {
      items.input(
          FORM + 1,
          FORM + 200,
          2 + i,
          inputs.get(i).check(),
          inputs.get(i).unit(),
          inputs.get(i).values());
    }
    IntStream.rangeClosed(1, 3)
        .forEach(example -> items.put(FORM + example, 0, "EXAMPLE-" + example, "input"));
  }

  private void textbook() {
    TemplateSheet items = new TemplateSheet(workbook, "Items", 12, 16, 12, 14, 15, 14, 14);
    List<String> lines = Fixtures.resourceLines("data/textbook-items.csv");
    items.heading(0, 0, lines.get(0).split(",", -1));
    items.sheet.setDisplayGridlines(true);
    items.sheet.createFreezePane(0, 1);
    for (int row = 1; row < lines.size(); row++) {
      String[] values = lines.get(row).split(",", -1);
      items.put(row, 0, values[0], "");
      for (int column = 1; column < values.length; column++) {
        items.cell(row, column, "").setCellValue(Double.parseDouble(values[column]));
      }
    }
    new TemplateSheet(workbook, "Source", 110)
        .title(
            "The 160 instances of Heimann and Waage (2007)",
            "From \"A Closed-Form Approximation Solution for an Inventory Model with Supply"
                + " Disruptions and Non-ZIO Reorder Policy\".",
            "Ten sets of costs from inventory textbooks, each under sixteen suppliers.");
  }

  private TemplateSheet single(String title, String first, String second) {
    TemplateSheet one = new TemplateSheet(workbook, "One item", 26, 14, 36, 3, 18, 16, 16, 16);
    one.title(title, HOW, first, second);
    return one;
  }

  /** Prices points from 40% to 160% of the answer in column B of a row, and charts them. */
  private void curve(
      TemplateSheet one,
      String title,
      String across,
      String up,
      int answerRow,
      UnaryOperator<String> cost) {
    int top = FORM + 16;
    one.heading(top, 4, across, up);
    one.cell(top, 4, "heading right");
    for (int i = 0; i < POINTS; i++) {
      one.formula(top + 1 + i, 4, "ROUND($B$" + answerRow + "*" + (40 + 10 * i) + "%,1)", "whole");
      one.mirror(top + 1 + i, 5, 1, 1, cost.apply(Area.address(top + 1 + i, 4)));
    }
    charts.add(
        new TemplateChart(
            one.sheet, title, new Area(top, 4, top + POINTS, 5), new Area(FORM, 4, top - 2, 7)));
  }

  private void worked(
      List<Input> inputs,
      List<String> names,
      List<String> answers,
      Function<List<String>, List<String>> formulas) {
    int[] widths =
        IntStream.range(0, 1 + inputs.size() + answers.size()).map(column -> 14).toArray();
    TemplateSheet rows = new TemplateSheet(workbook, "Worked rows", widths);
    rows.title(
        "Several items",
        "Copy a row down for each further item. The units are those on the first sheet.");
    rows.heading(
        3,
        0,
        Stream.of(Stream.of("Item"), inputs.stream().map(Input::label), answers.stream())
            .flatMap(labels -> labels)
            .toArray(String[]::new));
    rows.sheet.getRow(3).setHeightInPoints(32);
    for (int i = 0; i < inputs.size(); i++) {
      rows.input(
          4,
          3 + names.size(),
          1 + i,
          inputs.get(i).check(),
          inputs.get(i).unit(),
          inputs.get(i).values());
    }
    for (int item = 0; item < names.size(); item++) {
      int row = 4 + item;
      rows.put(row, 0, names.get(item), "input");
      List<String> calls =
          formulas.apply(
              IntStream.range(0, inputs.size()).mapToObj(i -> Area.address(row, 1 + i)).toList());
      for (int i = 0; i < calls.size(); i++) {
        rows.call(row, 1 + inputs.size() + i, 1, 1, calls.get(i));
      }
    }
  }

  private static List<String> labels(String function) {
    return List.copyOf(
        Fixtures.report(Fixtures.CATALOGUE.find(function).orElseThrow().example()).keySet());
  }

  private byte[] finish() throws IOException, InvalidFormatException {
    workbook.getCreationHelper().createFormulaEvaluator().evaluateAll();
    charts.forEach(TemplateChart::draw);
    if (workbook.getSheet("Worked rows") != null) {
      workbook.setSheetOrder("Worked rows", 1);
    }
    if (!charts.isEmpty()) {
      DynamicArrays.declareIn(workbook);
    }
    // Excel recalculates an older engine's file on loading, before the add-in has started.
    workbook.getCTWorkbook().addNewCalcPr().setCalcId(191_029);
    workbook.getProperties().getCoreProperties().setCreator("Stockade");
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    workbook.write(out);
    return out.toByteArray();
  }
}
