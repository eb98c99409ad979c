package org.stockade.workbook;

import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import org.codehaus.stax2.XMLStreamReader2;
import org.codehaus.stax2.XMLStreamWriter2;

/** Copies and writes elements under whatever prefix a sheet gives its namespace. */
final class XmlTags {
  private final XMLStreamReader2 in;
  private final XMLStreamWriter2 out;
  private final String prefix;
  private final String namespace;

  /** The reader must be at the root element. */
  XmlTags(XMLStreamReader2 in, XMLStreamWriter2 out) {
    this.in = in;
    this.out = out;
    this.prefix = in.getPrefix();
    this.namespace = in.getNamespaceURI();
  }

  void start(String name) throws XMLStreamException {
    out.writeStartElement(prefix, name, namespace);
  }

  void element(String name, String text) throws XMLStreamException {
    start(name);
    out.writeCharacters(text);
    out.writeEndElement();
  }

  /** Copies the current start tag without some of its attributes, and leaves it open for more. */
  void copyStart(Set<String> without) throws XMLStreamException {
    out.writeStartElement(in.getPrefix(), in.getLocalName(), in.getNamespaceURI());
    for (int i = 0; i < in.getNamespaceCount(); i++) {
      out.writeNamespace(in.getNamespacePrefix(i), in.getNamespaceURI(i));
    }
    for (int i = 0; i < in.getAttributeCount(); i++) {
      if (!without.contains(in.getAttributeLocalName(i))) {
        out.writeAttribute(
            in.getAttributePrefix(i),
            in.getAttributeNamespace(i),
            in.getAttributeLocalName(i),
            in.getAttributeValue(i));
      }
    }
  }

  /** Copies the current element whole, with new values for some of its attributes. */
  void copyElement(Map<String, String> changed) throws XMLStreamException {
    if (changed.isEmpty()) {
      out.copyEventFromReader(in, false);
    } else {
      copyStart(changed.keySet());
      for (Map.Entry<String, String> attribute : changed.entrySet()) {
        out.writeAttribute(attribute.getKey(), attribute.getValue());
      }
    }
    copyContent(name -> {});
  }

  /** Copies up to and including the current element's end tag, naming each element inside. */
  void copyContent(Consumer<String> inside) throws XMLStreamException {
    for (int depth = 1; depth > 0; ) {
      int event = in.next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        depth++;
        inside.accept(in.getLocalName());
      } else if (event == XMLStreamConstants.END_ELEMENT) {
        depth--;
      }
      out.copyEventFromReader(in, false);
    }
  }
}
