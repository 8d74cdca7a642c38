package org.flowgate.model.file;

import java.io.IOException;
import java.io.InputStream;
import java.io.UnsupportedEncodingException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.flowgate.model.Case;
import org.flowgate.model.FlowgatePackage;
import org.flowgate.model.internal.SizeLimits;
import org.xml.sax.Attributes;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.ext.DefaultHandler2;
import org.xml.sax.helpers.LocatorImpl;

/**
 * Parses the XML of a case file, checks its version and migrates its tags. EMF's own loader is not
 * used, since it follows references to other files and takes quadratic time over forward ones.
 */
@NonNullByDefault({})
final class XmiReader extends DefaultHandler2 {
  static final String XMI = "http://www.omg.org/XMI";
  static final String XSI = "http://www.w3.org/2001/XMLSchema-instance";

  private final GuardedInput input;
  private final Migrations migrations;
  private final CaseBinder binder = new CaseBinder();
  private List<Migrations.Step> steps = List.of();
  private Locator locator = new LocatorImpl();
  private int elements;

  private XmiReader(InputStream in, Migrations migrations) {
    input = new GuardedInput(in);
    this.migrations = migrations;
  }

  static Case read(InputStream in, String name, Migrations migrations) throws CaseException {
    XmiReader reader = new XmiReader(in, migrations);
    try {
      reader.parser().parse(reader.input, reader);
      Case model = reader.binder.finish();
      reader.steps.forEach(step -> step.complete(model));
      model.setFormatVersion(migrations.newestVersion());
      return model;
    } catch (CaseBinder.Fault e) {
      throw new CaseException(name, "line " + e.line(), e.getMessage());
    } catch (SAXParseException e) {
      String place = "line " + Math.max(1, e.getLineNumber());
      String kind =
          reader.elements == 0 ? "not a Flowgate case: " : "the XML is damaged or cut short: ";
      throw new CaseException(name, place, kind + e.getMessage());
    } catch (UnsupportedEncodingException e) {
      throw new CaseException(name, "line 1", "the encoding " + e.getMessage() + " is unknown");
    } catch (IOException e) {
      throw CaseException.unreadable(name, e);
    } catch (SAXException | ParserConfigurationException e) {
      throw new CaseException(
          name, "line " + reader.locator.getLineNumber(), "the XML is damaged: " + e.getMessage());
    }
  }

  private SAXParser parser() throws SAXException, ParserConfigurationException {
    SAXParserFactory factory = SAXParserFactory.newDefaultNSInstance();
    factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
    factory.setFeature("http://xml.org/sax/features/external-general-entities", false);
    factory.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
    factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
    SAXParser parser = factory.newSAXParser();
    parser.setProperty("http://xml.org/sax/properties/lexical-handler", this);
    parser.setProperty("http://apache.org/xml/properties/locale", Locale.ROOT);
    return parser;
  }

  @Override
  public void setDocumentLocator(Locator documentLocator) {
    locator = documentLocator;
  }

  @Override
  public void startDTD(String name, String publicId, String systemId) throws SAXException {
    throw fault("a document type declaration (DOCTYPE) is not allowed");
  }

  @Override
  public void startElement(String uri, String tag, String qualified, Attributes attributes)
      throws SAXException {
    input.passTag();
    Map<String, String> values = new LinkedHashMap<>();
    for (int i = 0; i < attributes.getLength(); i++) {
      // Of the attributes that XMI itself defines, only the type says anything about the case.
      String space = attributes.getURI(i);
      if (!space.equals(XMI) && !space.equals(XSI)) {
        values.put(attributes.getQName(i), attributes.getValue(i));
      } else if (attributes.getLocalName(i).equals("type")) {
        values.put(
            CaseBinder.TYPE,
            attributes.getValue(i).substring(attributes.getValue(i).indexOf(':') + 1));
      }
    }
    if (++elements > SizeLimits.ELEMENTS) {
      throw fault(SizeLimits.TOO_MANY);
    }
    if (elements == 1) {
      checkRoot(uri, tag, values.getOrDefault("formatVersion", "1").strip());
    }
    String current = tag;
    for (Migrations.Step step : steps) {
      current = step.rewrite(current, values);
    }
    binder.start(current, values, locator.getLineNumber());
  }

  private void checkRoot(String uri, String tag, String version) throws SAXException {
    boolean numeric = version.matches("[1-9]\\d{0,8}");
    if (numeric && Integer.parseInt(version) > migrations.newestVersion()) {
      throw fault(
          "this case has format version "
              + version
              + ", from a newer Flowgate; this one reads up to version "
              + migrations.newestVersion()
              + ". Update Flowgate to open it");
    }
    if (!uri.equals(FlowgatePackage.eNS_URI) || !tag.equals("Case")) {
      throw fault(
          "not a Flowgate case: the root element must be Case in the namespace "
              + FlowgatePackage.eNS_URI);
    }
    if (!numeric) {
      throw fault("'" + version + "' is not a format version");
    }
    steps = migrations.from(Integer.parseInt(version));
  }

  @Override
  public void characters(char[] text, int start, int length) throws SAXException {
    binder.text(text, start, length, locator.getLineNumber());
  }

  @Override
  public void endElement(String uri, String tag, String qualified) throws SAXException {
    binder.end(locator.getLineNumber());
  }

  private CaseBinder.Fault fault(String cause) {
    return new CaseBinder.Fault(locator.getLineNumber(), cause);
  }
}
