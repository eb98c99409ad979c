package org.stockade.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.io.NumberInput;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.stockade.cell.Call;
import org.stockade.cell.Cell;
import org.stockade.core.InputException;
import org.stockade.workbook.FormatCodes;

/** Reads an evaluate request. A call that is malformed fails alone, in its place. */
final class CallReader {
  static final int MOST_CALLS = 50_000;
  static final long MOST_BYTES = 32L << 20;

  /** What a parsed cell may take, with its share of lists and copies. */
  static final int BYTES_PER_CELL = 100;

  private static final String SHAPE =
      "{\"calls\": [{\"function\": \"EOQD_Q\", \"args\": [3000, 300, 5, 50, 182.5, 18.25]}]}";

  /** Excel's own limit. */
  private static final int LONGEST_FORMAT = 255;

  private static final Cell NO_VALUE = Cell.Fault.invalid("not a number, text or a range");

  /** A call, or the reason why it could not be read. */
  record Entry(Call call, String problem) {}

  private final JsonReader json;
  private final long mostCells = Runtime.getRuntime().maxMemory() / 2 / BYTES_PER_CELL;
  private final Map<String, Cell.Format> formats = new HashMap<>();
  private long cells;
  private String problem = "";

  CallReader(InputStream body) {
    json = new JsonReader(new InputStreamReader(limited(body), UTF_8));
    json.setStrictness(Strictness.STRICT);
  }

  static Refusal tooLarge() {
    return new Refusal(
        413,
        "The request is past the limit of 32 MB; send fewer calls at a time, or upload the"
            + " workbook");
  }

  List<Entry> read() {
    try {
      List<Entry> calls = null;
      json.beginObject();
      while (json.hasNext()) {
        if (json.nextName().equals("calls")) {
          calls = readCalls();
        } else {
          json.skipValue();
        }
      }
      json.endObject();
      if (calls != null && json.peek() == JsonToken.END_DOCUMENT) {
        return calls;
      }
    } catch (IOException | IllegalStateException e) {
      // The parser's own message would quote the body, and point to the parser's manual.
      throw Refusal.unreadable(e, malformed());
    }
    throw malformed();
  }

  private static Refusal malformed() {
    return new Refusal(400, "The request must be JSON of the form " + SHAPE);
  }

  private List<Entry> readCalls() throws IOException {
    List<Entry> calls = new ArrayList<>();
    json.beginArray();
    while (json.hasNext()) {
      if (calls.size() == MOST_CALLS) {
        throw new Refusal(
            413, "The request is past the limit of " + MOST_CALLS + " calls; send fewer at a time");
      }
      problem = "";
      calls.add(new Entry(readCall(), problem));
    }
    json.endArray();
    return calls;
  }

  private Call readCall() throws IOException {
    String function = "";
    List<Cell> arguments = new ArrayList<>();
    if (expect(JsonToken.BEGIN_OBJECT, "A call must be an object with \"function\" and \"args\"")) {
      json.beginObject();
      while (json.hasNext()) {
        String name = json.nextName();
        if (name.equals("function")) {
          function =
              expect(JsonToken.STRING, "\"function\" must be a function's name")
                  ? json.nextString()
                  : "";
        } else if (!name.equals("args")) {
          json.skipValue();
        } else if (expect(JsonToken.BEGIN_ARRAY, "\"args\" must be an array")) {
          json.beginArray();
          while (json.hasNext()) {
            arguments.add(json.peek() == JsonToken.BEGIN_ARRAY ? readRange() : readScalar());
          }
          json.endArray();
        }
      }
      json.endObject();
    }
    return new Call(function, arguments);
  }

  private Cell readRange() throws IOException {
    List<List<Cell>> rows = new ArrayList<>();
    json.beginArray();
    while (json.hasNext()) {
      count();
      if (expect(
          JsonToken.BEGIN_ARRAY, "A range must be an array of rows, as in [[1, 2], [3, 4]]")) {
        List<Cell> row = new ArrayList<>();
        json.beginArray();
        while (json.hasNext()) {
          row.add(readScalar());
        }
        json.endArray();
        rows.add(List.copyOf(row));
      }
    }
    json.endArray();
    try {
      return new Cell.Range(rows);
    } catch (InputException e) {
      return Cell.Fault.invalid("unusable (" + e.getMessage() + ")");
    }
  }

  private Cell readScalar() throws IOException {
    count();
    return switch (json.peek()) {
      case NUMBER -> Cell.of(NumberInput.parseDouble(json.nextString(), true));
      case STRING -> Cell.of(json.nextString());
      case BOOLEAN -> Cell.of(json.nextBoolean() ? "TRUE" : "FALSE");
      case NULL -> {
        json.nextNull();
        yield Cell.BLANK;
      }
      case BEGIN_OBJECT -> readFormatted();
      default -> {
        json.skipValue();
        yield NO_VALUE;
      }
    };
  }

  /** A number with the format that Excel shows it in, which may give its unit. */
  private Cell readFormatted() throws IOException {
    double value = Double.NaN;
    Cell.Format format = Cell.Format.PLAIN;
    json.beginObject();
    while (json.hasNext()) {
      String name = json.nextName();
      if (name.equals("value") && json.peek() == JsonToken.NUMBER) {
        value = NumberInput.parseDouble(json.nextString(), true);
      } else if (name.equals("format") && json.peek() == JsonToken.STRING) {
        String code = json.nextString();
        format =
            code.length() > LONGEST_FORMAT
                ? Cell.Format.PLAIN
                : formats.computeIfAbsent(code, FormatCodes::read);
      } else {
        json.skipValue();
      }
    }
    json.endObject();
    return Double.isNaN(value) ? NO_VALUE : new Cell.Numeric(value, format);
  }

  private void count() {
    if (++cells > mostCells) {
      throw new Refusal(
          413,
          "The request has more than the "
              + mostCells
              + " cells that this server's memory allows; send fewer at a time, or start it with a"
              + " larger -Xmx");
    }
  }

  private boolean expect(JsonToken token, String otherwise) throws IOException {
    if (json.peek() != token) {
      problem = otherwise;
      json.skipValue();
      return false;
    }
    return true;
  }

  private static InputStream limited(InputStream body) {
    return new FilterInputStream(body) {
      private long read;

      @Override
      public int read(byte[] into, int offset, int length) throws IOException {
        int count = in.read(into, offset, length);
        read += Math.max(0, count);
        if (read > MOST_BYTES) {
          throw tooLarge();
        }
        return count;
      }
    };
  }
}
