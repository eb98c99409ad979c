package org.stockade.table.log;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.stockade.cell.DateColumn;
import org.stockade.table.header.Field;
import org.stockade.table.header.Term;
import org.stockade.table.layout.Block;

/** What a log's columns of status say of each line. An export may have several, and any counts. */
public final class Statuses {
  /** In rising order of weight. */
  public enum Status {
    UNSTATED,
    CLOSED,
    CANCELLED
  }

  private static final int REMEMBERED = 10_000;

  private final Block block;
  private final List<Block.Column> words;
  private final List<Block.Column> marks;
  private final Map<String, Status> byWords = new HashMap<>();
  private final Map<String, Status> byMark = new HashMap<>();

  public Statuses(Log log) {
    block = log.block;
    words = block.columns().stream().filter(column -> column.means(Field.STATUS)).toList();
    marks = block.columns().stream().filter(column -> column.means(Field.CANCELLED)).toList();
    log.use(Field.STATUS);
    log.use(Field.CANCELLED);
  }

  public Status of(int row) {
    if (byWords.size() + byMark.size() > REMEMBERED) {
      byWords.clear();
      byMark.clear();
    }
    Status status = Status.UNSTATED;
    for (Block.Column column : words) {
      status =
          heavier(
              status, byWords.computeIfAbsent(block.cell(row, column).text(), Statuses::ofWords));
    }
    for (Block.Column column : marks) {
      status =
          heavier(status, byMark.computeIfAbsent(block.cell(row, column).text(), Statuses::ofMark));
    }
    return status;
  }

  private static Status heavier(Status a, Status b) {
    return a.compareTo(b) > 0 ? a : b;
  }

  /** A draft or a quotation is no more an order than a cancelled one is. */
  private static Status ofWords(String text) {
    // "Cancelled - no stock" is cancelled, and "Cancellation requested" is not yet.
    String[] words = text.split("\\P{L}+", 2);
    boolean leadsWithIt = Term.CANCELLED.isIn(words[0]) && !words[0].matches("(?i).*(tion|cancel)");
    if (Term.PARTLY.isIn(text) && !leadsWithIt) {
      return Status.UNSTATED;
    }
    if (Term.CANCELLED.isIn(text) || Term.UNCONFIRMED.isIn(text)) {
      return Status.CANCELLED;
    }
    return Term.CLOSED.isIn(text) ? Status.CLOSED : Status.UNSTATED;
  }

  /** A date, a reason or an X marks a line; nothing, a no or an empty date does not. */
  private static Status ofMark(String text) {
    boolean unmarked =
        text.matches("[-0./: ]*") || Term.NO.isWhole(text) || DateColumn.isEmptyDate(text);
    return unmarked ? Status.UNSTATED : Status.CANCELLED;
  }
}
