package org.stockade.workbook.template;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.stockade.workbook.template.SampleCatalogue.Firm;
import org.stockade.workbook.template.SampleCatalogue.Range;

/**
 * Three years of an invented distributor, day by day. Each Monday it orders by rules of thumb, so
 * its sales, orders and stock agree with each other. Random and StrictMath are the same everywhere.
 */
final class SampleCompany {
  static final int WEEKS = 156;
  static final int TODAY = 7 * WEEKS;
  static final LocalDate FIRST_MONDAY = LocalDate.of(2023, 10, 2);
  private static final int OUTAGES_EACH = 4;

  /** Days count from the first Monday. */
  record Outage(Firm firm, int start, int end) {}

  record Order(Item item, int placed, int arrives, int quantity) {}

  static final class Item {
    String sku;
    String description;
    Firm firm;
    double cost;
    int pack;
    int minimum;
    int reorderPoint;
    int quantity;
    int launchWeek;
    int netStock;
    final int[] weeklySales = new int[WEEKS];
  }

  final List<Item> items = new ArrayList<>();
  final List<Outage> outages = new ArrayList<>();
  final List<Order> orders = new ArrayList<>();
  private final Random random = new Random(12);

  SampleCompany() {
    for (Firm firm : SampleCatalogue.FIRMS) {
      for (int i = 0; i < OUTAGES_EACH; i++) {
        int start = i * TODAY / OUTAGES_EACH + random.nextInt(200);
        outages.add(new Outage(firm, start, start + 1 + (int) (firm.outageDays() * scatter(0.4))));
      }
      int[] arrivals = new int[WEEKS];
      Arrays.setAll(arrivals, week -> arrival(firm, 7 * week));
      for (Range range : firm.ranges()) {
        String[] sizes = range.sizes().split(",", -1);
        for (int size = 0; size < sizes.length; size++) {
          Item item = new Item();
          item.sku = firm.name().substring(0, 1) + "-" + (1001 + items.size());
          item.description = range.name() + " " + sizes[size];
          item.firm = firm;
          item.cost = Math.round(100 * range.cost() * StrictMath.pow(1.22, size - 2)) / 100.0;
          item.pack = range.pack();
          item.minimum = range.pack() * (random.nextInt(4) == 0 ? 2 : 1);
          items.add(item);
          trade(item, range, arrivals);
        }
      }
    }
  }

  /** What is ordered from a firm on one day comes together, and waits for an outage to end. */
  private int arrival(Firm firm, int placed) {
    int shipped =
        outages.stream()
            .filter(out -> out.firm().equals(firm) && out.start() <= placed && placed < out.end())
            .mapToInt(Outage::end)
            .findFirst()
            .orElse(placed);
    double days = firm.leadDays() * Math.max(0.8, 0.93 * scatter(firm.leadSpread()));
    int day = shipped + (int) Math.round(days);
    return day % 7 < 5 ? day : day + 7 - day % 7;
  }

  private void trade(Item item, Range range, int[] arrivals) {
    double weekly = range.weekly() * scatter(0.6);
    double growth = 0.15 * random.nextGaussian();
    int fate = random.nextInt(25);
    item.launchWeek = fate == 0 ? WEEKS - 8 - random.nextInt(30) : 0;
    int lastWeek = fate == 1 ? 60 + random.nextInt(50) : WEEKS;
    setRulesOfThumb(item, weekly);
    item.netStock = item.reorderPoint + 1 + random.nextInt(item.quantity);
    int position = item.netStock;
    for (int week = item.launchWeek; week < WEEKS; week++) {
      if (position <= item.reorderPoint) {
        int lots = 1 + (item.reorderPoint - position) / item.quantity;
        int backOrdered = random.nextInt(25) == 0 ? 7 * (1 + random.nextInt(3)) : 0;
        Order order = new Order(item, 7 * week, arrivals[week] + backOrdered, lots * item.quantity);
        orders.add(order);
        position += order.quantity();
        item.netStock += order.arrives() < TODAY ? order.quantity() : 0;
      }
      double angle = 2 * Math.PI * (date(7 * week).getDayOfYear() - range.season().peakDay) / 365;
      double level =
          growth * (week - WEEKS / 2.0) / 52 + range.season().strength * StrictMath.cos(angle);
      int sold = week < lastWeek ? sales(weekly * StrictMath.exp(level), weekly) : 0;
      item.weeklySales[week] = sold;
      item.netStock -= sold;
      position -= sold;
    }
  }

  /** Set once, from a rough idea of demand: the lead time and three weeks, and a month or two. */
  private void setRulesOfThumb(Item item, double weekly) {
    double believed = weekly * scatter(0.35);
    item.reorderPoint = round(believed * (item.firm.leadDays() / 7.0 + 3));
    int wanted = Math.max(item.minimum, round(believed * (5 + random.nextInt(8))));
    item.quantity = item.pack * ((wanted + item.pack - 1) / item.pack);
  }

  /** Customers come at random, and those of a fast item each take several. */
  private int sales(double mean, double usual) {
    double each = Math.max(1, StrictMath.pow(usual, 0.6) / 1.5);
    int sold = 0;
    for (double waited = wait(each); waited < mean; waited += wait(each)) {
      sold += (int) Math.max(1, Math.round(each * scatter(0.5) / 1.13));
    }
    return sold;
  }

  private double wait(double mean) {
    return -mean * StrictMath.log(1 - random.nextDouble());
  }

  private double scatter(double spread) {
    return StrictMath.exp(spread * random.nextGaussian());
  }

  /** As people do: to fives, tens or fifties. */
  private static int round(double units) {
    int step = units < 20 ? 1 : units < 100 ? 5 : units < 500 ? 10 : 50;
    return step * (int) Math.ceil(units / step);
  }

  static LocalDate date(int day) {
    return FIRST_MONDAY.plusDays(day);
  }
}
