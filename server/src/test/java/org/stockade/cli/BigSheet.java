package org.stockade.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.stockade.Fixtures;
import org.stockade.table.Area;

/** A workbook of many distinct items, with shared strings as Excel saves them. */
public final class BigSheet {
  private static final String MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";

  private BigSheet() {}

  public static Path write(Path file, int items) throws IOException {
    return write(file, items, Fixtures.HEADER);
  }

  /** The same items with a spread of demand, and a lead time that has one too. */
  public static Path writeUncertain(Path file, int items) throws IOException {
    return write(file, items, Fixtures.HEADER + ",demand_sd,lead_time_days,lead_time_sd");
  }

  private static Path write(Path file, int items, String header) throws IOException {
    ByteArrayOutputStream skeleton = new ByteArrayOutputStream();
    try (XSSFWorkbook workbook = new XSSFWorkbook()) {
      workbook.createSheet("Items");
      workbook.write(skeleton);
    }
    try (var in = new ZipArchiveInputStream(new ByteArrayInputStream(skeleton.toByteArray()));
        ZipOutputStream zip =
            new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
      Writer out = new BufferedWriter(new OutputStreamWriter(zip, UTF_8));
      zip.setLevel(3);
      for (ZipEntry entry; (entry = in.getNextEntry()) != null; ) {
        zip.putNextEntry(new ZipEntry(entry.getName()));
        switch (entry.getName()) {
          case "xl/worksheets/sheet1.xml" -> rows(out, items, header.split(",", -1).length);
          case "xl/sharedStrings.xml" -> strings(out, items, header);
          default -> in.transferTo(zip);
        }
        out.flush();
      }
    }
    return file;
  }

  private static void strings(Writer out, int items, String header) throws IOException {
    out.write(
        "<sst xmlns=\""
            + MAIN
            + "\"><si><t>"
            + header.replace(",", "</t></si><si><t>")
            + "</t></si>");
    for (int item = 0; item < items; item++) {
      out.write("<si><t>SKU-" + (1_000_000 + item) + "</t></si>");
    }
    out.write("</sst>");
  }

  private static void rows(Writer out, int items, int columns) throws IOException {
    RandomGenerator spreads = new SplittableRandom(2);
    RandomGenerator random = new SplittableRandom(1);
    out.write("<worksheet xmlns=\"" + MAIN + "\"><sheetData>");
    for (int row = 0; row <= items; row++) {
      out.write("<row r=\"" + (row + 1) + "\">");
      int[] hundredths = {
        0,
        random.nextInt(100, 50_000) * 100,
        random.nextInt(20, 900) * 100,
        random.nextInt(20, 2000),
        random.nextInt(2000, 20_000),
        random.nextInt(30, 900) * 100,
        random.nextInt(2, 90) * 100,
        0,
        spreads.nextInt(3, 90) * 100,
        0
      };
      hundredths[7] = (int) (hundredths[1] * spreads.nextDouble(0.03, 0.3));
      hundredths[9] = (int) (hundredths[8] * spreads.nextDouble(0.1, 0.4));
      for (int column = 0; column < columns; column++) {
        boolean text = row == 0 || column == 0;
        String value =
            text
                ? Integer.toString(row == 0 ? column : columns - 1 + row)
                : BigDecimal.valueOf(hundredths[column], 2).stripTrailingZeros().toPlainString();
        out.write(
            "<c r=\""
                + Area.address(row, column)
                + (text ? "\" t=\"s" : "")
                + "\"><v>"
                + value
                + "</v></c>");
      }
      out.write("</row>");
    }
    out.write("</sheetData></worksheet>");
  }
}
