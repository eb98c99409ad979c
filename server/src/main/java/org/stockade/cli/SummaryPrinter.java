package org.stockade.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.stockade.core.Words;
import org.stockade.table.Summary;

/** Prints what a fill read and did. */
record SummaryPrinter(PrintWriter out) {
  private static final int LISTED_FAILURES = 20;
  private static final int LISTED_UNUSED = 12;

  void print(Summary summary) {
    summary.tables().forEach(this::print);
    if (!summary.assumptions().isEmpty()) {
      line("What was assumed");
      summary.assumptions().forEach(assumption -> line("  " + assumption));
    }
    summary.warnings().forEach(warning -> line("Note: " + warning));
    Summary.Totals totals = summary.totals();
    compare(totals.eoq(), "the plain EOQ");
    compare(totals.current(), "your present policy");
    summary.headlines().forEach(this::line);
  }

  private void print(Summary.Table table) {
    line(
        Words.quote(table.sheet()) + ": " + table.kind() + ", headers in row " + table.headerRow());
    List<Summary.Column> used =
        table.columns().stream().filter(column -> !column.input().isEmpty()).toList();
    int width =
        used.stream().mapToInt(column -> Words.quote(column.header()).length()).max().orElse(1);
    for (Summary.Column column : used) {
      line(
          String.format(
              Locale.ROOT,
              "  %-3s %-" + width + "s  as %s%s",
              column.letter(),
              Words.quote(column.header()),
              column.input(),
              column.unit().isEmpty() ? "" : " (" + column.unit() + ")"));
    }
    List<String> unused =
        table.columns().stream()
            .filter(column -> column.input().isEmpty())
            .map(column -> Words.quote(column.header()))
            .toList();
    if (!unused.isEmpty()) {
      line(
          "  Not used: "
              + unused.stream().limit(LISTED_UNUSED).collect(Collectors.joining(", "))
              + (unused.size() > LISTED_UNUSED
                  ? " and " + (unused.size() - LISTED_UNUSED) + " more"
                  : ""));
    }
    boolean items = table.kind().equals("items");
    table.defaults().forEach(setting -> line((items ? "  Default: " : "  ") + setting));
    if (table.questions().isEmpty()) {
      table
          .models()
          .forEach((model, rows) -> line("  Model " + model + ": " + Words.count(rows, "row")));
      line(
          "  "
              + (items
                  ? Words.count(table.done(), "row") + " filled, " + table.failed() + " failed"
                  : Words.count(table.done(), "record")
                      + " used, "
                      + table.failed()
                      + " left out"));
    }
    table.failures().stream()
        .limit(LISTED_FAILURES)
        .forEach(
            failure ->
                line(
                    "  Row "
                        + failure.row()
                        + (failure.name().isEmpty() ? "" : " " + Words.quote(failure.name()))
                        + ": "
                        + failure.reason()));
    if (table.failed() > LISTED_FAILURES) {
      line(
          "  ... and "
              + (table.failed() - LISTED_FAILURES)
              + " more, each with its reason "
              + (items ? "under Policy note" : "among the rejects"));
    }
  }

  private void compare(Summary.Comparison sum, String against) {
    if (sum.items() > 0 && sum.costBefore() > 0) {
      double saving = 1 - sum.costAdvised() / sum.costBefore();
      line(
          Words.count(sum.items(), "item")
              + " as advised: "
              + Words.brief(sum.costAdvised())
              + " a year, against "
              + Words.brief(sum.costBefore())
              + " under "
              + against
              + (saving < 0
                  ? " (" + Words.percent(-saving) + " more)"
                  : " (saving " + Words.percent(saving) + ")"));
    }
  }

  /** A cell's text must not be able to drive the terminal. */
  private void line(String text) {
    out.println(text.replaceAll("\\p{Cc}", " "));
  }
}
