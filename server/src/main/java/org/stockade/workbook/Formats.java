package org.stockade.workbook;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.stockade.core.InputException;
import org.stockade.table.FillOptions;
import org.stockade.table.Filling;
import org.stockade.workbook.csv.CsvBook;
import org.stockade.workbook.format.Book;
import org.stockade.workbook.format.Unreadable;
import org.stockade.workbook.xls.XlsBook;
import org.stockade.workbook.xlsx.XlsxBook;

/** Opens a file by what it holds, whatever its name says. */
final class Formats {
  private Formats() {}

  static Book open(Filler.Source source, FillOptions options, Filling.Progress progress)
      throws IOException {
    Path file = source.file();
    String start = startOf(file);
    String name = source.name().toLowerCase(Locale.ROOT);
    if (isZip(start)) {
      return XlsxBook.open(file, options, progress);
    }
    if (start.startsWith("\320\317\021\340")) {
      return XlsBook.open(file, options);
    }
    if (name.matches(".*\\.(xlsx|xlsm|xlsb|ods)") || start.startsWith("%PDF")) {
      throw Unreadable.damaged();
    }
    if (start.matches("(?is)(\357\273\277)?\\s*<(\\?xml|!doctype|html|table|head|meta).*")
        || start.startsWith("MIME-Version")) {
      throw Unreadable.unsupported("a web page or an XML export");
    }
    return CsvBook.open(file, source.name(), options);
  }

  static boolean isZip(Filler.Source source) throws IOException {
    return isZip(startOf(source.file()));
  }

  private static boolean isZip(String start) {
    return start.startsWith("PK\3\4") || start.startsWith("PK\5\6");
  }

  private static String startOf(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      throw new InputException(
          Files.isDirectory(file)
              ? "it is a folder; name a workbook or a CSV file"
              : "there is no such file; check its name and folder");
    }
    try (InputStream in = Files.newInputStream(file)) {
      String start = new String(in.readNBytes(512), ISO_8859_1);
      if (start.isEmpty()) {
        throw new InputException("it is empty; save it again");
      }
      return start;
    } catch (FileSystemException e) {
      throw Unreadable.locked();
    }
  }
}
