package org.stockade.table.report;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.stockade.cell.Cell;
import org.stockade.core.Words;
import org.stockade.table.Listing;
import org.stockade.table.header.Field;
import org.stockade.table.header.PolicyColumn;
import org.stockade.table.plan.Advice;
import org.stockade.table.plan.Standing;
import org.stockade.table.records.History;
import org.stockade.table.records.NameIndex;
import org.stockade.table.records.SupplierRecord;
import org.stockade.table.row.ItemRow;

/** What each supplier's items cost, and how much its stopping would hurt. */
public final class SupplierRisks {
  private static final List<String> HEADERS =
      List.of(
          "Supplier",
          "Items",
          "Yearly spend",
          "Lead time days",
          "Lead time sd",
          "Share on time",
          "Days until first item runs out",
          "First item",
          "Days counting open orders",
          "Units short if it stops",
          "Money short if it stops",
          "Outage cost a year",
          "Backup worth a year",
          "Note");

  /** A sum that stays empty until something is known. */
  private static final class Sum {
    private double total;
    private int parts;

    void add(double amount) {
      total += amount;
      parts++;
    }

    Cell cell() {
      return parts == 0 ? Cell.BLANK : Cell.of(total).asWhole();
    }

    Cell mean() {
      return parts == 0 ? Cell.BLANK : Cell.of(total / parts);
    }
  }

  private static final class Account {
    final Sum spend = new Sum();
    final Sum leadTime = new Sum();
    final Sum leadTimeSd = new Sum();
    final Sum unitsShort = new Sum();
    final Sum moneyShort = new Sum();
    final Sum outageCost = new Sum();
    final Sum backup = new Sum();
    int items;
    int stocked;
    double firstOut = Double.POSITIVE_INFINITY;
    double firstOutWithOrders = Double.POSITIVE_INFINITY;
    String firstItem = "";
  }

  private final History history;
  private final NameIndex<Account> accounts = new NameIndex<>();
  private final Set<Integer> stressDays = new TreeSet<>();
  private boolean worthShowing;

  SupplierRisks(History history) {
    this.history = history;
  }

  void add(ItemRow row, Advice advice) {
    Cell backup = advice.get(PolicyColumn.BACKUP_SAVING);
    worthShowing |=
        row.sources.has(Field.SUPPLIER) || advice.standing.isPresent() || !backup.isBlank();
    Account account = accounts.getOrAdd(Tally.supplierOf(row), Account::new);
    account.items++;
    if (advice.advised.isPresent() && advice.knowsOutages) {
      account.outageCost.add(advice.unreliability);
    }
    if (backup instanceof Cell.Numeric saving) {
      account.backup.add(Math.max(0, saving.value()));
    }
    advice.item.ifPresent(
        item -> {
          row.price().ifPresent(price -> account.spend.add(price * item.demand().annual()));
          if (!item.demand().isNone()) {
            account.leadTime.add(item.leadTime().meanDays());
            account.leadTimeSd.add(item.leadTime().sdDays());
          }
        });
    advice.standing.ifPresent(standing -> addStock(account, row, standing));
  }

  /** Worst first: by the money short, then the units short, then the cost of outages. */
  public Listing listing() {
    Comparator<Account> harm =
        Comparator.comparingDouble((Account account) -> account.moneyShort.total)
            .thenComparingDouble(account -> account.unitsShort.total)
            .thenComparingDouble(account -> account.outageCost.total)
            .thenComparingDouble(account -> account.spend.total);
    List<List<Cell>> rows =
        accounts.entries().stream()
            .filter(entry -> worthShowing)
            .sorted(Map.Entry.comparingByValue(harm.reversed()))
            .map(entry -> row(entry.getKey(), entry.getValue()))
            .toList();
    String stop = stressDays.stream().map(String::valueOf).collect(Collectors.joining(" or "));
    return Listing.of(
        HEADERS,
        rows,
        List.of(
            stop.isEmpty()
                ? "Give each item's stock on hand to see what a stop would cost."
                : "Short if it stops: what is on order still comes, and nothing new ships for "
                    + stop
                    + " days (stress_days). Money is at unit cost.",
            "Outage cost is the cost as advised, less the best cost with a supplier who never"
                + " fails. Backup worth adds up the items that would gain."));
  }

  private void addStock(Account account, ItemRow row, Standing standing) {
    account.stocked++;
    standing
        .shortIfSupplierStops()
        .ifPresent(
            units -> {
              stressDays.add(standing.stressDays());
              account.unitsShort.add(units);
              row.price().ifPresent(price -> account.moneyShort.add(units * price));
            });
    standing
        .daysOfCover()
        .ifPresent(
            days -> {
              account.firstOutWithOrders =
                  Math.min(
                      account.firstOutWithOrders, standing.position() / standing.dailyDemand());
              if (days < account.firstOut) {
                account.firstOut = days;
                account.firstItem = row.name();
              }
            });
  }

  private List<Cell> row(String name, Account account) {
    Optional<SupplierRecord> record = history.supplier(name);
    Optional<SupplierRecord> timed = record.filter(orders -> orders.leadTime().isPresent());
    return List.of(
        Cell.of(name),
        Cell.of(account.items).asWhole(),
        account.spend.cell(),
        timed.map(orders -> Cell.of(orders.leadTime())).orElseGet(account.leadTime::mean),
        timed.map(orders -> Cell.of(orders.leadTimeSd())).orElseGet(account.leadTimeSd::mean),
        record.stream()
            .flatMapToDouble(orders -> orders.shareOnTime().stream())
            .mapToObj(Cell::percent)
            .findFirst()
            .orElse(Cell.BLANK),
        days(account.firstOut),
        Cell.of(account.firstItem),
        days(account.firstOutWithOrders),
        account.unitsShort.cell(),
        account.moneyShort.cell(),
        account.outageCost.cell(),
        account.backup.cell(),
        Cell.of(
            Words.sentences(
                timed
                    .map(orders -> "Lead time from " + Words.count(orders.orders(), "order") + ".")
                    .orElse(
                        account.leadTime.parts > 1 ? "Lead time is the mean over its items." : ""),
                leftOut(account.spend.parts, account.items, "no unit cost"),
                leftOut(account.stocked, account.items, "no stock on hand"))));
  }

  private static String leftOut(int known, int items, String lack) {
    return known == 0 || known == items
        ? ""
        : "Leaves out " + Words.count(items - known, "item") + " with " + lack + ".";
  }

  private static Cell days(double days) {
    return Double.isFinite(days) ? Cell.of(Math.max(0, days)).asWhole() : Cell.BLANK;
  }
}
