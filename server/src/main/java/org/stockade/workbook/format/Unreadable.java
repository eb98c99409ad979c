package org.stockade.workbook.format;

import org.stockade.core.Deadline;
import org.stockade.core.InputException;

/** Why a file cannot be read, and what to do about it. */
public final class Unreadable {
  private static final String SAVE_AS = "open it in Excel and save as .xlsx";

  private Unreadable() {}

  public static InputException passwordProtected() {
    return new InputException(
        "it is protected by a password; open it in Excel, remove the password under File > Info >"
            + " Protect Workbook, and save as .xlsx");
  }

  public static InputException unsupported(String what) {
    return new InputException("it is " + what + ", which Stockade does not read; " + SAVE_AS);
  }

  public static InputException openDocument() {
    return new InputException(
        "it is an OpenDocument (.ods) file, which Stockade does not read; open it in Calc and save"
            + " as .xlsx");
  }

  public static InputException locked() {
    return new InputException("it is locked or not yours to read; close it in Excel, or copy it");
  }

  public static InputException damaged() {
    return new InputException("it is damaged, or is not a workbook; " + SAVE_AS);
  }

  /** A refusal as it is; any other failure of a parser as a damaged file. */
  public static RuntimeException asRefusal(Exception failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof InputException || cause instanceof Deadline.Stopped) {
        return (RuntimeException) cause;
      }
    }
    InputException refusal = damaged();
    refusal.initCause(failure);
    return refusal;
  }
}
