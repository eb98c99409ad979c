package org.stockade.cli;

import java.io.PrintWriter;
import java.time.Duration;
import org.stockade.table.Filling;

/** One line on a terminal, redrawn in place. A job that ends within a moment shows none. */
final class ProgressBar implements Filling.Progress, AutoCloseable {
  private static final int WIDTH = 30;
  private static final long QUIET_NANOS = Duration.ofMillis(400).toNanos();

  private final PrintWriter terminal;
  private final boolean shown;
  private final long start = System.nanoTime();
  private String line = "";

  ProgressBar(PrintWriter terminal, boolean shown) {
    this.terminal = terminal;
    this.shown = shown;
  }

  @Override
  public void at(String stage, double fraction) {
    if (shown && System.nanoTime() - start > QUIET_NANOS) {
      int done = (int) (fraction * WIDTH);
      draw(
          stage
              + " ["
              + "#".repeat(done)
              + " ".repeat(WIDTH - done)
              + "] "
              + (int) (100 * fraction)
              + "%  ");
    }
  }

  @Override
  public void close() {
    draw(" ".repeat(line.length()));
  }

  private void draw(String next) {
    if (!next.equals(line)) {
      line = next;
      terminal.print(next + "\r");
      terminal.flush();
    }
  }
}
