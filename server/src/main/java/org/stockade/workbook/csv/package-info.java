/** CSV and TSV files, written back in their own dialect. */
package org.stockade.workbook.csv;
