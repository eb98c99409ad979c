package org.stockade.workbook;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.stockade.core.Parallel;

/** Hands full buffers to another thread, so that compressing runs beside writing. */
final class BackgroundOutput extends OutputStream {
  private static final int SIZE = 1 << 18;

  private final OutputStream target;
  private byte[] filling = new byte[SIZE];
  private byte[] draining = new byte[SIZE];
  private int length;
  private CompletableFuture<Optional<IOException>> pending =
      CompletableFuture.completedFuture(Optional.empty());

  BackgroundOutput(OutputStream target) {
    this.target = target;
  }

  @Override
  public void write(int b) throws IOException {
    write(new byte[] {(byte) b}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int count) throws IOException {
    for (int done = 0; done < count; ) {
      int part = Math.min(count - done, SIZE - length);
      System.arraycopy(bytes, offset + done, filling, length, part);
      length += part;
      done += part;
      if (length == SIZE) {
        handOver();
      }
    }
  }

  /** Waits until all is written. The target stays open. */
  @Override
  public void close() throws IOException {
    await();
    target.write(filling, 0, length);
    length = 0;
  }

  private void handOver() throws IOException {
    await();
    byte[] full = filling;
    filling = draining;
    draining = full;
    length = 0;
    pending =
        Parallel.start(
            () -> {
              try {
                target.write(full);
                return Optional.empty();
              } catch (IOException e) {
                return Optional.of(e);
              }
            });
  }

  private void await() throws IOException {
    Optional<IOException> failure = pending.join();
    if (failure.isPresent()) {
      throw new IOException(failure.get().getMessage(), failure.get());
    }
  }
}
