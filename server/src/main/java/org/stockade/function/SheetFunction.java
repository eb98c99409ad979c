package org.stockade.function;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.stockade.cell.Cell;
import org.stockade.core.InputException;

/**
 * A worksheet function, declared once. The add-in's metadata, the forms, the function pack and the
 * reference pages all derive from these.
 *
 * @param example a call that works as typed
 */
public record SheetFunction(
    String name,
    String help,
    List<Parameter> parameters,
    String example,
    Set<Trait> traits,
    Function<Arguments, Cell> body) {
  /** What a caller needs to know beforehand. */
  public enum Trait {
    /** Returns a range. */
    SPILLS,
    /** May take seconds, so it should not share a request with quick calls. */
    SLOW
  }

  public static Builder named(String name, String help) {
    return new Builder(name, help);
  }

  public String signature() {
    return parameters.stream()
        .map(p -> p.optional() ? "[" + p.name() + "]" : p.name())
        .collect(Collectors.joining(", ", name + "(", ")"));
  }

  /** Names the values of a call by position. */
  public Arguments bind(List<Cell> values) {
    if (values.size() > parameters.size()) {
      throw new InputException(
          name + " got " + values.size() + " arguments; it takes " + signature());
    }
    return new Arguments(
        wanted -> {
          for (int i = 0; i < values.size(); i++) {
            if (parameters.get(i).name().equals(wanted)) {
              return values.get(i);
            }
          }
          return Cell.BLANK;
        },
        Solves.SHARED);
  }

  /** Collects a declaration. */
  public static final class Builder {
    private final String name;
    private final String help;
    private final List<Parameter> parameters = new ArrayList<>();
    private final Set<Trait> traits = EnumSet.noneOf(Trait.class);
    private String example = "";

    private Builder(String name, String help) {
      this.name = name;
      this.help = help;
    }

    public Builder takes(Parameter... more) {
      return takes(List.of(more));
    }

    public Builder takes(List<Parameter> more) {
      parameters.addAll(more);
      return this;
    }

    public Builder is(Trait... more) {
      traits.addAll(List.of(more));
      return this;
    }

    public Builder example(String arguments) {
      example = name + "(" + arguments + ")";
      return this;
    }

    public SheetFunction returns(Function<Arguments, Cell> body) {
      return new SheetFunction(
          name, help, List.copyOf(parameters), example, Set.copyOf(traits), body);
    }

    SheetFunction number(ToDoubleFunction<Arguments> body) {
      return returns(arguments -> Cell.of(body.applyAsDouble(arguments)));
    }

    SheetFunction report(Function<Arguments, Report> body) {
      return is(Trait.SPILLS).returns(arguments -> body.apply(arguments).toRange());
    }
  }
}
