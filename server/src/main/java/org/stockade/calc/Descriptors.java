package org.stockade.calc;

import static java.util.stream.Collectors.joining;

import java.util.List;

/** The XML files by which LibreOffice learns what the extension holds. */
final class Descriptors {
  static final String CODE = "stockade-functions.jar";
  static final String INTERFACE = "stockade-types.jar";
  static final String TYPES = "stockade.rdb";
  static final String COMPONENTS = "stockade.components";
  static final String FUNCTIONS = "stockade.xcu";
  static final String ICON = "icon.png";

  /** By name, since the class loads only where LibreOffice's own classes are. */
  static final String FACTORY = "org.stockade.calc.AddIn";

  private static final String DECLARATION = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";

  private Descriptors() {}

  static String manifest() {
    return DECLARATION
        + """
        <m:manifest xmlns:m="http://openoffice.org/2001/manifest">
        <m:file-entry m:full-path="%s" m:media-type="application/vnd.sun.star.uno-typelibrary;type=RDB"/>
        <m:file-entry m:full-path="%s" m:media-type="application/vnd.sun.star.uno-components"/>
        <m:file-entry m:full-path="%s" m:media-type="application/vnd.sun.star.configuration-data"/>
        </m:manifest>
        """
            .formatted(TYPES, COMPONENTS, FUNCTIONS);
  }

  static String description(String version) {
    return DECLARATION
        + """
        <description xmlns="http://openoffice.org/extensions/description/2006" xmlns:xlink="http://www.w3.org/1999/xlink">
        <identifier value="%s"/>
        <version value="%s"/>
        <display-name><name lang="en">Stockade</name></display-name>
        <icon><default xlink:href="%s"/></icon>
        </description>
        """
            .formatted(Extension.IDENTIFIER, version, ICON);
  }

  /**
   * The service com.sun.star.sheet.AddIn is not claimed: Calc would then start Java for every
   * spreadsheet, and complain each time where there is none.
   */
  static String components() {
    return DECLARATION
        + """
        <components xmlns="http://openoffice.org/2010/uno-components">
        <component loader="com.sun.star.loader.Java2" uri="./%s">
        <implementation name="%s"><service name="%s"/></implementation>
        </component>
        </components>
        """
            .formatted(CODE, FACTORY, Extension.SERVICE);
  }

  /** The names that are typed, and the function wizard's help. */
  static String functions(List<CalcFunction> functions) {
    return DECLARATION
        + """
        <oor:component-data xmlns:oor="http://openoffice.org/2001/registry" oor:name="CalcAddIns" oor:package="org.openoffice.Office">
        <node oor:name="AddInInfo"><node oor:name="%s" oor:op="replace"><node oor:name="AddInFunctions">
        %s</node></node></node>
        </oor:component-data>
        """
            .formatted(
                Extension.SERVICE,
                functions.stream().map(Descriptors::function).collect(joining()));
  }

  private static String function(CalcFunction function) {
    return node(
        function.name(),
        function.help(),
        "<prop oor:name=\"Category\"><value>Add-In</value></prop>\n"
            + function.arguments().stream()
                .map(argument -> node(argument.name(), argument.help(), ""))
                .collect(joining("", "<node oor:name=\"Parameters\">\n", "</node>")));
  }

  private static String node(String name, String help, String more) {
    return """
    <node oor:name="%1$s" oor:op="replace">
    <prop oor:name="DisplayName"><value xml:lang="en">%1$s</value></prop>
    <prop oor:name="Description"><value xml:lang="en">%2$s</value></prop>
    %3$s</node>
    """
        .formatted(name, help.replace("&", "&amp;").replace("<", "&lt;"), more);
  }
}
