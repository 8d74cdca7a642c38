package org.flowgate.diagram.internal.editor;

import java.net.URI;
import java.util.Locale;
import org.eclipse.jface.resource.ImageDescriptor;
import org.flowgate.drawing.oneline.Kind;

/** The editor's SVG icons. */
final class DiagramIcons {
  private DiagramIcons() {}

  static ImageDescriptor tool(String name) {
    return in("org.flowgate.diagram", name);
  }

  /** The icon that the tables use for the same kind of element. */
  static ImageDescriptor of(Kind kind) {
    return element(kind.name().toLowerCase(Locale.ROOT).replace('_', '-'));
  }

  static ImageDescriptor element(String name) {
    return in("org.flowgate.model.edit", name);
  }

  private static ImageDescriptor in(String bundle, String name) {
    return ImageDescriptor.createFromURI(
        URI.create("platform:/plugin/" + bundle + "/icons/" + name + ".svg"));
  }
}
