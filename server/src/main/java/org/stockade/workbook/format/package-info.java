/** What the file formats share: an open book, addresses, number formats and refusals. */
package org.stockade.workbook.format;
