package org.stockade.workbook.csv;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.io.StringReader;
import java.io.Writer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stockade.cell.Cell;
import org.stockade.cell.DateText;
import org.stockade.cell.NumberText;
import org.stockade.core.Deadline;
import org.stockade.core.InputException;
import org.stockade.workbook.format.Digits;

/**
 * How a delimited file is written.
 *
 * @param charset ISO-8859-1 stands for any single-byte page, since it carries every byte through
 * @param preamble the byte-order mark and any "sep=" line
 */
record CsvDialect(Charset charset, String preamble, char separator, String lineEnd) {
  private static final Charset WINDOWS = Charset.forName("windows-1252");
  private static final Pattern SEPARATOR_LINE =
      Pattern.compile("(?i)\"?sep=(.)\"?[,;\\t]*(?:\\r\\n|\\r|\\n)");
  private static final int SAMPLE_CHARACTERS = 1 << 16;
  private static final int SAMPLE_RECORDS = 60;

  static CsvDialect sniff(Path file) throws IOException {
    Charset charset = charsetOf(file);
    CharBuffer start = CharBuffer.allocate(SAMPLE_CHARACTERS);
    try (Reader in = new InputStreamReader(Files.newInputStream(file), charset)) {
      while (start.hasRemaining() && in.read(start) >= 0) {
        Deadline.check();
      }
    }
    String sample = start.flip().toString();
    if (sample.indexOf('\0') >= 0) {
      throw new InputException(
          "it is neither text nor a workbook; open it in Excel and save as .xlsx or as CSV");
    }
    int skip = sample.startsWith("\ufeff") ? 1 : sample.startsWith("\357\273\277") ? 3 : 0;
    Matcher told = SEPARATOR_LINE.matcher(sample).region(skip, sample.length());
    String lineEnd =
        sample.contains("\r\n")
            ? "\r\n"
            : sample.contains("\n") ? "\n" : sample.contains("\r") ? "\r" : "\r\n";
    if (told.lookingAt()) {
      return new CsvDialect(
          charset, sample.substring(0, told.end()), told.group(1).charAt(0), lineEnd);
    }
    char best = ',';
    long bestFit = 0;
    for (char candidate : new char[] {'\t', ';', ',', '|'}) {
      long fit = fit(sample.substring(skip), candidate);
      if (fit > bestFit) {
        best = candidate;
        bestFit = fit;
      }
    }
    return new CsvDialect(charset, sample.substring(0, skip), best, lineEnd);
  }

  /** A reader past the preamble. */
  Reader open(Path file) throws IOException {
    Reader in = new InputStreamReader(Files.newInputStream(file), charset.newDecoder());
    for (int i = 0; i < preamble.length(); i++) {
      in.read();
    }
    return in;
  }

  Writer create(Path file) throws IOException {
    Writer out =
        new BufferedWriter(new OutputStreamWriter(Files.newOutputStream(file), charset), 1 << 16);
    out.write(preamble);
    return out;
  }

  String decode(String raw) {
    String value = CsvRecords.value(raw);
    if (!charset.equals(ISO_8859_1)) {
      return value;
    }
    // One stray byte in a UTF-8 file must not garble every other name in it.
    byte[] bytes = value.getBytes(ISO_8859_1);
    String asUtf8 = new String(bytes, UTF_8);
    return asUtf8.indexOf('\ufffd') < 0 ? asUtf8 : new String(bytes, WINDOWS);
  }

  /**
   * A field for a cell of ours. Text that a spreadsheet would run as a formula gets an apostrophe.
   */
  String encode(Cell cell, NumberText.Mark mark) {
    String text;
    if (cell instanceof Cell.Numeric number) {
      text =
          number.format() == Cell.Format.DATE
              ? DateText.date(number.value()).toString()
              : Digits.of(number.value());
      text = mark == NumberText.Mark.COMMA && separator != ',' ? text.replace('.', ',') : text;
    } else {
      text = cell.text();
      text = !text.isEmpty() && "=+-@".indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
      text = charset.equals(ISO_8859_1) ? new String(text.getBytes(WINDOWS), ISO_8859_1) : text;
      // Quoted for any usual separator, since the program that opens the file may guess another.
      if (text.chars().anyMatch(c -> c == separator || "\",;\t\r\n".indexOf(c) >= 0)) {
        return '"' + text.replace("\"", "\"\"") + '"';
      }
    }
    return text.indexOf(separator) >= 0 ? '"' + text + '"' : text;
  }

  Optional<NumberText.Mark> likelyMark() {
    return separator == ','
        ? Optional.of(NumberText.Mark.POINT)
        : separator == ';' ? Optional.of(NumberText.Mark.COMMA) : Optional.empty();
  }

  /** The right separator gives one row of many words, and many rows of one length. */
  private static long fit(String sample, char separator) throws IOException {
    CsvRecords records = new CsvRecords(new StringReader(sample), separator);
    Map<Integer, Integer> lengths = new HashMap<>();
    long words = 1;
    try {
      for (int i = 0; i < SAMPLE_RECORDS && records.next(); i++) {
        if (records.fields.size() > 1) {
          lengths.merge(records.fields.size(), 1, Integer::sum);
          words =
              Math.max(
                  words,
                  records.fields.stream()
                      .map(raw -> CsvRecords.value(raw).strip())
                      .filter(text -> !text.isEmpty() && Character.isLetter(text.charAt(0)))
                      .count());
        }
      }
    } catch (InputException cutOffInAQuote) {
      // The records before it are enough to judge by.
    }
    return words * lengths.values().stream().mapToInt(count -> count).max().orElse(0);
  }

  private static Charset charsetOf(Path file) throws IOException {
    byte[] start;
    try (InputStream in = Files.newInputStream(file)) {
      start = in.readNBytes(64);
    }
    String head = new String(start, ISO_8859_1);
    if (head.startsWith("\377\376") || head.startsWith("\376\377")) {
      return head.startsWith("\377") ? UTF_16LE : UTF_16BE;
    }
    if (head.chars().filter(c -> c == 0).count() * 3 > head.length()) {
      return head.indexOf('\0') % 2 == 1 ? UTF_16LE : UTF_16BE;
    }
    try (Reader in = Files.newBufferedReader(file, UTF_8)) {
      in.transferTo(Writer.nullWriter());
      return UTF_8;
    } catch (CharacterCodingException notUtf8) {
      return ISO_8859_1;
    }
  }
}
