package org.stockade.workbook.xml;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.apache.commons.io.input.ReaderInputStream;
import org.apache.commons.io.input.XmlStreamReader;
import org.jspecify.annotations.Nullable;
import org.stockade.workbook.format.Unreadable;

/**
 * Steps through the tags of a large part, in its UTF-8 bytes, and can echo them unchanged. A StAX
 * parser needs longer for two passes over a sheet than a whole fill may take, and cannot copy
 * bytes. Names are matched without their prefix; document types, and so entities, are refused.
 */
public final class XmlScanner {
  private static final int LONGEST_TOKEN = 16 << 20;
  private static final int DEEPEST = 256;

  /** Recognises a whole element of a known form. */
  interface Shortcut {
    /** Where the element that begins at {@code start} ends, or -1 if it is of another form. */
    int endOfMatch(byte[] xml, int start, int limit);
  }

  private final InputStream in;
  private byte[] buffer = new byte[1 << 16];
  private int limit;
  private int position;

  /** Bytes from here on must stay in the buffer: the current tag, or the text being read. */
  private int tagStart;

  private int nameStart;
  private int nameEnd;

  /** For each attribute: where its name starts and ends, and where its value starts and ends. */
  private int[] attributes = new int[64];

  private int attributeCount;
  private boolean selfClosed;
  private final int[] openNames = new int[DEEPEST];
  private int depth;

  private @Nullable XmlOutput echo;
  private int echoed;
  private boolean muted;

  /** Starts at the root element. */
  public XmlScanner(InputStream source) throws IOException {
    BufferedInputStream start = new BufferedInputStream(source, 256);
    start.mark(256);
    String head = new String(start.readNBytes(200), ISO_8859_1);
    start.reset();
    boolean utf8 =
        head.indexOf('\0') < 0 && !head.matches("(?is)[^>]*encoding\\s*=\\s*.(?!utf-8).*");
    in =
        utf8
            ? start
            : ReaderInputStream.builder()
                .setReader(XmlStreamReader.builder().setInputStream(start).get())
                .setCharset(UTF_8)
                .get();
    if (!nextTag()) {
      throw Unreadable.damaged();
    }
  }

  /** From the current tag on, all that is passed over is copied, unless it is dropped. */
  public void echoTo(XmlOutput out) {
    echo = out;
    echoed = tagStart;
  }

  /** Moves to the next tag: true for a start, false for an end. An empty element has both. */
  public boolean nextTag() throws IOException {
    return advance(null);
  }

  /** Moves past the element that follows at once, if the shortcut recognises it. */
  public boolean pass(Shortcut shortcut) {
    int end = selfClosed ? -1 : shortcut.endOfMatch(buffer, position, limit);
    if (end >= 0) {
      position = end;
    }
    return end >= 0;
  }

  public boolean is(String localName) {
    return nameEnd - nameStart == localName.length() && matches(nameStart, localName);
  }

  /** The current start tag's prefix with its colon, or nothing. */
  public String prefix() {
    return new String(buffer, tagStart + 1, nameStart - tagStart - 1, UTF_8);
  }

  public boolean isEmptyElement() {
    return selfClosed;
  }

  public @Nullable String attribute(String name) {
    int slot = find(name);
    return slot < 0 ? null : decode(attributes[slot + 2], attributes[slot + 3]);
  }

  public boolean hasAttribute(String name) {
    return find(name) >= 0;
  }

  public boolean attributeIs(String name, String value) {
    int slot = find(name);
    return slot >= 0
        && attributes[slot + 3] - attributes[slot + 2] == value.length()
        && matches(attributes[slot + 2], value);
  }

  /** The number that an attribute's digits spell, or 0 without the attribute: 12 for "AB12". */
  public int digitsOf(String name) {
    return spelled(name, '0', 10, 0);
  }

  /** Likewise for its letters, which count from 1: 28 for "AB12". */
  int lettersOf(String name) {
    return spelled(name, 'a', 26, 1);
  }

  private int spelled(String name, char first, int base, int worth) {
    int slot = find(name);
    int number = 0;
    for (int at = slot < 0 ? 0 : attributes[slot + 2];
        slot >= 0 && at < attributes[slot + 3] && number < 1 << 24;
        at++) {
      int digit = (buffer[at] | 0x20) - first;
      number = digit >= 0 && digit < base ? base * number + digit + worth : number;
    }
    return number;
  }

  private int find(String name) {
    for (int slot = 0; slot < 4 * attributeCount; slot += 4) {
      if (attributes[slot + 1] - attributes[slot] == name.length()
          && matches(attributes[slot], name)) {
        return slot;
      }
    }
    return -1;
  }

  /** Each attribute of the current start tag by its full name. */
  public Map<String, String> attributes() {
    Map<String, String> all = new LinkedHashMap<>();
    for (int i = 0; i < 4 * attributeCount; i += 4) {
      all.put(
          decode(attributes[i], attributes[i + 1]), decode(attributes[i + 2], attributes[i + 3]));
    }
    return all;
  }

  /** The text of the current element, which has no children. Ends on its end tag. */
  public String text() throws IOException {
    int end = position;
    while (!selfClosed && end < limit && buffer[end] != '<') {
      end++;
    }
    boolean plain = selfClosed || (end + 1 < limit && buffer[end + 1] == '/');
    StringBuilder pieces = plain ? null : new StringBuilder();
    String text = plain ? decode(position, end) : "";
    position = plain ? end : position;
    if (advance(pieces)) {
      throw Unreadable.damaged();
    }
    return pieces == null ? text : pieces.toString();
  }

  /** Echoes the text that follows the current start tag as changed. True if it differs. */
  public boolean changeText(UnaryOperator<String> change) throws IOException {
    if (selfClosed || echo == null) {
      return false;
    }
    tagStart = position;
    findOpening(true);
    String text = decode(tagStart, position);
    String changed = change.apply(text);
    if (changed.equals(text)) {
      return false;
    }
    dropTag();
    echo.text(changed);
    return true;
  }

  /** From a start tag to its end tag. */
  public void skipElement() throws IOException {
    for (int outer = depth - 1; depth > outer; ) {
      nextTag();
    }
  }

  /** Echoes all that comes before the current tag, so that something can be written there. */
  public void pause() throws IOException {
    flush(tagStart);
  }

  /** Leaves the current tag out of the echo. */
  public void dropTag() throws IOException {
    pause();
    echoed = position;
  }

  /** Leaves one attribute of the current start tag out of the echo, with the space before it. */
  public void dropAttribute(String name) throws IOException {
    int slot = find(name);
    if (slot >= 0) {
      flush(attributes[slot] - 1);
      echoed = attributes[slot + 3] + 1;
    }
  }

  public void dropElement() throws IOException {
    pause();
    muted = true;
    skipElement();
    muted = false;
    echoed = position;
  }

  /** Reads past the root's end tag to the last byte, where the part's checksum is tested. */
  public void finish() throws IOException {
    do {
      tagStart = limit;
      position = limit;
    } while (refill());
    flush(limit);
  }

  private boolean advance(@Nullable StringBuilder text) throws IOException {
    if (selfClosed) {
      selfClosed = false;
      tagStart = position;
      depth--;
      return false;
    }
    while (true) {
      tagStart = position;
      findOpening(text != null);
      if (text != null) {
        text.append(decode(tagStart, position));
      }
      tagStart = position;
      byte kind = peek(1);
      if (kind != '!' && kind != '?') {
        while (!readTag(kind == '/')) {
          more();
        }
        return kind != '/';
      }
      skipMarkup(text);
      if (text != null && text.length() > LONGEST_TOKEN) {
        throw Unreadable.damaged();
      }
    }
  }

  private void findOpening(boolean keepText) throws IOException {
    while (true) {
      while (position < limit) {
        if (buffer[position] == '<') {
          return;
        }
        position++;
      }
      tagStart = keepText ? tagStart : position;
      more();
    }
  }

  /** A comment, a processing instruction or a CDATA section. */
  private void skipMarkup(@Nullable StringBuilder text) throws IOException {
    String closing = peek(1) == '?' ? "?>" : peek(2) == '-' ? "-->" : peek(2) == '[' ? "]]>" : "";
    if (closing.isEmpty()) {
      throw Xml.entities();
    }
    int length = closing.equals("?>") ? 2 : closing.equals("-->") ? 4 : "<![CDATA[".length();
    int content = length;
    while (peek(length + closing.length() - 1) != '>' || !matches(position + length, closing)) {
      length++;
    }
    if (text != null && closing.equals("]]>")) {
      text.append(new String(buffer, position + content, length - content, UTF_8));
    }
    position += length + closing.length();
  }

  /** False if the buffer ends inside the tag. */
  private boolean readTag(boolean closing) {
    byte[] bytes = buffer;
    int at = tagStart + (closing ? 2 : 1);
    int name = 0;
    nameStart = at;
    for (; at < limit && !endsName(bytes[at]); at++) {
      nameStart = bytes[at] == ':' ? at + 1 : nameStart;
      name = 31 * name + bytes[at];
    }
    nameEnd = at;
    attributeCount = 0;
    while (at < limit && bytes[at] != '>') {
      at = endsName(bytes[at]) ? at + 1 : readAttribute(at);
    }
    if (at >= limit) {
      return false;
    }
    position = at + 1;
    selfClosed = bytes[at - 1] == '/';
    if (closing ? selfClosed || depth == 0 || openNames[--depth] != name : depth == DEEPEST) {
      throw Unreadable.damaged();
    }
    if (!closing) {
      openNames[depth++] = name;
    }
    return true;
  }

  private int readAttribute(int start) {
    byte[] bytes = buffer;
    int at = start;
    while (at < limit && bytes[at] != '=' && !endsName(bytes[at])) {
      at++;
    }
    int end = at;
    for (; at < limit && bytes[at] != '"' && bytes[at] != '\''; at++) {
      if (bytes[at] != '=' && (bytes[at] & 0xff) > ' ') {
        throw Unreadable.damaged();
      }
    }
    int value = at + 1;
    for (at++; at < limit && bytes[at] != bytes[value - 1]; ) {
      at++;
    }
    int slot = 4 * attributeCount++;
    attributes = slot < attributes.length ? attributes : Arrays.copyOf(attributes, 2 * slot);
    attributes[slot] = start;
    attributes[slot + 1] = end;
    attributes[slot + 2] = value;
    attributes[slot + 3] = at;
    return at + 1;
  }

  private static boolean endsName(byte b) {
    return b == '>' || b == '/' || (b & 0xff) <= ' ';
  }

  private boolean matches(int start, String text) {
    for (int i = 0; i < text.length(); i++) {
      if (buffer[start + i] != text.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  private String decode(int from, int to) {
    String text = new String(buffer, from, to - from, UTF_8);
    return text.indexOf('&') < 0 ? text : Xml.resolveReferences(text);
  }

  private byte peek(int ahead) throws IOException {
    while (position + ahead >= limit) {
      more();
    }
    return buffer[position + ahead];
  }

  private void more() throws IOException {
    if (!refill()) {
      throw Unreadable.damaged();
    }
  }

  private boolean refill() throws IOException {
    flush(tagStart);
    int kept = limit - tagStart;
    if (kept > LONGEST_TOKEN) {
      throw Unreadable.damaged();
    }
    byte[] next = 2 * kept > buffer.length ? new byte[2 * buffer.length] : buffer;
    System.arraycopy(buffer, tagStart, next, 0, kept);
    buffer = next;
    position -= tagStart;
    echoed = Math.max(0, echoed - tagStart);
    tagStart = 0;
    limit = kept + in.readNBytes(buffer, kept, buffer.length - kept);
    return limit > kept;
  }

  private void flush(int upTo) throws IOException {
    if (echo != null && !muted && upTo > echoed) {
      echo.write(buffer, echoed, upTo - echoed);
    }
    echoed = Math.max(echoed, upTo);
  }
}
