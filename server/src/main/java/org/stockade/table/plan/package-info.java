/**
 * One item in, its advice out. One class for each model says what it needs, what it writes and how
 * it solves.
 */
package org.stockade.table.plan;
