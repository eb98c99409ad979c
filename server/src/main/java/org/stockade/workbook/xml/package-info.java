/** Reads and writes the XML of a workbook's parts: small ones whole, and sheets as a stream. */
package org.stockade.workbook.xml;
