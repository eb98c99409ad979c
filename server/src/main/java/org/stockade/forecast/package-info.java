/**
 * Forecasts demand, and its own error, from the histories of a file's items. {@link
 * org.stockade.forecast.Forecasts} is the way in; docs/models/forecast.md gives the method.
 */
package org.stockade.forecast;
