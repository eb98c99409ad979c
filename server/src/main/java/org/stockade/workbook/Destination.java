package org.stockade.workbook;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.stockade.core.InputException;
import org.stockade.core.Words;
import org.stockade.table.OwnSheet;

/** Where a filled file goes on the user's disk. It is checked before any work is done. */
public final class Destination {
  private final Path target;
  private final List<Path> inputs;

  public Destination(Filler.Job job, Optional<Path> chosen) throws IOException {
    this(job, chosen, "-filled");
  }

  /** Unless a place is chosen, the input's name gains the suffix. */
  public Destination(Filler.Job job, Optional<Path> chosen, String suffix) throws IOException {
    Path input = job.input().file();
    target =
        chosen.orElseGet(() -> input.resolveSibling(Filler.withSuffix(job.input().name(), suffix)));
    inputs =
        Stream.concat(Stream.of(job.input()), job.history().stream())
            .map(Filler.Source::file)
            .toList();
    String kind = extension(job.input().name());
    String wanted = extension(String.valueOf(target.getFileName()));
    if (!Files.isDirectory(target)
        && !wanted.equals(kind)
        && (kind.startsWith(".xl") || wanted.startsWith(".xl") || wanted.equals(".ods"))) {
      throw refusal(
          target,
          "the result keeps the format of the input, so end its name with "
              + (kind.isEmpty() ? ".csv" : kind));
    }
    check(target);
  }

  /** Puts the files in place, the filled one last, and returns their paths. */
  public List<Path> publish(Filler.Outcome outcome) throws IOException {
    return publish(outcome.files());
  }

  /** The files are by the suffix of their name, and the main one's is empty. */
  public List<Path> publish(Map<String, Path> files) throws IOException {
    Map<Path, Path> moves = new LinkedHashMap<>();
    files.forEach((suffix, file) -> moves.put(beside(suffix), file));
    for (Path path : moves.keySet()) {
      check(path);
    }
    List<Path> paths = new ArrayList<>(moves.keySet());
    for (int i = paths.size() - 1; i >= 0; i--) {
      try {
        Scratch.publish(requireNonNull(moves.get(paths.get(i))), paths.get(i));
      } catch (IOException e) {
        String reason =
            e instanceof FileSystemException failure ? failure.getReason() : e.getMessage();
        throw refusal(
            paths.get(i),
            (reason == null ? "access is denied" : reason)
                + "; close it if it is open in Excel, make room on the disk, or choose another"
                + " place with -o");
      }
    }
    return paths;
  }

  /** The further files of an earlier fill that this one did not replace. */
  public List<Path> leftOver(List<Path> written) {
    return Arrays.stream(OwnSheet.Kind.values())
        .map(kind -> beside("-" + Words.label(kind)))
        .filter(path -> !written.isEmpty() && !written.contains(path) && Files.exists(path))
        .toList();
  }

  private Path beside(String suffix) {
    return target.resolveSibling(Filler.withSuffix(String.valueOf(target.getFileName()), suffix));
  }

  private void check(Path path) throws IOException {
    Path folder = path.toAbsolutePath().getParent();
    if (folder == null || !Files.isDirectory(folder)) {
      throw refusal(path, "its folder does not exist; create it, or choose another place with -o");
    }
    if (!Files.exists(path)) {
      return;
    }
    if (!Files.isRegularFile(path)) {
      throw refusal(path, "it is a folder or a device; give -o the name of a file");
    }
    for (Path input : inputs) {
      if (Files.exists(input) && Files.isSameFile(input, path)) {
        throw refusal(
            path, "it is an input, and inputs are never changed; choose another name with -o");
      }
    }
    // Outside Windows nothing stops a file from being replaced under the program that has it open.
    for (String lock : List.of("~$" + path.getFileName(), ".~lock." + path.getFileName() + "#")) {
      if (Files.exists(folder.resolve(lock))) {
        throw refusal(
            path,
            "it is open in Excel or LibreOffice; close it, or delete " + lock + " if it is not");
      }
    }
  }

  private static String extension(String name) {
    return name.substring(name.lastIndexOf('.') < 0 ? name.length() : name.lastIndexOf('.'))
        .toLowerCase(Locale.ROOT);
  }

  private static InputException refusal(Path path, String reason) {
    return new InputException("Cannot write " + path + ": " + reason);
  }
}
