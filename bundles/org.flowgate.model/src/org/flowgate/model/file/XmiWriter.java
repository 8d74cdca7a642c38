package org.flowgate.model.file;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.flowgate.model.Case;
import org.flowgate.model.FlowgatePackage;
import org.flowgate.model.internal.SizeLimits;

/** Streams a case as XMI, driven by the Ecore model. Values at their default are left out. */
final class XmiWriter {
  private static final int FLUSH_CHARACTERS = 1 << 15;

  private final OutputStream out;
  private final References references;
  private final StringBuilder xml = new StringBuilder();
  private long bytes;
  private int elements;

  private XmiWriter(Case model, OutputStream out) {
    this.out = out;
    references = new References(model);
  }

  static void write(Case model, OutputStream out) throws IOException {
    XmiWriter writer = new XmiWriter(model, out);
    writer.xml.append("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    String declarations =
        " xmi:version=\"2.0\" xmlns:xmi=\""
            + XmiReader.XMI
            + "\" xmlns:xsi=\""
            + XmiReader.XSI
            + "\" xmlns:flowgate=\""
            + FlowgatePackage.eNS_URI
            + "\" formatVersion=\""
            + CaseFiles.FORMAT_VERSION
            + "\"";
    writer.element(model, "flowgate:Case", declarations, 0);
    writer.flush();
    out.flush();
  }

  private void element(EObject object, String tag, String declarations, int depth)
      throws IOException {
    open(tag, depth);
    int start = xml.length();
    xml.append(declarations);
    boolean nested = false;
    for (EStructuralFeature feature : object.eClass().getEAllStructuralFeatures()) {
      if (isStored(object, feature)) {
        if (isNested(feature)) {
          nested = true;
        } else {
          attribute(feature, object.eGet(feature));
        }
      }
    }
    // What could not be loaded again must not replace a good file.
    if (xml.length() - start > SizeLimits.TAG_BYTES / 3
        && xml.substring(start).getBytes(StandardCharsets.UTF_8).length > SizeLimits.TAG_BYTES) {
      throw new IOException(SizeLimits.TOO_LONG);
    }
    xml.append(nested ? ">\n" : "/>\n");
    if (nested) {
      children(object, depth + 1);
      xml.append("  ".repeat(depth)).append("</").append(tag).append(">\n");
    }
  }

  private void children(EObject object, int depth) throws IOException {
    for (EStructuralFeature feature : object.eClass().getEAllStructuralFeatures()) {
      if (!isNested(feature) || !isStored(object, feature)) {
        continue;
      }
      for (Object value : listOf(object.eGet(feature))) {
        if (value instanceof EObject child) {
          boolean subtype = child.eClass() != feature.getEType();
          element(
              child,
              feature.getName(),
              subtype ? " xsi:type=\"flowgate:" + child.eClass().getName() + "\"" : "",
              depth);
        } else if (value != null) {
          open(feature.getName(), depth);
          Literals.append(xml.append('>'), value);
          xml.append("</").append(feature.getName()).append(">\n");
        }
      }
    }
  }

  private void attribute(EStructuralFeature feature, Object value) {
    int start = xml.length();
    xml.append(' ').append(feature.getName()).append("=\"");
    if (!(feature instanceof EReference)) {
      Literals.append(xml, value);
      xml.append('"');
      return;
    }
    int empty = xml.length();
    for (Object target : listOf(value)) {
      String name = target == null ? null : references.nameOf(target);
      if (name != null) {
        xml.append(name).append(' ');
      }
    }
    if (xml.length() == empty) {
      xml.setLength(start);
    } else {
      xml.setCharAt(xml.length() - 1, '"');
    }
  }

  private void open(String tag, int depth) throws IOException {
    if (++elements > SizeLimits.ELEMENTS) {
      throw new IOException(SizeLimits.TOO_MANY);
    }
    if (xml.length() > FLUSH_CHARACTERS) {
      flush();
    }
    xml.append("  ".repeat(depth)).append('<').append(tag);
  }

  private void flush() throws IOException {
    byte[] chunk = xml.toString().getBytes(StandardCharsets.UTF_8);
    bytes += chunk.length;
    if (bytes > SizeLimits.FILE_BYTES) {
      throw new IOException(SizeLimits.TOO_LARGE);
    }
    out.write(chunk);
    xml.setLength(0);
  }

  private static List<?> listOf(Object value) {
    return value instanceof List<?> many ? many : List.of(value);
  }

  private static boolean isStored(EObject object, EStructuralFeature feature) {
    return !feature.isTransient()
        && object.eIsSet(feature)
        && feature != FlowgatePackage.Literals.CASE__FORMAT_VERSION;
  }

  private static boolean isNested(EStructuralFeature feature) {
    return feature instanceof EReference reference ? reference.isContainment() : feature.isMany();
  }
}
