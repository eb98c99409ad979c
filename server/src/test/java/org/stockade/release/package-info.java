/** Guards what has been released: its classes, flags and routes, and the files that it wrote. */
package org.stockade.release;
