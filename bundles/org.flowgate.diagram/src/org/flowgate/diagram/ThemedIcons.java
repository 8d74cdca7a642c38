package org.flowgate.diagram;

import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Display;
import org.flowgate.drawing.Colour;
import org.flowgate.drawing.Palette;

/** Makes icons that were drawn for light paper stand out on a dark desktop too. */
public final class ThemedIcons {
  /** On a dark desktop no pixel is darker than this, of 255. */
  private static final double LEAST_LIGHTNESS = 185;

  private ThemedIcons() {}

  /** The icon as it is, or lightened if the desktop is dark. */
  public static ImageDescriptor of(ImageDescriptor icon) {
    Display display = Display.getCurrent();
    if (display == null || display.getSystemColor(SWT.COLOR_LIST_BACKGROUND).getGreen() >= 128) {
      return icon;
    }
    return ImageDescriptor.createFromImageDataProvider(
        new ImageDataProvider() {
          @Override
          public @Nullable ImageData getImageData(int zoom) {
            ImageData data = icon.getImageData(zoom);
            return data == null || !data.palette.isDirect ? data : lightened(data);
          }
        });
  }

  /** Mixes white into the dark pixels. An icon with white in it is a filled sign, and is kept. */
  private static ImageData lightened(ImageData original) {
    ImageData data = (ImageData) original.clone();
    for (int y = 0; y < data.height; y++) {
      for (int x = 0; x < data.width; x++) {
        RGB rgb = data.palette.getRGB(data.getPixel(x, y));
        double lightness = 0.299 * rgb.red + 0.587 * rgb.green + 0.114 * rgb.blue;
        if (lightness > 235 && data.getAlpha(x, y) == 255) {
          return original;
        }
        double share =
            lightness < LEAST_LIGHTNESS ? (LEAST_LIGHTNESS - lightness) / (255 - lightness) : 0;
        Colour light =
            Colour.of(rgb.red << 16 | rgb.green << 8 | rgb.blue).mix(Palette.PAPER, share);
        data.setPixel(
            x, y, data.palette.getPixel(new RGB(light.red(), light.green(), light.blue())));
      }
    }
    return data;
  }
}
