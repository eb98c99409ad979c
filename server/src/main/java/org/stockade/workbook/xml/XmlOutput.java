package org.stockade.workbook.xml;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.stockade.core.Parallel;

/** Writes a sheet's XML. Full buffers go to another thread, so that compressing runs beside it. */
public final class XmlOutput implements Closeable {
  private static final int SIZE = 1 << 18;

  /** With only one, each thread would often wait for the other. */
  private static final int MOST_WAITING = 12;

  private final OutputStream target;
  private String prefix = "";
  private byte[] filling = new byte[SIZE];

  private int length;
  private final Deque<CompletableFuture<byte[]>> handedOver = new ArrayDeque<>();

  public XmlOutput(OutputStream target) {
    this.target = target;
  }

  /** The prefix, with its colon, that the sheet gives its own namespace. */
  public void usePrefix(String withColon) {
    prefix = new String(withColon.getBytes(UTF_8), ISO_8859_1);
  }

  /** With one character for each byte. */
  public String prefix() {
    return prefix;
  }

  /** Begins a start tag, which is left open for attributes. */
  public XmlOutput open(String name) throws IOException {
    return raw("<").raw(prefix).raw(name);
  }

  public XmlOutput open(String name, Map<String, String> attributes) throws IOException {
    open(name);
    for (Map.Entry<String, String> attribute : attributes.entrySet()) {
      raw(" ").text(attribute.getKey()).raw("=\"").text(attribute.getValue()).raw("\"");
    }
    return this;
  }

  public XmlOutput end(String name) throws IOException {
    return raw("</").raw(prefix).raw(name).raw(">");
  }

  /** Any text, escaped. */
  public XmlOutput text(String text) throws IOException {
    byte[] bytes =
        text.replace("&", "&amp;")
            .replace("<", "&lt;")
            .replace(">", "&gt;")
            .replace("\"", "&quot;")
            .getBytes(UTF_8);
    write(bytes, 0, bytes.length);
    return this;
  }

  /** A little markup, or a number, in ASCII. */
  public XmlOutput raw(String ascii) throws IOException {
    write(ascii.getBytes(ISO_8859_1));
    return this;
  }

  public void write(byte[] bytes) throws IOException {
    write(bytes, 0, bytes.length);
  }

  public void write(byte[] bytes, int offset, int count) throws IOException {
    if (count <= SIZE - length) {
      System.arraycopy(bytes, offset, filling, length, count);
      length += count;
      return;
    }
    for (int done = 0; done < count; ) {
      if (length == SIZE) {
        handOver();
      }
      int part = Math.min(count - done, SIZE - length);
      System.arraycopy(bytes, offset + done, filling, length, part);
      length += part;
      done += part;
    }
  }

  /** Waits until all is written. The target stays open. */
  @Override
  public void close() throws IOException {
    if (!handedOver.isEmpty()) {
      await(handedOver.getLast());
    }
    target.write(filling, 0, length);
    length = 0;
  }

  private void handOver() throws IOException {
    byte[] full = filling;
    CompletableFuture<?> earlier =
        handedOver.isEmpty() ? CompletableFuture.completedFuture(full) : handedOver.getLast();
    handedOver.add(
        Parallel.after(
            earlier,
            () -> {
              try {
                target.write(full);
                return full;
              } catch (IOException e) {
                throw new UncheckedIOException(e.getMessage(), e);
              }
            }));
    filling = handedOver.size() > MOST_WAITING ? await(handedOver.remove()) : new byte[SIZE];
    length = 0;
  }

  private static byte[] await(CompletableFuture<byte[]> written) throws IOException {
    try {
      return written.join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof UncheckedIOException failure) {
        throw new IOException(failure.getMessage(), failure);
      }
      throw e;
    }
  }
}
