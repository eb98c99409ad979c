package org.stockade.workbook.xml;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.jspecify.annotations.Nullable;
import org.stockade.core.InputException;
import org.stockade.workbook.format.Unreadable;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * XML for a package's small parts, with no document types and so no entities. Elements are matched
 * by local name, which makes Strict OOXML read like the usual kind.
 */
public final class Xml {
  public static final String DECLARATION =
      "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n";
  private static final Pattern REFERENCE = Pattern.compile("&([#\\w]*);?");
  private static final Pattern ESCAPE = Pattern.compile("_x([0-9A-Fa-f]{4})_");
  private static final Pattern NEEDS_ESCAPE =
      Pattern.compile("_(?=x[0-9A-Fa-f]{4}_)|[\\x00-\\x08\\x0B-\\x1F\\uFFFE\\uFFFF\\p{Cs}]");

  private Xml() {}

  public static Document parse(InputStream in) throws IOException {
    try {
      DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultNSInstance();
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      factory.setAttribute("jdk.xml.maxElementDepth", 200);
      DocumentBuilder builder = factory.newDocumentBuilder();
      builder.setErrorHandler(new DefaultHandler());
      return builder.parse(in);
    } catch (SAXException | ParserConfigurationException e) {
      throw String.valueOf(e.getMessage()).contains("DOCTYPE")
          ? entities()
          : Unreadable.asRefusal(e);
    }
  }

  public static byte[] bytes(Document document) {
    try {
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      out.writeBytes(DECLARATION.getBytes(UTF_8));
      Transformer transformer = TransformerFactory.newDefaultInstance().newTransformer();
      transformer.setOutputProperty("omit-xml-declaration", "yes");
      transformer.transform(new DOMSource(document.getDocumentElement()), new StreamResult(out));
      return out.toByteArray();
    } catch (TransformerException e) {
      throw Unreadable.asRefusal(e);
    }
  }

  public static List<Element> children(Element parent, String name) {
    List<Element> found = new ArrayList<>();
    for (Node node = parent.getFirstChild(); node != null; node = node.getNextSibling()) {
      if (node instanceof Element element
          && (name.equals("*") || name.equals(element.getLocalName()))) {
        found.add(element);
      }
    }
    return found;
  }

  public static Optional<Element> child(Element parent, String name) {
    return children(parent, name).stream().findFirst();
  }

  /** The children of a list element such as {@code sheets}, if it is there. */
  public static List<Element> items(Element parent, String list, String name) {
    return chosen(parent, list).stream()
        .findFirst()
        .map(element -> chosen(element, name))
        .orElse(List.of());
  }

  /** The children as Excel counts them: an mc:AlternateContent stands for one of its branches. */
  public static List<Element> chosen(Element parent, String name) {
    List<Element> found = new ArrayList<>();
    for (Element child : children(parent, "*")) {
      if (child.getLocalName().equals("AlternateContent")) {
        children(child, "*").stream()
            .filter(Xml::isKnownToExcel)
            .findFirst()
            .ifPresent(branch -> found.addAll(chosen(branch, name)));
      } else if (name.equals("*") || name.equals(child.getLocalName())) {
        found.add(child);
      }
    }
    return found;
  }

  /** A fallback requires nothing. */
  private static boolean isKnownToExcel(Element branch) {
    return Pattern.compile("\\S+")
        .matcher(branch.getAttribute("Requires"))
        .results()
        .map(prefix -> String.valueOf(branch.lookupNamespaceURI(prefix.group())))
        .allMatch(uri -> uri.matches("http://schemas\\.(microsoft\\.com|openxmlformats\\.org)/.*"));
  }

  /** A last child in the parent's namespace, from pairs of attribute name and value. */
  public static Element append(Element parent, String name, String... attributes) {
    Element element =
        parent
            .getOwnerDocument()
            .createElementNS(
                parent.getNamespaceURI(),
                parent.getPrefix() == null ? name : parent.getPrefix() + ":" + name);
    for (int i = 0; i < attributes.length; i += 2) {
      element.setAttributeNS(null, attributes[i], attributes[i + 1]);
    }
    parent.appendChild(element);
    return element;
  }

  public static boolean isTrue(@Nullable String flag) {
    return "1".equals(flag) || "true".equals(flag);
  }

  /** Character references, and the five entities that XML itself defines. */
  static String resolveReferences(String text) {
    return REFERENCE
        .matcher(text)
        .replaceAll(
            found ->
                Matcher.quoteReplacement(
                    switch (found.group(1)) {
                      case "amp" -> "&";
                      case "lt" -> "<";
                      case "gt" -> ">";
                      case "quot" -> "\"";
                      case "apos" -> "'";
                      default -> {
                        if (!found.group(1).matches("#(\\d{1,7}|x\\p{XDigit}{1,6})")) {
                          throw Unreadable.damaged();
                        }
                        String number = found.group(1).substring(1);
                        yield Character.toString(
                            number.startsWith("x")
                                ? Integer.parseInt(number.substring(1), 16)
                                : Integer.parseInt(number));
                      }
                    }));
  }

  /** Excel writes characters that XML forbids as _x000D_. */
  public static String unescape(String text) {
    return text.contains("_x")
        ? ESCAPE
            .matcher(text)
            .replaceAll(
                code ->
                    Matcher.quoteReplacement(
                        String.valueOf((char) Integer.parseInt(code.group(1), 16))))
        : text;
  }

  public static String escape(String text) {
    return isPlain(text)
        ? text
        : NEEDS_ESCAPE
            .matcher(text)
            .replaceAll(
                found -> String.format(Locale.ROOT, "_x%04X_", (int) found.group().charAt(0)));
  }

  /** Nearly every note is, and a pattern would take a tenth of a long fill to find that out. */
  private static boolean isPlain(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ' || c >= Character.MIN_SURROGATE || (c == '_' && text.startsWith("x", i + 1))) {
        return false;
      }
    }
    return true;
  }

  static InputException entities() {
    return new InputException(
        "it declares XML entities, which no spreadsheet program writes and which can be used for"
            + " harm; ask for it to be saved again from Excel");
  }
}
