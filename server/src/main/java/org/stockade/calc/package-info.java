/**
 * The extension for LibreOffice Calc: how it is made from the catalogue, and the code that runs
 * inside Calc.
 */
package org.stockade.calc;
