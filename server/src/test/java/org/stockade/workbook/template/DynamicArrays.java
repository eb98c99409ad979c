package org.stockade.workbook.template;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.poi.openxml4j.exceptions.InvalidFormatException;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.apache.poi.openxml4j.opc.PackagingURIHelper;
import org.apache.poi.openxml4j.opc.TargetMode;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** The part that makes Excel take a template's formulas as spilling ones. */
final class DynamicArrays {
  private DynamicArrays() {}

  /** What a cell's cm="1" points to. */
  static void declareIn(XSSFWorkbook workbook) throws IOException, InvalidFormatException {
    String flags =
        Stream.of(
                "copy",
                "pasteAll",
                "pasteValues",
                "merge",
                "splitFirst",
                "rowColShift",
                "clearFormats",
                "clearComments",
                "assign",
                "coerce",
                "cellMeta")
            .map(flag -> " " + flag + "=\"1\"")
            .collect(Collectors.joining());
    String xml =
        """
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <metadata xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main" \
        xmlns:xda="http://schemas.microsoft.com/office/spreadsheetml/2017/dynamicarray">\
        <metadataTypes count="1"><metadataType name="XLDAPR" minSupportedVersion="120000"%s/></metadataTypes>\
        <futureMetadata name="XLDAPR" count="1"><bk><extLst><ext uri="{bdbb8cdc-fa1e-496e-a857-3c3f30c029c3}">\
        <xda:dynamicArrayProperties fDynamic="1" fCollapsed="0"/></ext></extLst></bk></futureMetadata>\
        <cellMetadata count="1"><bk><rc t="1" v="0"/></bk></cellMetadata></metadata>\
        """
            .formatted(flags);
    PackagePart part =
        workbook
            .getPackage()
            .createPart(
                PackagingURIHelper.createPartName("/xl/metadata.xml"),
                "application/vnd.openxmlformats-officedocument.spreadsheetml.sheetMetadata+xml");
    try (OutputStream out = part.getOutputStream()) {
      out.write(xml.getBytes(UTF_8));
    }
    workbook
        .getPackagePart()
        .addRelationship(
            part.getPartName(),
            TargetMode.INTERNAL,
            "http://schemas.openxmlformats.org/officeDocument/2006/relationships/sheetMetadata");
  }
}
