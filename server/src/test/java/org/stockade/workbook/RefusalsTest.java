package org.stockade.workbook;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.hssf.record.crypto.Biff8EncryptionKey;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.crypt.EncryptionInfo;
import org.apache.poi.poifs.crypt.EncryptionMode;
import org.apache.poi.poifs.crypt.Encryptor;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stockade.core.InputException;
import org.stockade.table.FillOptions;

/** What cannot be filled is refused with the way out, and nothing is written. */
class RefusalsTest {
  @TempDir Path folder;

  private Path items() throws IOException {
    return Books.xlsx().sheet("Items", Books.HEADER, Books.ITEM).save(folder);
  }

  private void refused(Path file, String words) {
    Set<String> before = Set.of(folder.toFile().list());
    assertThatThrownBy(() -> Filled.of(file))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(words);
    assertThat(folder.toFile().list()).containsExactlyInAnyOrderElementsOf(before);
  }

  @Test
  void otherFormats() throws IOException {
    refused(
        Zips.write(Map.of("mimetype", "x", "content.xml", "<a/>"), folder.resolve("a.ods")),
        "save as .xlsx");
    refused(
        Zips.edit(items(), "_rels/.rels", xml -> xml.replace("workbook.xml", "workbook.bin")),
        ".xlsb");
    refused(Files.writeString(folder.resolve("export.xls"), "<html><table>"), "web page");
    refused(Files.writeString(folder.resolve("empty.csv"), ""), "it is empty");
    refused(folder.resolve("absent.csv"), "no such file");
  }

  @Test
  void passwords() throws Exception {
    Path locked = folder.resolve("locked.xlsx");
    try (POIFSFileSystem container = new POIFSFileSystem();
        OutputStream out = Files.newOutputStream(locked)) {
      Encryptor encryptor = new EncryptionInfo(EncryptionMode.agile).getEncryptor();
      encryptor.confirmPassword("secret");
      try (OutputStream content = encryptor.getDataStream(container)) {
        Files.copy(items(), content);
      }
      container.writeFilesystem(out);
    }
    refused(locked, "remove the password");
    Biff8EncryptionKey.setCurrentUserPassword("secret");
    Path old = new Books(new HSSFWorkbook()).sheet("Items", Books.HEADER).save(folder);
    Biff8EncryptionKey.setCurrentUserPassword(null);
    refused(old, "remove the password");
  }

  @Test
  void damage() throws IOException {
    byte[] whole = Files.readAllBytes(items());
    refused(
        Files.write(folder.resolve("cut.xlsx"), Arrays.copyOf(whole, whole.length / 2)), "damaged");
    refused(
        Zips.edit(
            items(),
            "xl/worksheets/sheet1.xml",
            xml -> xml.replace("<row r=\"2\"", "<row r=\"1\"")),
        "damaged");
  }

  @Test
  void aChangedByteInAStoredSheetIsNotReadAsANumber() throws IOException {
    Path file = folder.resolve("stored.xlsx");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(file))) {
      out.setLevel(0);
      for (Map.Entry<String, String> part : Zips.read(items()).entrySet()) {
        out.putNextEntry(new ZipEntry(part.getKey()));
        out.write(part.getValue().getBytes(ISO_8859_1));
      }
    }
    refused(
        Files.writeString(
            file, Files.readString(file, ISO_8859_1).replace("3000.0", "9000.0"), ISO_8859_1),
        "damaged");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "xl/worksheets/sheet1.xml",
        "xl/sharedStrings.xml",
        "xl/workbook.xml",
        "xl/styles.xml"
      })
  void entities(String part) throws IOException {
    refused(
        Zips.edit(
            items(),
            part,
            xml -> xml.replaceFirst("\\?>", "?><!DOCTYPE a [<!ENTITY e \"eeee\">]>")),
        "XML entities");
  }

  @Test
  void aZipBomb() throws IOException {
    refused(
        Zips.edit(
            items(),
            "xl/worksheets/sheet1.xml",
            xml -> xml.replace("</sheetData>", " ".repeat(40 << 20) + "</sheetData>")),
        "zip bomb");
  }

  @Test
  void anOutputThatIsOpenOrIsTheInput() throws IOException {
    Path input = items();
    Filler.Job job =
        new Filler.Job(Filler.Source.of(input), List.of(), FillOptions.NONE, false, false);
    assertThatThrownBy(() -> new Destination(job, Optional.of(folder.resolve("./book.xlsx"))))
        .hasMessageContaining("inputs are never changed");
    assertThatThrownBy(() -> new Destination(job, Optional.of(folder.resolve("out.csv"))))
        .hasMessageContaining("end its name with .xlsx");
    Path earlier = Files.writeString(folder.resolve("book-filled.xlsx"), "earlier");
    Files.createFile(folder.resolve("~$book-filled.xlsx"));
    refused(input, "open in Excel");
    assertThat(earlier).hasContent("earlier");
  }
}
