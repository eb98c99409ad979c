package org.stockade.workbook.xlsx;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.stockade.workbook.format.Unreadable;
import org.stockade.workbook.xml.Xml;
import org.stockade.workbook.xml.XmlScanner;

/** A workbook's shared strings, packed end to end. */
final class SharedStrings {
  private static final int PER_PAGE = 4096;

  private final List<String> pages = new ArrayList<>();
  private int[] ends = new int[1024];
  private int count;

  void read(InputStream source) throws IOException {
    XmlScanner in = new XmlScanner(source);
    StringBuilder page = new StringBuilder();
    while (in.nextTag()) {
      if (!in.is("si")) {
        in.skipElement();
        continue;
      }
      ends = count < ends.length ? ends : Arrays.copyOf(ends, 2 * count);
      ends[count++] = page.append(richText(in)).length();
      if (count % PER_PAGE == 0) {
        pages.add(page.toString());
        page = new StringBuilder();
      }
    }
    pages.add(page.toString());
    in.finish();
  }

  String get(int index) {
    if (index < 0 || index >= count) {
      throw Unreadable.damaged();
    }
    return pages
        .get(index / PER_PAGE)
        .substring(index % PER_PAGE == 0 ? 0 : ends[index - 1], ends[index]);
  }

  /** The text of a shared or inline string, without its phonetic guide. Ends on its end tag. */
  static String richText(XmlScanner in) throws IOException {
    StringBuilder text = new StringBuilder();
    for (int depth = 1; depth > 0; ) {
      if (!in.nextTag()) {
        depth--;
      } else if (in.is("t")) {
        text.append(in.text());
      } else if (in.is("r")) {
        depth++;
      } else {
        in.skipElement();
      }
    }
    return Xml.unescape(text.toString());
  }
}
