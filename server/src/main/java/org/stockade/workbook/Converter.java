package org.stockade.workbook;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.stockade.calc.Extension;
import org.stockade.core.InputException;
import org.stockade.core.Words;
import org.stockade.workbook.formula.OwnCalls;
import org.stockade.workbook.xlsx.XlsxFormulaText;

/**
 * Copies a workbook with Stockade's formulas spelled as Excel or as Calc stores them. Neither
 * program understands the other's spelling. Nothing is calculated, and nothing else changes.
 */
public final class Converter {
  /** The program in which the copy is to work. */
  public enum Program {
    EXCEL("Excel", OwnCalls.PREFIX),
    CALC("Calc", OwnCalls.CALC_PREFIX);

    private final String title;
    private final String prefix;

    Program(String title, String prefix) {
      this.title = title;
      this.prefix = prefix;
    }

    public static Program named(String name) {
      for (Program program : values()) {
        if (program.title.equalsIgnoreCase(name.strip())) {
          return program;
        }
      }
      throw new InputException("Cannot convert for " + Words.quote(name) + "; say calc or excel");
    }

    /** What the copy's name gains. */
    public String suffix() {
      return "-" + Words.label(this);
    }
  }

  private Converter() {}

  /** Writes the copy, and returns what the planner should know about it. */
  public static List<String> convert(Filler.Source source, Program program, Path target)
      throws IOException {
    Set<String> warnings = new LinkedHashSet<>();
    XlsxFormulaText.Copied copied;
    try {
      if (!Formats.isZip(source)) {
        throw new InputException(
            "only xlsx and xlsm workbooks can be converted; save it as .xlsx in the program where"
                + " its formulas work");
      }
      copied =
          XlsxFormulaText.copy(
              source.file(),
              formula -> {
                warnOfWhatCannotTravel(formula, program, warnings);
                return OwnCalls.in(formula) ? OwnCalls.spelled(formula, program.prefix) : formula;
              },
              target);
    } catch (InputException e) {
      throw new InputException(
          "Cannot convert " + Words.quote(source.name()) + ": " + e.getMessage());
    }
    List<String> notes = new ArrayList<>();
    notes.add(
        copied.changed()
            ? "Stockade's formulas were converted for " + program.title + "."
            : "No formula needed converting for " + program.title + ", so the copy is the same.");
    notes.addAll(warnings);
    if (copied.changed() && copied.signed()) {
      notes.add("The workbook's digital signature does not cover the copy; sign it again.");
    }
    return notes;
  }

  private static void warnOfWhatCannotTravel(String formula, Program program, Set<String> to) {
    if (program == Program.CALC && formula.contains("_xlfn.ANCHORARRAY(")) {
      to.add(
          "Some formulas refer to a spill, as in A1#, which Calc may not understand. Give them the"
              + " range instead.");
    }
    if (program == Program.EXCEL && formula.contains(OwnCalls.CALC_PREFIX + Extension.WHY)) {
      to.add(
          "Cells with "
              + Extension.WHY
              + " will show #NAME? in Excel, where an error shows its own reason. Delete them.");
    }
  }
}
