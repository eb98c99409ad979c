package org.stockade.cli;

import java.awt.AWTError;
import java.awt.HeadlessException;
import javax.swing.JOptionPane;

/** The jar's first class. An old Java would otherwise fail with no word of the cause. */
public final class Launcher {
  private Launcher() {}

  public static void main(String[] args) {
    try {
      Main.main(args);
    } catch (UnsupportedClassVersionError tooOld) {
      String message =
          "Stockade needs Java 17 or later, and this is Java "
              + System.getProperty("java.specification.version").replaceFirst("^1\\.", "")
              + ". Install a newer one, such as Temurin from adoptium.net, and start Stockade"
              + " again.";
      System.err.println(message);
      if (args.length == 0) {
        showToOneWhoDoubleClicked(message);
      }
      System.exit(Main.REFUSED);
    }
  }

  private static void showToOneWhoDoubleClicked(String message) {
    try {
      JOptionPane.showMessageDialog(null, message, "Stockade", JOptionPane.ERROR_MESSAGE);
    } catch (HeadlessException | AWTError | LinkageError noWindows) {
      // It has been printed.
    }
  }
}
