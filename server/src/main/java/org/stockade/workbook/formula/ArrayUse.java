package org.stockade.workbook.formula;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.poi.ss.formula.EvaluationName;
import org.apache.poi.ss.formula.EvaluationWorkbook;
import org.apache.poi.ss.formula.function.FunctionMetadata;
import org.apache.poi.ss.formula.function.FunctionMetadataRegistry;
import org.apache.poi.ss.formula.ptg.AbstractFunctionPtg;
import org.apache.poi.ss.formula.ptg.AreaI;
import org.apache.poi.ss.formula.ptg.ArrayPtg;
import org.apache.poi.ss.formula.ptg.AttrPtg;
import org.apache.poi.ss.formula.ptg.ConcatPtg;
import org.apache.poi.ss.formula.ptg.ControlPtg;
import org.apache.poi.ss.formula.ptg.IntPtg;
import org.apache.poi.ss.formula.ptg.MemAreaPtg;
import org.apache.poi.ss.formula.ptg.MemErrPtg;
import org.apache.poi.ss.formula.ptg.MemFuncPtg;
import org.apache.poi.ss.formula.ptg.MissingArgPtg;
import org.apache.poi.ss.formula.ptg.NamePtg;
import org.apache.poi.ss.formula.ptg.NameXPtg;
import org.apache.poi.ss.formula.ptg.NameXPxg;
import org.apache.poi.ss.formula.ptg.OperationPtg;
import org.apache.poi.ss.formula.ptg.PercentPtg;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.apache.poi.ss.formula.ptg.ValueOperatorPtg;
import org.jspecify.annotations.Nullable;
import org.stockade.function.SheetFunction;

/**
 * Follows the arrays through a parsed formula. Given an array for one value, Excel applies any
 * function to each element. POI does so only for arithmetic, comparisons, IF, the IS tests and the
 * criteria of SUMIF and COUNTIF, and otherwise silently takes one element.
 */
final class ArrayUse {
  private static final Pattern BY_ELEMENT =
      Pattern.compile("IF|IS(NUMBER|TEXT|BLANK|ERROR|ERR|NA)|(SUM|COUNT)IFS?");
  private static final Pattern FORCES_ARRAYS = Pattern.compile("INDEX|X?LOOKUP|XMATCH");

  /** A stray comma is a 0 in these to Excel, and nothing to POI. */
  private static final Pattern COUNTS_OMITTED = Pattern.compile("AVERAGE|MIN|MAX|COUNT|MEDIAN");

  private static final Pattern NEWER_AGGREGATE =
      Pattern.compile("CONCAT|TEXTJOIN|GCD|LCM|(STDEV|VAR|PERCENTRANK|FORECAST)\\..*");

  private enum Shape {
    SINGLE,
    /** These two are literal numbers, which decide what INDEX and OFFSET give. */
    ZERO,
    ONE,
    OMITTED,
    COLUMN,
    ROW,
    RANGE,
    COMPUTED,
    CONSTANT
  }

  private static final Set<Shape> SINGLE_VALUES =
      EnumSet.of(Shape.SINGLE, Shape.ZERO, Shape.ONE, Shape.OMITTED);

  /**
   * A value on the evaluator's stack.
   *
   * @param wrongAsArray whether POI gets it wrong where it is calculated as an array. Elsewhere a
   *     range means the cell in line with the formula, in Excel as in POI.
   * @param function the name of a function about to be called, or nothing
   */
  private record Operand(Shape shape, boolean wrongAsArray, String function) {
    static Operand of(Shape shape) {
      return new Operand(shape, false, "");
    }

    boolean isArray() {
      return !SINGLE_VALUES.contains(shape);
    }
  }

  private final EvaluationWorkbook workbook;
  private final Operand result;
  private boolean wrong;

  ArrayUse(Ptg[] tokens, boolean isArrayFormula, EvaluationWorkbook workbook) {
    this.workbook = workbook;
    result = follow(tokens);
    wrong |= isArrayFormula && result.wrongAsArray();
  }

  boolean poiGetsItWrong() {
    return wrong;
  }

  boolean givesArray() {
    return result.isArray();
  }

  private Operand follow(Ptg[] tokens) {
    List<Operand> stack = new ArrayList<>();
    for (Ptg token : tokens) {
      if (token instanceof AttrPtg attribute && attribute.isSum()) {
        stack.add(call("SUM", pop(stack, 1)));
      } else if (token instanceof OperationPtg operation) {
        stack.add(apply(operation, pop(stack, operation.getNumberOfOperands())));
      } else if (!(token instanceof ControlPtg
          || token instanceof MemFuncPtg
          || token instanceof MemAreaPtg
          || token instanceof MemErrPtg)) {
        stack.add(operand(token));
      }
    }
    return pop(stack, 1).get(0);
  }

  private static List<Operand> pop(List<Operand> stack, int count) {
    List<Operand> top = stack.subList(stack.size() - count, stack.size());
    List<Operand> popped = List.copyOf(top);
    top.clear();
    return popped;
  }

  private Operand operand(Ptg token) {
    if (token instanceof NamePtg reference) {
      EvaluationName name = workbook.getName(reference);
      return name.hasFormula() && !name.isFunctionName()
          ? follow(name.getNameDefinition())
          : new Operand(Shape.SINGLE, false, name.getNameText());
    }
    if (token instanceof NameXPxg name) {
      return new Operand(Shape.SINGLE, false, name.getNameName());
    }
    if (token instanceof NameXPtg name) {
      return new Operand(Shape.SINGLE, false, workbook.resolveNameXText(name));
    }
    if (token instanceof AreaI area) {
      boolean oneRow = area.getFirstRow() == area.getLastRow();
      if (area.getFirstColumn() == area.getLastColumn()) {
        return Operand.of(oneRow ? Shape.SINGLE : Shape.COLUMN);
      }
      return Operand.of(oneRow ? Shape.ROW : Shape.RANGE);
    }
    if (token instanceof IntPtg whole && whole.getValue() <= 1) {
      return Operand.of(whole.getValue() == 0 ? Shape.ZERO : Shape.ONE);
    }
    return Operand.of(
        token instanceof MissingArgPtg
            ? Shape.OMITTED
            : token instanceof ArrayPtg ? Shape.CONSTANT : Shape.SINGLE);
  }

  private Operand apply(OperationPtg operation, List<Operand> operands) {
    if (operation instanceof AbstractFunctionPtg function) {
      return function.isExternalFunction()
          ? call(
              Precedents.bareName(operands.get(0).function()), operands.subList(1, operands.size()))
          : call(function.getName(), operands);
    }
    boolean anyWrong = operands.stream().anyMatch(Operand::wrongAsArray);
    if (!(operation instanceof ValueOperatorPtg)) {
      return new Operand(Shape.RANGE, anyWrong, "");
    }
    boolean anyArray = operands.stream().anyMatch(Operand::isArray);
    boolean takesOne = operation instanceof ConcatPtg || operation instanceof PercentPtg;
    return new Operand(
        anyArray ? Shape.COMPUTED : Shape.SINGLE, anyWrong || (anyArray && takesOne), "");
  }

  private Operand call(String name, List<Operand> arguments) {
    Optional<SheetFunction> own = OwnCalls.function(name);
    FunctionMetadata known = FunctionMetadataRegistry.getFunctionByName(name);
    boolean wrongAsArray = false;
    boolean byElement = false;
    for (int i = 0; i < arguments.size(); i++) {
      Operand argument = arguments.get(i);
      byte wanted = own.isPresent() ? Ptg.CLASS_REF : parameterClass(name, known, i);
      boolean arrayForOne = argument.isArray() && wanted == Ptg.CLASS_VALUE;
      boolean takesOne = arrayForOne && !BY_ELEMENT.matcher(name).matches();
      boolean forced = wanted == Ptg.CLASS_ARRAY || FORCES_ARRAYS.matcher(name).matches();
      byElement |= arrayForOne && !takesOne;
      wrongAsArray |= takesOne || argument.wrongAsArray();
      wrong |=
          (forced && argument.wrongAsArray())
              || (takesOne && argument.shape() == Shape.CONSTANT)
              || (argument.shape() == Shape.OMITTED && COUNTS_OMITTED.matcher(name).matches())
              || (name.equals("CHOOSE") && argument.isArray())
              || (name.equals("LOOKUP") && argument.shape() == Shape.COMPUTED);
    }
    boolean givesArray =
        own.isPresent()
            ? own.get().traits().contains(SheetFunction.Trait.SPILLS)
            : byElement || givesArray(name, known, arguments);
    return new Operand(givesArray ? Shape.COMPUTED : Shape.SINGLE, wrongAsArray, "");
  }

  private static boolean givesArray(
      String name, @Nullable FunctionMetadata known, List<Operand> arguments) {
    boolean anyArray = arguments.stream().anyMatch(Operand::isArray);
    List<Shape> shapes =
        arguments.stream()
            .map(argument -> argument.shape() == Shape.OMITTED ? Shape.ZERO : argument.shape())
            .toList();
    return switch (name) {
      case "INDEX" ->
          (shapes.size() > 1
                  && shapes.get(1) == Shape.ZERO
                  && (shapes.size() == 2 || shapes.get(0) != Shape.ROW))
              || (shapes.size() > 2
                  && shapes.get(2) == Shape.ZERO
                  && shapes.get(0) != Shape.COLUMN);
      case "OFFSET" -> anyArray || shapes.stream().skip(3).anyMatch(size -> size != Shape.ONE);
      case "IF" -> anyArray;
      case "INDIRECT" -> true;
      default -> anyArray && known != null && known.getReturnClassCode() == Ptg.CLASS_ARRAY;
    };
  }

  /** POI's table of functions ends with Excel 2003. */
  private static byte parameterClass(String name, @Nullable FunctionMetadata known, int index) {
    if (name.equals("ROW") || name.equals("COLUMN")) {
      // They take a range, but POI gives only its first number.
      return Ptg.CLASS_VALUE;
    }
    if (known != null && known.getParameterClassCodes().length > 0) {
      byte[] classes = known.getParameterClassCodes();
      return classes[Math.min(index, classes.length - 1)];
    }
    boolean takesRange =
        switch (name) {
          case "SUMIFS", "AVERAGEIFS", "MAXIFS", "MINIFS" -> index == 0 || index % 2 == 1;
          case "COUNTIFS", "AVERAGEIF" -> index % 2 == 0;
          case "XLOOKUP" -> index == 1 || index == 2;
          case "XMATCH" -> index == 1;
          case "NETWORKDAYS", "WORKDAY" -> index == 2;
          default -> NEWER_AGGREGATE.matcher(name).matches();
        };
    return takesRange ? Ptg.CLASS_REF : Ptg.CLASS_VALUE;
  }
}
