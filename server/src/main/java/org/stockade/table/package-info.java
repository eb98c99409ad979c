/**
 * Headed rows in, policy columns out, with no file format. This package holds the values that the
 * steps share, and the entry points, which alone reach into the packages below it.
 */
package org.stockade.table;
