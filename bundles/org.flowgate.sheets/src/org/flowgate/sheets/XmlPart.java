package org.flowgate.sheets;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.PushbackReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.MissingResourceException;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.eclipse.jdt.annotation.Nullable;

/** Walks one XML part of a workbook, with document types refused and every size bounded. */
final class XmlPart implements AutoCloseable {
  private static final int CHUNK = 1 << 13;

  private final String file;
  private final String part;
  private final Metered input;
  private final XMLStreamReader xml;
  private int depth;

  /** Stops a part that is not what its entry declares, and a tag that never ends. */
  private static final class Metered extends CheckedInputStream {
    private final long checksum;
    private long left;
    private long sinceEvent;

    Metered(InputStream in, ZipEntry entry) {
      super(in, new CRC32());
      left = entry.getSize();
      checksum = entry.getCrc();
    }

    @Override
    public int read(byte @Nullable [] buffer, int offset, int length) throws IOException {
      int count = super.read(buffer, offset, length);
      left -= Math.max(count, 0);
      sinceEvent += count;
      if (left < 0) {
        throw new IOException("it unpacks to more than its declared size");
      }
      if (left == 0 && getChecksum().getValue() != checksum) {
        throw new IOException("its checksum is wrong");
      }
      if (sinceEvent > SheetLimits.ROW_CHARACTERS) {
        throw new IOException(
            "a tag is longer than the limit of " + SheetLimits.ROW_CHARACTERS + " bytes");
      }
      return count;
    }
  }

  private XmlPart(String file, String part, Metered input, XMLStreamReader xml) {
    this.file = file;
    this.part = part;
    this.input = input;
    this.xml = xml;
  }

  static XmlPart open(String file, String part, InputStream in, ZipEntry entry)
      throws SheetException, IOException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    Metered input = new Metered(in, entry);
    // Decoding here keeps the parser from printing its own complaints about bad bytes.
    PushbackInputStream bytes = new PushbackInputStream(input, 2);
    byte[] head = bytes.readNBytes(2);
    bytes.unread(head);
    boolean little = TextFiles.startsWith(head, 0xff, 0xfe) || TextFiles.startsWith(head, '<', 0);
    boolean big = TextFiles.startsWith(head, 0xfe, 0xff) || TextFiles.startsWith(head, 0, '<');
    Charset charset =
        little
            ? StandardCharsets.UTF_16LE
            : big ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_8;
    PushbackReader reader = new PushbackReader(new InputStreamReader(bytes, charset));
    int first = reader.read();
    if (first >= 0 && first != '\ufeff') {
      reader.unread(first);
    }
    try {
      return new XmlPart(file, part, input, factory.createXMLStreamReader(reader));
    } catch (XMLStreamException e) {
      reader.close();
      String cause =
          e.getNestedException() instanceof IOException stopped
              ? stopped.getMessage()
              : "this part is not XML";
      throw new SheetException(file, "part " + part, "the workbook is damaged: " + cause);
    }
  }

  /** Whether a part holds an ASCII word, which is much faster to find out than by parsing. */
  static boolean mentions(InputStream in, ZipEntry entry, String word) throws IOException {
    try (Metered input = new Metered(in, entry)) {
      String tail = "";
      for (byte[] bytes = input.readNBytes(CHUNK);
          bytes.length > 0;
          bytes = input.readNBytes(CHUNK)) {
        // Without its zeros, UTF-16 reads like ASCII.
        String chunk = tail + new String(bytes, StandardCharsets.ISO_8859_1).replace("\0", "");
        if (chunk.contains(word)) {
          return true;
        }
        tail = chunk.substring(Math.max(0, chunk.length() - word.length()));
        input.sinceEvent = 0;
      }
      return false;
    }
  }

  /** The depth of the element that was entered last; the root has 1. */
  int depth() {
    return depth;
  }

  /** Moves to the next element inside the one at a depth; false once that one has ended. */
  boolean nextWithin(int parentDepth) throws SheetException {
    while (depth >= parentDepth) {
      int event = advance();
      if (event == XMLStreamConstants.START_ELEMENT) {
        return true;
      }
      if (event == XMLStreamConstants.END_DOCUMENT) {
        depth = -1;
      }
    }
    return false;
  }

  boolean is(String name) {
    return xml.getLocalName().equals(name);
  }

  /** An attribute of the current element, in any namespace; empty if absent. */
  String attribute(String name) {
    String value = xml.getAttributeValue(null, name);
    return value == null ? "" : value;
  }

  /** The text up to the end of the current element. */
  String text() throws SheetException {
    StringBuilder text = new StringBuilder();
    int parent = depth - 1;
    while (depth > parent) {
      int event = advance();
      if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
        text.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
        requireShort(text.length());
      }
    }
    return text.toString();
  }

  /** The runs of a string item joined, without their phonetic guides. */
  String richText() throws SheetException {
    StringBuilder text = new StringBuilder();
    for (int own = depth; nextWithin(own); ) {
      if (is("rPh")) {
        text();
      } else if (is("t")) {
        requireShort(text.append(text()).length());
      }
    }
    return XlsxText.decode(text.toString());
  }

  void requireShort(long characters) throws SheetException {
    if (characters > SheetLimits.ROW_CHARACTERS) {
      throw error(
          "a row is longer than the limit of " + SheetLimits.ROW_CHARACTERS + " characters");
    }
  }

  private int advance() throws SheetException {
    int event;
    try {
      input.sinceEvent = 0;
      event = xml.next();
    } catch (XMLStreamException | MissingResourceException e) {
      String message = String.valueOf(e.getMessage());
      throw error(
          "the workbook is damaged: " + message.replaceFirst("(?s)^ParseError.*?Message: ", ""));
    }
    if (event == XMLStreamConstants.DTD) {
      throw error("a document type declaration is not allowed");
    }
    depth +=
        event == XMLStreamConstants.START_ELEMENT
            ? 1
            : event == XMLStreamConstants.END_ELEMENT ? -1 : 0;
    if (depth > SheetLimits.NESTING) {
      throw error("nested deeper than the limit of " + SheetLimits.NESTING + " levels");
    }
    return event;
  }

  SheetException error(String cause) {
    return new SheetException(file, "part " + part, cause);
  }

  @Override
  public void close() throws SheetException {
    try {
      input.close();
    } catch (IOException e) {
      throw SheetException.unreadable(file, e);
    }
  }
}
