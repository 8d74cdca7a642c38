package org.flowgate.ui.internal.widgets;

import java.net.URL;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Image;
import org.flowgate.diagram.ThemedIcons;
import org.flowgate.model.edit.EditingSession;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/**
 * The SVG icons of this bundle and of the model's, by file name without the extension, and those of
 * any plug-in as {@code plug-in/path}.
 */
public final class Icons {
  private static final Map<String, ImageDescriptor> DESCRIPTORS = new ConcurrentHashMap<>();

  private Icons() {}

  public static ImageDescriptor descriptor(String name) {
    return DESCRIPTORS.computeIfAbsent(name, Icons::find);
  }

  /** Returns a shared image. Do not dispose of it. */
  public static Image image(String name) {
    return JFaceResources.getResources().get(descriptor(name));
  }

  private static ImageDescriptor find(String name) {
    String[] parts = name.split("/", 2);
    String path = parts.length == 2 ? parts[1] : "icons/" + name + ".svg";
    Bundle bundle = Platform.getBundle(parts.length == 2 ? parts[0] : "org.flowgate.ui");
    URL url = bundle == null ? null : bundle.getEntry(path);
    if (url == null) {
      url = FrameworkUtil.getBundle(EditingSession.class).getEntry(path);
    }
    return ThemedIcons.of(ImageDescriptor.createFromURL(url));
  }
}
