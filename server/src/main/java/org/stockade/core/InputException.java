package org.stockade.core;

import static java.util.Objects.requireNonNull;

/** A refusal that the user can act on. The message names the cause and the cure. */
public final class InputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  public InputException(String message) {
    super(message);
  }

  @Override
  public String getMessage() {
    return requireNonNull(super.getMessage());
  }
}
