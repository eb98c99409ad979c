package org.stockade.workbook.xls;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.apache.poi.hssf.usermodel.HSSFCellStyle;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stockade.workbook.Books;

class XlsStylesTest {
  @TempDir Path folder;

  private final HSSFWorkbook workbook = new HSSFWorkbook();

  @Test
  void aWorkbookWithNoRoomForAStyleIsFilledWithoutThem() throws IOException {
    Books book = new Books(workbook).sheet("Items", Books.HEADER, Books.ITEM);
    while (workbook.getNumCellStyles() < 4029) {
      workbook.createCellStyle();
    }
    assertThat(book.fill(folder).hasTheExample(0).summary().warnings())
        .singleElement()
        .asString()
        .contains("cell styles");
  }

  @Test
  void aGeneralCellDoesNotTakeTheUnitOfItsColumnsFormat() throws IOException {
    Books book =
        new Books(workbook)
            .sheet(
                "Items",
                Books.HEADER,
                Books.ITEM,
                Books.ITEM.replace("18.25", "=73/4"),
                Books.ITEM.replace("18.25", "=18.25/7"))
            .format("G4", "0 \"weeks\"");
    HSSFCellStyle weeks = workbook.createCellStyle();
    weeks.setDataFormat(workbook.createDataFormat().getFormat("0 \"weeks\""));
    workbook.getSheetAt(0).setDefaultColumnStyle(6, weeks);
    book.fill(folder).hasTheExample(0).hasTheExample(1).hasTheExample(2);
  }
}
