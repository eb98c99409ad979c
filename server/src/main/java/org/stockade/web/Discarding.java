package org.stockade.web;

import java.time.Duration;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.util.Callback;

/**
 * Reads what is left of a refused body, since a client that is still sending would miss the reply.
 * It waits without a thread, because the client may have no token and may never finish.
 */
final class Discarding implements Runnable {
  private static final long MOST_BYTES = Upload.MOST_BYTES + (10 << 20);
  private static final Duration LONGEST = Duration.ofSeconds(30);

  private final Request request;
  private final Callback done;
  private final long startNanos = System.nanoTime();
  private long bytes;

  Discarding(Request request, Callback done) {
    this.request = request;
    this.done = done;
  }

  @Override
  public void run() {
    for (Content.Chunk chunk = request.read(); chunk != null; chunk = request.read()) {
      bytes += chunk.remaining();
      chunk.release();
      if (chunk.isLast()
          || Content.Chunk.isFailure(chunk)
          || bytes > MOST_BYTES
          || System.nanoTime() - startNanos > LONGEST.toNanos()) {
        done.succeeded();
        return;
      }
    }
    request.demand(this);
  }
}
