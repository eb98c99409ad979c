/** Connecting Stockade to Excel and Calc on the user's computer, checking that, and undoing it. */
package org.stockade.install;
