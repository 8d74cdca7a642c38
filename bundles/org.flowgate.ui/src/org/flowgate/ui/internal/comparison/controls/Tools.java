package org.flowgate.ui.internal.comparison.controls;

import java.util.Arrays;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.flowgate.ui.internal.widgets.Controls;
import org.flowgate.ui.internal.widgets.Icons;

/** Tool bar buttons and their menus. */
public final class Tools {
  private Tools() {}

  /** Adds a push button. Its text may be empty. */
  public static ToolItem button(ToolBar bar, String text, String icon, String tip) {
    return dress(new ToolItem(bar, SWT.PUSH), text, icon, tip);
  }

  /** Adds a button that stays pressed. */
  public static ToolItem toggle(ToolBar bar, String text, String icon, String tip) {
    return dress(new ToolItem(bar, SWT.CHECK), text, icon, tip);
  }

  /** Adds a line between groups of buttons. */
  public static ToolItem separator(ToolBar bar) {
    return new ToolItem(bar, SWT.SEPARATOR);
  }

  /** Makes a button open a menu, which is filled anew each time. */
  public static void dropDown(ToolItem button, Consumer<Menu> filler) {
    ToolBar bar = button.getParent();
    Menu menu = new Menu(bar);
    button.setData(Menu.class.getName(), menu);
    // On GTK the tooltip would stay up, over the first entries.
    String tip = button.getToolTipText();
    menu.addListener(SWT.Show, event -> button.setToolTipText(null));
    menu.addListener(SWT.Hide, event -> button.setToolTipText(tip));
    button.addListener(SWT.Dispose, event -> menu.dispose());
    button.addListener(
        SWT.Selection,
        event -> {
          Arrays.stream(menu.getItems()).forEach(MenuItem::dispose);
          filler.accept(menu);
          Rectangle bounds = button.getBounds();
          menu.setLocation(bar.toDisplay(bounds.x, bounds.y + bounds.height));
          menu.setVisible(true);
        });
  }

  /** Adds an entry to a menu. */
  public static MenuItem item(Menu menu, String text, Runnable work) {
    MenuItem item = new MenuItem(menu, SWT.PUSH);
    item.setText(Controls.literal(text));
    item.addListener(SWT.Selection, event -> work.run());
    return item;
  }

  private static ToolItem dress(ToolItem item, String text, String icon, String tip) {
    item.setText(text);
    item.setImage(Icons.image(icon));
    item.setToolTipText(tip);
    return item;
  }
}
