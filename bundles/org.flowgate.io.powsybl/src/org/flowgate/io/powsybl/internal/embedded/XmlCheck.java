package org.flowgate.io.powsybl.internal.embedded;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.flowgate.model.file.CaseException;
import org.flowgate.model.internal.SizeLimits;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.ext.DefaultHandler2;

/** Holds XML to the limits of Flowgate's own files, and finds the line of any damage. */
final class XmlCheck {
  private XmlCheck() {}

  /** Returns the namespaces that the root declares. */
  static List<String> namespaces(String file, byte[] content) throws CaseException {
    Watcher watcher = new Watcher();
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultNSInstance();
      XMLReader reader = factory.newSAXParser().getXMLReader();
      reader.setContentHandler(watcher);
      reader.setErrorHandler(watcher);
      reader.setProperty("http://xml.org/sax/properties/lexical-handler", watcher);
      reader.parse(new InputSource(new ByteArrayInputStream(content)));
    } catch (SAXParseException e) {
      throw new CaseException(file, "line " + e.getLineNumber(), "damaged XML: " + e.getMessage());
    } catch (SAXException | IOException | ParserConfigurationException e) {
      throw new CaseException(file, "", String.valueOf(e.getMessage()));
    }
    return watcher.namespaces;
  }

  @NonNullByDefault({})
  private static final class Watcher extends DefaultHandler2 {
    private final List<String> namespaces = new ArrayList<>();
    private int depth;

    @Override
    public void startDTD(String name, String publicId, String systemId) throws SAXException {
      throw new SAXException("XML with a document type is not read");
    }

    @Override
    public void startPrefixMapping(String prefix, String uri) {
      if (depth == 0) {
        namespaces.add(uri);
      }
    }

    @Override
    public void startElement(String uri, String local, String name, Attributes attributes)
        throws SAXException {
      if (++depth > SizeLimits.NESTING) {
        throw new SAXException("nested deeper than the limit of " + SizeLimits.NESTING + " levels");
      }
    }

    @Override
    public void endElement(String uri, String local, String name) {
      depth--;
    }
  }
}
