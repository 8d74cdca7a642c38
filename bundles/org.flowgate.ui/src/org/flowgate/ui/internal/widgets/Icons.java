package org.flowgate.ui.internal.widgets;

import java.net.URL;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Image;
import org.flowgate.model.edit.EditingSession;
import org.osgi.framework.FrameworkUtil;

/** The SVG icons of this bundle and of the model's, by file name without the extension. */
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
    String path = "icons/" + name + ".svg";
    URL url = FrameworkUtil.getBundle(Icons.class).getEntry(path);
    if (url == null) {
      url = FrameworkUtil.getBundle(EditingSession.class).getEntry(path);
    }
    return ImageDescriptor.createFromURL(url);
  }
}
