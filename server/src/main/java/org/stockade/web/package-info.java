/** The HTTP server: who may call it, its routes, and the pages that it serves. */
package org.stockade.web;
