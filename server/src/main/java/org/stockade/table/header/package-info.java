/**
 * What a header means: the inputs, their spellings and units, our own columns, and the words in
 * which an input is asked for.
 */
package org.stockade.table.header;
