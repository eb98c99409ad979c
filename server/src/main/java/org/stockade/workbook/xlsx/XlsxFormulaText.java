package org.stockade.workbook.xlsx;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.stockade.workbook.format.Unreadable;
import org.stockade.workbook.xml.Xml;
import org.stockade.workbook.xml.XmlOutput;
import org.stockade.workbook.xml.XmlScanner;

/** Copies a package, changing the text of its formulas and nothing else. */
public final class XlsxFormulaText {
  /** Of cells, conditional formats, validations, names and table columns. */
  private static final List<String> FORMULA_ELEMENTS =
      List.of(
          "f",
          "formula",
          "formula1",
          "formula2",
          "definedName",
          "calculatedColumnFormula",
          "totalsRowFormula");

  /** Whether any formula changed, and whether the workbook had a signature. */
  public record Copied(boolean changed, boolean signed) {}

  private XlsxFormulaText() {}

  /** {@code change} sees every formula, some of them twice. */
  public static Copied copy(Path file, UnaryOperator<String> change, Path target)
      throws IOException {
    try (XlsxPackage parts = open(file)) {
      Set<String> changing = partsThatChange(parts, change);
      try (ZipArchiveOutputStream zip = XlsxWriter.newZip(target)) {
        for (ZipArchiveEntry entry : parts.entries()) {
          if (changing.contains(XlsxPackage.key(entry.getName()))) {
            zip.putArchiveEntry(XlsxWriter.newEntry(entry.getName()));
            rewrite(parts, entry.getName(), change, zip);
            zip.closeArchiveEntry();
          } else {
            parts.copy(entry, zip);
          }
        }
      }
      return new Copied(!changing.isEmpty(), parts.isSigned());
    }
  }

  private static XlsxPackage open(Path file) {
    try {
      return new XlsxPackage(file);
    } catch (IOException | RuntimeException e) {
      throw Unreadable.asRefusal(e);
    }
  }

  private static Set<String> partsThatChange(XlsxPackage parts, UnaryOperator<String> change) {
    try {
      Set<String> changing = new HashSet<>();
      for (String part : partsWithFormulas(parts)) {
        if (rewrite(parts, part, change, OutputStream.nullOutputStream())) {
          changing.add(XlsxPackage.key(part));
        }
      }
      return changing;
    } catch (IOException | RuntimeException e) {
      throw Unreadable.asRefusal(e);
    }
  }

  private static Set<String> partsWithFormulas(XlsxPackage parts) throws IOException {
    XlsxIndex index = XlsxIndex.of(parts);
    Set<String> found = new HashSet<>(Set.of(index.workbookPart()));
    for (XlsxIndex.Tab tab : index.tabs()) {
      if (tab.hasCells()) {
        found.add(tab.part());
        parts.links(tab.part()).stream()
            .filter(link -> link.kind().equals("table") && parts.has(link.part()))
            .forEach(link -> found.add(link.part()));
      }
    }
    return found;
  }

  /** True if a formula changed. */
  private static boolean rewrite(
      XlsxPackage parts, String part, UnaryOperator<String> change, OutputStream target)
      throws IOException {
    boolean changed = false;
    try (InputStream source = parts.open(part, share -> {});
        XmlOutput out = new XmlOutput(target)) {
      XmlScanner in = new XmlScanner(source);
      out.raw(Xml.DECLARATION);
      in.echoTo(out);
      for (int depth = 1; depth > 0; ) {
        boolean opens = in.nextTag();
        depth += opens ? 1 : -1;
        if (opens && holdsFormula(in)) {
          changed |= in.changeText(change);
        }
      }
      in.finish();
    }
    return changed;
  }

  private static boolean holdsFormula(XmlScanner in) {
    for (String name : FORMULA_ELEMENTS) {
      if (in.is(name)) {
        return true;
      }
    }
    return false;
  }
}
