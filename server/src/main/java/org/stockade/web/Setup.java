package org.stockade.web;

import java.util.List;

/** What the home page can do to the computer that the server runs on. */
public interface Setup {
  /** The state of the installation, for the page to show. */
  Object status();

  /**
   * Carries out "install", "install-at-login", "uninstall" or "stop", and returns what was done.
   */
  List<String> perform(String action);
}
