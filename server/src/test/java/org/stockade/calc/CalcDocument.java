package org.stockade.calc;

import static com.sun.star.uno.UnoRuntime.queryInterface;

import com.sun.star.beans.PropertyValue;
import com.sun.star.beans.XPropertySet;
import com.sun.star.container.XIndexAccess;
import com.sun.star.frame.XStorable;
import com.sun.star.lang.XComponent;
import com.sun.star.sheet.FormulaResult;
import com.sun.star.sheet.XArrayFormulaRange;
import com.sun.star.sheet.XCalculatable;
import com.sun.star.sheet.XCellRangeData;
import com.sun.star.sheet.XCellRangesQuery;
import com.sun.star.sheet.XSpreadsheetDocument;
import com.sun.star.table.XCellRange;
import com.sun.star.text.XTextRange;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A spreadsheet that is open in Calc. Addresses are on its first sheet. */
record CalcDocument(XComponent document) implements AutoCloseable {
  /** As a user types it in English. */
  CalcDocument type(String address, String text) throws Exception {
    queryInterface(XPropertySet.class, range(address).getCellByPosition(0, 0))
        .setPropertyValue("FormulaLocal", text);
    return this;
  }

  /** As with Ctrl+Shift+Enter. The API takes the stored form, which Calc makes from the typed. */
  CalcDocument typeArray(String area, String text) throws Exception {
    type(area, text);
    queryInterface(XArrayFormulaRange.class, range(area)).setArrayFormula(stored(area));
    return this;
  }

  String stored(String address) throws Exception {
    return range(address).getCellByPosition(0, 0).getFormula();
  }

  String shown(String address) throws Exception {
    return queryInterface(XTextRange.class, range(address).getCellByPosition(0, 0)).getString();
  }

  /** Doubles and strings. */
  Object[][] values(String area) throws Exception {
    return queryInterface(XCellRangeData.class, range(area)).getDataArray();
  }

  void recalculate() {
    queryInterface(XCalculatable.class, document).calculateAll();
  }

  /** The cells in error, on every sheet. */
  List<String> errors() throws Exception {
    List<String> errors = new ArrayList<>();
    for (int sheet = 0; sheet < sheets().getCount(); sheet++) {
      errors.add(
          queryInterface(XCellRangesQuery.class, sheets().getByIndex(sheet))
              .queryFormulaCells(FormulaResult.ERROR)
              .getRangeAddressesAsString());
    }
    errors.removeIf(String::isEmpty);
    return errors;
  }

  Path saveAs(Path file) throws Exception {
    PropertyValue filter = new PropertyValue();
    filter.Name = "FilterName";
    filter.Value = file.toString().endsWith(".ods") ? "calc8" : "Calc MS Excel 2007 XML";
    queryInterface(XStorable.class, document)
        .storeToURL(file.toUri().toString(), new PropertyValue[] {filter});
    return file;
  }

  @Override
  public void close() {
    document.dispose();
  }

  private XCellRange range(String address) throws Exception {
    return queryInterface(XCellRange.class, sheets().getByIndex(0)).getCellRangeByName(address);
  }

  private XIndexAccess sheets() {
    return queryInterface(
        XIndexAccess.class, queryInterface(XSpreadsheetDocument.class, document).getSheets());
  }
}
