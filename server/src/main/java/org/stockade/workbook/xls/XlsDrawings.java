package org.stockade.workbook.xls;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.List;
import org.apache.poi.hssf.record.CommonObjectDataSubRecord;
import org.apache.poi.hssf.record.ContinueRecord;
import org.apache.poi.hssf.record.DrawingRecord;
import org.apache.poi.hssf.record.ObjRecord;
import org.apache.poi.hssf.record.RecordBase;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.util.LittleEndian;
import org.stockade.table.Area;
import org.stockade.workbook.format.Floating;

/**
 * Where a sheet's charts, pictures and shapes stand. POI's own view of them leaves charts out, and
 * once asked for it rewrites their records on saving.
 */
final class XlsDrawings {
  /** The header of an OfficeArtClientAnchorSheet ([MS-XLS] 2.5.193): its type, and its 18 bytes. */
  private static final String ANCHOR = "\0\0\020\360\022\0\0\0";

  private static final int ANCHOR_BYTES = ANCHOR.length() + 18;

  private XlsDrawings() {}

  /** Each object's record follows the drawing records that hold its anchor. */
  static List<Area> areas(HSSFSheet sheet) {
    List<Area> areas = new ArrayList<>();
    byte[] shape = {};
    for (RecordBase record : sheet.getSheet().getRecords()) {
      if (record instanceof DrawingRecord drawing) {
        shape = drawing.getRecordData();
      } else if (record instanceof ContinueRecord more) {
        shape = more.getData();
      } else if (record instanceof ObjRecord object && isAlwaysShown(object)) {
        int at = new String(shape, ISO_8859_1).lastIndexOf(ANCHOR);
        if (at >= 0 && at + ANCHOR_BYTES <= shape.length) {
          areas.add(area(shape, at + ANCHOR.length()));
        }
      }
    }
    return areas;
  }

  /** Comments, and the arrows of filters and lists, appear only when they are wanted. */
  private static boolean isAlwaysShown(ObjRecord object) {
    return !object.getSubRecords().isEmpty()
        && object.getSubRecords().get(0) instanceof CommonObjectDataSubRecord common
        && common.getObjectType() != CommonObjectDataSubRecord.OBJECT_TYPE_COMMENT
        && common.getObjectType() != CommonObjectDataSubRecord.OBJECT_TYPE_COMBO_BOX;
  }

  /** Flags, then the column, its offset, the row and its offset for each of two corners. */
  private static Area area(byte[] bytes, int start) {
    int[] field = new int[9];
    for (int i = 0; i < field.length; i++) {
      field[i] = LittleEndian.getUShort(bytes, start + 2 * i);
    }
    return new Area(
        field[3],
        field[1],
        Floating.lastCovered(field[3], field[7], field[8]),
        Floating.lastCovered(field[1], field[5], field[6]));
  }
}
