package org.stockade.calc;

import java.util.List;
import java.util.stream.Stream;
import org.stockade.function.Catalogue;
import org.stockade.function.Parameter;
import org.stockade.function.SheetFunction;

/** A function as Calc is told about it. Each is a method of one UNO interface. */
record CalcFunction(String name, String help, List<Argument> arguments) {
  static final String INTERFACE = "org.stockade.uno.XFunctions";

  /** What Calc hands over for an argument. */
  enum Kind {
    /** A number, text, rows of them, or nothing. */
    VALUE("any", "java.lang.Object"),
    /** The cells themselves, even if they are in error. */
    REFERENCE("com.sun.star.table.XCellRange", "com.sun.star.table.XCellRange");

    final String unoType;
    final String javaType;

    Kind(String unoType, String javaType) {
      this.unoType = unoType;
      this.javaType = javaType;
    }
  }

  record Argument(String name, String help, Kind kind) {}

  static List<CalcFunction> all(Catalogue catalogue) {
    CalcFunction why =
        new CalcFunction(
            Extension.WHY,
            "Says why one of Stockade's functions shows Err: and a number, and what to change.",
            List.of(new Argument("cell", "The cell that shows the error.", Kind.REFERENCE)));
    return Stream.concat(catalogue.functions().stream().map(CalcFunction::of), Stream.of(why))
        .toList();
  }

  private static CalcFunction of(SheetFunction function) {
    return new CalcFunction(
        function.name(),
        function.help()
            + (function.traits().contains(SheetFunction.Trait.SPILLS)
                ? " Enter it with Ctrl+Shift+Enter."
                : "")
            + " On an error, "
            + Extension.WHY
            + "(cell) says why.",
        function.parameters().stream().map(CalcFunction::argument).toList());
  }

  /** Calc calls every argument of this kind optional, so the help says which are not. */
  private static Argument argument(Parameter parameter) {
    return new Argument(
        parameter.name(),
        (parameter.optional() ? "" : "Required. ") + parameter.help(),
        Kind.VALUE);
  }
}
