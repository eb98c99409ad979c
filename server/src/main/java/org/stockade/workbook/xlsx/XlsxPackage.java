package org.stockade.workbook.xlsx;

import java.io.Closeable;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.input.ReadAheadInputStream;
import org.stockade.core.Deadline;
import org.stockade.core.InputException;
import org.stockade.workbook.format.Unreadable;
import org.stockade.workbook.xml.Xml;
import org.w3c.dom.Document;

/**
 * The zip of an xlsx file and its relationships. It is read directly, not through POI, so that
 * untouched parts can be copied without being inflated and a small file opens at once.
 */
final class XlsxPackage implements Closeable {
  private static final long MOST_BYTES = 4_000_000_000L;
  private static final long ALWAYS_ALLOWED_BYTES = 32L << 20;
  private static final long MOST_SMALL_PART_BYTES = 64L << 20;
  private static final long READ_AHEAD_FROM = 2L << 20;

  /** Sheets of numbers deflate 5 to 30 times, and the dullest real ones under 100. */
  private static final int HIGHEST_RATIO = 200;

  /** A relationship; {@code kind} is the last word of its type. */
  record Link(String id, String kind, String part) {}

  private final ZipFile zip;
  private final Map<String, ZipArchiveEntry> entries = new LinkedHashMap<>();

  XlsxPackage(Path file) throws IOException {
    zip = ZipFile.builder().setPath(file).get();
    try {
      long inflated = 0;
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        if (entries.put(key(entry.getName()), entry) != null) {
          throw Unreadable.damaged();
        }
        if (entry.getGeneralPurposeBit().usesEncryption()) {
          throw Unreadable.passwordProtected();
        }
        inflated += entry.getSize();
        boolean swells =
            entry.getSize() > ALWAYS_ALLOWED_BYTES
                && entry.getSize() / HIGHEST_RATIO > entry.getCompressedSize();
        if (swells || inflated > MOST_BYTES) {
          throw bomb();
        }
      }
      if (inflated > 4 * ALWAYS_ALLOWED_BYTES && inflated / HIGHEST_RATIO > Files.size(file)) {
        throw bomb();
      }
    } catch (InputException e) {
      zip.close();
      throw e;
    }
  }

  Collection<ZipArchiveEntry> entries() {
    return entries.values();
  }

  boolean has(String part) {
    return entries.containsKey(key(part));
  }

  long size(String part) {
    return entry(part).getSize();
  }

  boolean isSigned() {
    return has("_xmlsignatures/origin.sigs");
  }

  /** Without inflating it. */
  void copy(ZipArchiveEntry entry, ZipArchiveOutputStream target) throws IOException {
    try (InputStream raw = zip.getRawInputStream(entry)) {
      target.addRawArchiveEntry(entry, raw);
    }
  }

  /** Reports the share read, and refuses a part whose size or checksum is not what the zip says. */
  InputStream open(String part, DoubleConsumer progress) throws IOException {
    long size = size(part);
    InputStream inflated = zip.getInputStream(entry(part));
    return new FilterInputStream(size > READ_AHEAD_FROM ? readAhead(inflated) : inflated) {
      private final CRC32 checksum = new CRC32();
      private long read;

      @Override
      public int read(byte[] into, int offset, int length) throws IOException {
        Deadline.check();
        int count = in.read(into, offset, length);
        read += Math.max(0, count);
        if (read > size) {
          throw bomb();
        }
        checksum.update(into, offset, Math.max(0, count));
        if ((read == size || count < 0) && checksum.getValue() != entry(part).getCrc()) {
          throw Unreadable.damaged();
        }
        progress.accept((double) read / Math.max(1, size));
        return count;
      }

      @Override
      public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
      }
    };
  }

  /** Inflates on another thread. */
  private static InputStream readAhead(InputStream inflated) throws IOException {
    return ReadAheadInputStream.builder().setInputStream(inflated).setBufferSize(1 << 19).get();
  }

  Document document(String part) throws IOException {
    if (size(part) > MOST_SMALL_PART_BYTES) {
      throw bomb();
    }
    try (InputStream in = open(part, share -> {})) {
      return Xml.parse(in);
    }
  }

  /** The part's links to other parts; "" stands for the package itself. */
  List<Link> links(String part) throws IOException {
    if (!has(linksPart(part))) {
      return List.of();
    }
    return Xml.children(document(linksPart(part)).getDocumentElement(), "Relationship").stream()
        .filter(link -> !link.getAttribute("TargetMode").equals("External"))
        .map(
            link ->
                new Link(
                    link.getAttribute("Id"),
                    link.getAttribute("Type").replaceFirst(".*/", ""),
                    resolve(part, link.getAttribute("Target"))))
        .toList();
  }

  static String linksPart(String part) {
    return folderOf(part) + "_rels/" + part.substring(folderOf(part).length()) + ".rels";
  }

  static String folderOf(String part) {
    return part.substring(0, part.lastIndexOf('/') + 1);
  }

  /** Part names ignore case. */
  static String key(String part) {
    return part.replace('\\', '/').replaceFirst("^/", "").toLowerCase(Locale.ROOT);
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }

  private String resolve(String from, String target) {
    Deque<String> path = new ArrayDeque<>();
    for (String segment :
        (target.startsWith("/") ? target : folderOf(from) + target).split("/", -1)) {
      if (segment.equals("..")) {
        path.pollLast();
      } else if (!segment.isEmpty() && !segment.equals(".")) {
        path.addLast(segment);
      }
    }
    String part = String.join("/", path);
    return has(part) ? part : part.replace("%20", " ");
  }

  private ZipArchiveEntry entry(String part) {
    ZipArchiveEntry entry = entries.get(key(part));
    if (entry == null) {
      throw Unreadable.damaged();
    }
    return entry;
  }

  private static InputException bomb() {
    return new InputException(
        "it unpacks to far more than a real workbook of its size (the limits are "
            + HIGHEST_RATIO
            + " times, and 4 GB), as a zip bomb does; copy the table into a new workbook");
  }
}
