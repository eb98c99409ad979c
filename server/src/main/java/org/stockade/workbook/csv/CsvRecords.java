package org.stockade.workbook.csv;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import org.stockade.core.Deadline;
import org.stockade.core.InputException;

/**
 * Splits delimited text into records and keeps each field exactly as it was typed, quotes and line
 * end included. CSV libraries hand back only the values, and a planner's cells must not change.
 */
final class CsvRecords {
  private static final int MOST_FIELDS = 16_384;
  private static final int LONGEST_FIELD = 1 << 20;

  private final Reader in;
  private final char separator;
  private final char[] buffer = new char[1 << 15];
  private final StringBuilder field = new StringBuilder();
  private int position;
  private int limit;
  private int records;

  final List<String> fields = new ArrayList<>();

  /** Empty for a last record that has none. */
  String lineEnd = "";

  CsvRecords(Reader in, char separator) {
    this.in = in;
    this.separator = separator;
  }

  boolean next() throws IOException {
    fields.clear();
    if (peek() < 0) {
      return false;
    }
    if (++records % 1024 == 0) {
      Deadline.check();
    }
    int end;
    do {
      end = readField();
      fields.add(field.toString());
      if (fields.size() > MOST_FIELDS) {
        throw new InputException(
            "row "
                + records
                + " has more than "
                + MOST_FIELDS
                + " cells; check that it is a table, and save it again as CSV");
      }
    } while (end == separator);
    boolean both = end == '\r' && peek() == '\n';
    position += both ? 1 : 0;
    lineEnd = both ? "\r\n" : end == '\r' ? "\r" : end == '\n' ? "\n" : "";
    return true;
  }

  /** A field without its quotes. */
  static String value(String raw) {
    if (raw.indexOf('"') < 0) {
      return raw;
    }
    String text = raw.strip();
    return text.length() > 1 && text.startsWith("\"") && text.endsWith("\"")
        ? text.substring(1, text.length() - 1).replace("\"\"", "\"")
        : raw;
  }

  /**
   * Returns the character that ended the field, or -1. A quote within a bare field is an inch mark.
   */
  private int readField() throws IOException {
    field.setLength(0);
    boolean quoted = false;
    boolean mayOpen = true;
    for (int c; (c = peek()) >= 0; ) {
      position++;
      if (!quoted && (c == separator || c == '\n' || c == '\r')) {
        return c;
      }
      if (c == '"' && (quoted || mayOpen)) {
        quoted = !quoted;
        mayOpen = peek() == '"';
      } else if (c != ' ') {
        mayOpen = false;
      }
      if (field.append((char) c).length() > LONGEST_FIELD) {
        break;
      }
    }
    if (quoted || field.length() > LONGEST_FIELD) {
      throw new InputException(
          "row "
              + records
              + " has a quote that never closes, or a cell of over a million characters; mend it,"
              + " or save the file again as CSV");
    }
    return -1;
  }

  private int peek() throws IOException {
    if (position == limit) {
      position = 0;
      limit = Math.max(0, in.read(buffer));
    }
    return position < limit ? buffer[position] : -1;
  }
}
