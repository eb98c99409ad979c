package org.stockade.workbook.template;

import static org.stockade.workbook.template.SampleCompany.TODAY;
import static org.stockade.workbook.template.SampleCompany.WEEKS;
import static org.stockade.workbook.template.SampleCompany.date;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.stockade.workbook.template.SampleCatalogue.Firm;
import org.stockade.workbook.template.SampleCompany.Item;
import org.stockade.workbook.template.SampleCompany.Order;
import org.stockade.workbook.template.SampleCompany.Outage;

/** The sample company's records, as a planner would export them on a Monday morning. */
record SampleWorkbook(XSSFWorkbook workbook, SampleCompany company) {
  private record Money(double amount) {}

  private record Share(double fraction) {}

  void write() {
    items();
    sales();
    orders();
    suppliers();
    outages();
    settings();
    notes();
  }

  private void items() {
    TemplateSheet sheet =
        list(
            "Items",
            "SKU|Description|Supplier|Unit cost|Pack size|Minimum order|On hand|Owed|Reorder point"
                + "|Order quantity",
            10,
            34,
            23,
            11,
            11,
            12,
            11,
            9,
            12,
            12);
    for (Item item : company.items) {
      add(
          sheet,
          item.sku,
          item.description,
          item.firm.name(),
          new Money(item.cost),
          item.pack,
          item.minimum,
          Math.max(0, item.netStock),
          Math.max(0, -item.netStock),
          item.reorderPoint,
          item.quantity);
    }
    sheet.sheet.getRow(0).setHeightInPoints(32);
    sheet.sheet.setAutoFilter(new CellRangeAddress(0, company.items.size(), 0, 9));
  }

  /** The weeks before an item's launch are blank, which is not zero. */
  private void sales() {
    TemplateSheet sheet =
        list("Sales", "SKU", IntStream.rangeClosed(0, WEEKS).map(i -> 12).toArray());
    for (int week = 0; week < WEEKS; week++) {
      sheet.cell(0, 1 + week, "heading date").setCellValue(date(7 * week));
    }
    for (Item item : company.items) {
      int row = add(sheet, item.sku);
      for (int week = item.launchWeek; week < WEEKS; week++) {
        sheet.sheet.getRow(row).createCell(1 + week).setCellValue(item.weeklySales[week]);
      }
    }
  }

  private void orders() {
    TemplateSheet sheet =
        list(
            "Purchase orders",
            "SKU|Supplier|Order date|Due date|Received date|Quantity",
            10,
            23,
            13,
            13,
            15,
            11);
    company.orders.stream()
        .filter(order -> order.placed() >= TODAY - 2 * 364)
        .sorted(Comparator.comparingInt(Order::placed))
        .forEach(
            order ->
                add(
                    sheet,
                    order.item().sku,
                    order.item().firm.name(),
                    date(order.placed()),
                    date(order.placed() + order.item().firm.leadDays()),
                    order.arrives() < TODAY ? date(order.arrives()) : "",
                    order.quantity()));
  }

  private void suppliers() {
    TemplateSheet sheet =
        list(
            "Suppliers",
            "Supplier|Lead time (days)|Minimum order value|Backup days|Backup premium",
            23,
            17,
            21,
            14,
            17);
    for (Firm firm : SampleCatalogue.FIRMS) {
      boolean backed = firm.backup().days() > 0;
      add(
          sheet,
          firm.name(),
          firm.leadDays(),
          firm.minimumOrder(),
          backed ? firm.backup().days() : "",
          backed ? new Share(firm.backup().premium()) : "");
    }
  }

  private void outages() {
    TemplateSheet sheet = list("Outages", "Supplier|Start|End", 23, 13, 13);
    company.outages.stream()
        .sorted(Comparator.comparingInt(Outage::start))
        .forEach(out -> add(sheet, out.firm().name(), date(out.start()), date(out.end())));
  }

  private void settings() {
    TemplateSheet sheet = new TemplateSheet(workbook, "Settings", 18, 13);
    add(sheet, "Service level", new Share(0.95));
    add(sheet, "Order cost", 15);
    add(sheet, "Carrying rate", new Share(0.24));
    add(sheet, "Review days", 7);
    add(sheet, "From", date(0));
    add(sheet, "To", date(TODAY - 1));
  }

  private void notes() {
    new TemplateSheet(workbook, "Notes", 120)
        .title(
            "An invented sample",
            "Every firm, item and figure here is invented. A seeded simulation made them, and they"
                + " describe no real company.",
            "It is Monday "
                + date(TODAY)
                + " at a distributor of workshop supplies, which orders once a week.",
            "",
            "Items: today's stock, what customers are owed, and the present rules of thumb.",
            "Sales: the units that customers asked for in the week from each Monday. A blank is a"
                + " week before the item's launch.",
            "Purchase orders: the last two years. One with no received date is still on its way.",
            "Suppliers: their terms, and how fast and how much dearer a backup would be.",
            "Outages: the days on which a supplier could not ship.",
            "Settings: what holds for every item, and the dates that the records cover.",
            "",
            "Drop this file on Stockade's home page to get each item's policy and today's orders.");
  }

  private TemplateSheet list(String name, String headers, int... widths) {
    TemplateSheet sheet = new TemplateSheet(workbook, name, widths);
    String[] labels = headers.split("\\|", -1);
    for (int i = 0; i < labels.length; i++) {
      boolean text = labels[i].matches("SKU|Description|Supplier");
      sheet.put(0, i, labels[i], text ? "heading" : "heading right");
    }
    sheet.sheet.setDisplayGridlines(true);
    sheet.sheet.createFreezePane(1, 1);
    return sheet;
  }

  /** Adds a last row, and returns its number. */
  private static int add(TemplateSheet sheet, Object... values) {
    int row = sheet.sheet.getLastRowNum() + 1;
    for (int column = 0; column < values.length; column++) {
      Object value = values[column];
      if (value instanceof Integer whole) {
        sheet.cell(row, column, "whole").setCellValue(whole);
      } else if (value instanceof Money money) {
        sheet.cell(row, column, "money").setCellValue(money.amount());
      } else if (value instanceof Share share) {
        sheet.cell(row, column, "percent").setCellValue(share.fraction());
      } else if (value instanceof LocalDate day) {
        sheet.cell(row, column, "date").setCellValue(day);
      } else {
        sheet.put(row, column, (String) value, "");
      }
    }
    return row;
  }
}
