/** The commands of the jar, with their flags and exit codes. */
package org.stockade.cli;
