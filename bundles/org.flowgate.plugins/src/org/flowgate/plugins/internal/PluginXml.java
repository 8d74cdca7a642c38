package org.flowgate.plugins.internal;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Reads the extensions of a {@code plugin.xml} without the extension registry. */
final class PluginXml {
  private static final int EXTENSION_DEPTH = 2;

  /** One child of an {@code extension} element. The class name is empty if it gives none. */
  record Declaration(String point, String className) {}

  private PluginXml() {}

  static List<Declaration> read(InputStream in) throws IOException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    List<Declaration> declarations = new ArrayList<>();
    try {
      XMLStreamReader xml = factory.createXMLStreamReader(in);
      String point = "";
      int depth = 0;
      while (xml.hasNext()) {
        int event = xml.next();
        if (event == XMLStreamConstants.END_ELEMENT) {
          depth--;
        } else if (event == XMLStreamConstants.START_ELEMENT) {
          depth++;
          if (depth == EXTENSION_DEPTH) {
            point = attribute(xml, "point");
          } else if (depth == EXTENSION_DEPTH + 1 && !point.isEmpty()) {
            declarations.add(new Declaration(point, attribute(xml, "class")));
          }
        }
      }
    } catch (XMLStreamException e) {
      int line = e.getLocation() == null ? 1 : e.getLocation().getLineNumber();
      throw new IOException("its plugin.xml is not well-formed XML at line " + line, e);
    }
    return declarations;
  }

  private static String attribute(XMLStreamReader xml, String name) {
    return Objects.toString(xml.getAttributeValue(null, name), "").strip();
  }
}
