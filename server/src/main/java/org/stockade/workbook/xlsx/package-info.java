/** xlsx and xlsm workbooks, streamed, with every untouched part copied byte for byte. */
package org.stockade.workbook.xlsx;
