package org.stockade.workbook;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.Comparator;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A private temporary folder. It goes when closed or when Java stops; one left by a killed process
 * goes when the next is made.
 */
public final class Scratch implements Closeable {
  private static final String PREFIX = "stockade-work-";
  private static final Pattern OWNER = Pattern.compile(PREFIX + "(\\d{1,18})-.*");
  private static final Set<Path> OPEN = ConcurrentHashMap.newKeySet();
  private static final AtomicBoolean SERVING = new AtomicBoolean();

  private final Path folder;
  private final AtomicInteger files = new AtomicInteger();

  static {
    try {
      Runtime.getRuntime()
          .addShutdownHook(
              new Thread(
                  () -> OPEN.stream().filter(path -> !SERVING.get()).forEach(Scratch::delete)));
    } catch (IllegalStateException alreadyStopping) {
      // The server is finishing its last requests, and each closes its own folder.
    }
  }

  public Scratch() throws IOException {
    folder = Files.createTempDirectory(PREFIX + ProcessHandle.current().pid() + "-");
    OPEN.add(folder);
    try (DirectoryStream<Path> others =
        Files.newDirectoryStream(requireNonNull(folder.getParent()), PREFIX + "*")) {
      for (Path other : others) {
        Matcher owner = OWNER.matcher(String.valueOf(other.getFileName()));
        // Another container's process may share the folder unseen, so only old ones are swept.
        if (owner.matches()
            && ProcessHandle.of(Long.parseLong(owner.group(1))).isEmpty()
            && System.currentTimeMillis() - other.toFile().lastModified()
                > Duration.ofHours(1).toMillis()) {
          delete(other);
        }
      }
    }
  }

  /** A server lets running work finish at shutdown, so its folders must outlive the signal. */
  public static void leaveCleaningToOwners() {
    SERVING.set(true);
  }

  public Path folder() {
    return folder;
  }

  /** A fresh name; the file is not created. */
  public Path file() {
    return folder.resolve(files.incrementAndGet() + ".tmp");
  }

  /** Moves a finished file into place in one step, so that it appears whole or not at all. */
  static void publish(Path finished, Path target) throws IOException {
    try {
      replace(finished, target);
    } catch (AtomicMoveNotSupportedException otherDisk) {
      Path beside = target.resolveSibling(".stockade-" + ProcessHandle.current().pid() + ".tmp");
      OPEN.add(beside);
      try {
        Files.copy(finished, beside, StandardCopyOption.REPLACE_EXISTING);
        replace(beside, target);
      } finally {
        delete(beside);
      }
    }
  }

  private static void replace(Path finished, Path target) throws IOException {
    try (FileChannel channel = FileChannel.open(finished, StandardOpenOption.WRITE)) {
      channel.force(false);
    }
    Files.move(finished, target, StandardCopyOption.ATOMIC_MOVE);
  }

  @Override
  public void close() {
    delete(folder);
  }

  private static void delete(Path path) {
    try (Stream<Path> tree = Files.walk(path)) {
      for (Path entry : tree.sorted(Comparator.reverseOrder()).toList()) {
        Files.deleteIfExists(entry);
      }
    } catch (IOException | UncheckedIOException goneOrNotOurs) {
      // Nothing depends on it, and a later run tries again.
    }
    OPEN.remove(path);
  }
}
