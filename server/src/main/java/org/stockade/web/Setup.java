package org.stockade.web;

import java.util.List;
import java.util.Map;

/** What the home page can do to the computer that the server runs on. */
public interface Setup {
  /** The state of the installation, for the page to show. */
  Object status();

  /** Likewise for the Calc extension. */
  default Object calcStatus() {
    return Map.of("found", false, "checks", List.of());
  }

  /**
   * Carries out "install", "install-at-login", "uninstall", "install-calc", "uninstall-calc" or
   * "stop", and returns what was done.
   */
  List<String> perform(String action);
}
