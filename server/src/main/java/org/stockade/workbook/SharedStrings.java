package org.stockade.workbook;

import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import org.codehaus.stax2.XMLStreamReader2;

/** A workbook's shared strings, packed end to end. */
final class SharedStrings {
  private static final int PER_PAGE = 4096;

  private final List<String> pages = new ArrayList<>();
  private int[] ends = new int[1024];
  private int count;

  void read(InputStream in) throws XMLStreamException {
    XMLStreamReader2 reader = Xml.stream(in);
    StringBuilder page = new StringBuilder();
    while (reader.hasNext()) {
      if (reader.next() == XMLStreamConstants.START_ELEMENT && reader.getLocalName().equals("si")) {
        ends = count < ends.length ? ends : Arrays.copyOf(ends, 2 * count);
        ends[count++] = page.append(Xml.richText(reader)).length();
        if (count % PER_PAGE == 0) {
          pages.add(page.toString());
          page = new StringBuilder();
        }
      }
    }
    pages.add(page.toString());
  }

  String get(int index) {
    if (index < 0 || index >= count) {
      throw Formats.damaged();
    }
    return pages
        .get(index / PER_PAGE)
        .substring(index % PER_PAGE == 0 ? 0 : ends[index - 1], ends[index]);
  }
}
