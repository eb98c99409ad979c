package org.stockade.bench;

import com.ctc.wstx.stax.WstxInputFactory;
import com.ctc.wstx.stax.WstxOutputFactory;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.codehaus.stax2.XMLStreamReader2;
import org.codehaus.stax2.XMLStreamWriter2;
import org.stockade.table.Area;

/**
 * Two other ways to add six columns of numbers to a sheet. Neither reads an input or solves
 * anything.
 */
public final class Baselines {
  private static final int FIRST_COLUMN = 7;
  private static final int COLUMNS = 6;
  private static final RandomGenerator RANDOM = new SplittableRandom(1);

  private Baselines() {}

  /** Takes "load" or "stream", the input and the output. */
  public static void main(String[] args) throws Exception {
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(Path.of(args[2])))) {
      if (args[0].equals("load")) {
        load(Path.of(args[1]), out);
      } else {
        stream(Path.of(args[1]), out);
      }
    }
  }

  private static void load(Path input, OutputStream out) throws IOException {
    try (InputStream in = Files.newInputStream(input);
        XSSFWorkbook workbook = new XSSFWorkbook(in)) {
      for (Row row : workbook.getSheetAt(0)) {
        IntStream.range(0, COLUMNS)
            .forEach(i -> row.createCell(FIRST_COLUMN + i).setCellValue(RANDOM.nextDouble(1000)));
      }
      workbook.write(out);
    }
  }

  /** With a fast StAX library, and the same level of compression as fill. */
  private static void stream(Path input, OutputStream out) throws IOException, XMLStreamException {
    try (ZipFile source = new ZipFile(input.toFile());
        ZipOutputStream zip = new ZipOutputStream(out)) {
      zip.setLevel(1);
      for (ZipEntry entry : Collections.list(source.entries())) {
        zip.putNextEntry(new ZipEntry(entry.getName()));
        if (entry.getName().endsWith("sheet1.xml")) {
          addColumns(source.getInputStream(entry), new BufferedOutputStream(zip, 1 << 16));
        } else {
          source.getInputStream(entry).transferTo(zip);
        }
      }
    }
  }

  private static void addColumns(InputStream sheet, OutputStream out) throws XMLStreamException {
    XMLStreamReader2 reader =
        (XMLStreamReader2) new WstxInputFactory().createXMLStreamReader(sheet);
    XMLStreamWriter2 writer =
        (XMLStreamWriter2) new WstxOutputFactory().createXMLStreamWriter(out, "UTF-8");
    for (int row = 0; reader.hasNext(); writer.copyEventFromReader(reader, false)) {
      if (reader.next() == XMLStreamConstants.END_ELEMENT && reader.getLocalName().equals("row")) {
        for (int i = 0; i < COLUMNS; i++) {
          writer.writeStartElement("c");
          writer.writeAttribute("r", Area.address(row, FIRST_COLUMN + i));
          writer.writeStartElement("v");
          writer.writeCharacters(Double.toString(RANDOM.nextDouble(1000)));
          writer.writeEndElement();
          writer.writeEndElement();
        }
        row++;
      }
    }
    writer.flush();
  }
}
