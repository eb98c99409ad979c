/** Excel 97-2003 workbooks, loaded and saved whole by POI. */
package org.stockade.workbook.xls;
