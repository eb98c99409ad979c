/**
 * "Would it have worked?": cuts a demand history, plans on what came before, and lives through what
 * followed. {@link org.stockade.replay.HistoryReplay} is the way in; docs/backtest.md gives the
 * method.
 */
package org.stockade.replay;
