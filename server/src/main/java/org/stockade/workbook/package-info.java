/**
 * Fills a file: opens it by its format, has its tables solved, and puts the result in place.
 *
 * <p>Each package below uses only those before it: {@code format}, {@code xml}, {@code formula},
 * then {@code csv}, {@code xls} and {@code xlsx}, which know nothing of each other or of this one.
 */
package org.stockade.workbook;
