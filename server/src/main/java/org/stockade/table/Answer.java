package org.stockade.table;

/**
 * One way to settle a {@link Summary.Question}.
 *
 * @param name the setting or the column
 * @param value what it becomes; for {@link How#TYPE} a typical value, if there is one, which is
 *     never used until the planner accepts it
 * @param label the choice in a planner's words; may be empty
 */
public record Answer(How how, String name, String value, String label) {
  /** What the planner does. */
  public enum How {
    /** Gives a setting one of a few values. */
    SET,
    /** Types a setting's value. */
    TYPE,
    /** Says what a column is. */
    MAP,
    /** Changes the file, as the label says. */
    EDIT
  }

  public static Answer set(String name, String value, String label) {
    return new Answer(How.SET, name, value, label);
  }

  public static Answer type(String name, String typical, String label) {
    return new Answer(How.TYPE, name, typical, label);
  }

  /** An empty header stands for a column that the planner has yet to point out. */
  public static Answer map(String header, String input, String label) {
    return new Answer(How.MAP, header, input, label);
  }

  public static Answer edit(String instruction) {
    return new Answer(How.EDIT, "", "", instruction);
  }

  /** For the command line. */
  String withFlags() {
    return switch (how) {
      case SET -> labelled("use --set " + name + "=" + value);
      case TYPE ->
          labelled(
              "give every row one value with --set "
                  + (name.contains(" ") ? '"' + name + "=VALUE\"" : name + "=VALUE"));
      case MAP -> labelled("use --map \"" + (name.isEmpty() ? "HEADER" : name) + "=" + value + '"');
      case EDIT -> label;
    };
  }

  /** For POLICY_TABLE, which has headers and a range of defaults instead of flags. */
  String withCells() {
    return switch (how) {
      case SET -> labelled("add a row " + name + ", " + value + " in defaults");
      case TYPE -> labelled("give every row one value with a row " + name + " in defaults");
      case MAP ->
          labelled(
              value.equals("ignore") ? "use another header" : "use the header \"" + value + '"');
      case EDIT -> label;
    };
  }

  private String labelled(String action) {
    return label.isEmpty() ? action : action + " (" + label + ")";
  }
}
