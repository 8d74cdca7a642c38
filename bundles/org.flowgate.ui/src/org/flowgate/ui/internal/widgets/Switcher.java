package org.flowgate.ui.internal.widgets;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;

/**
 * Flat tabs in a row ({@code SWT.HORIZONTAL}) or a list ({@code SWT.VERTICAL}). A row that is too
 * long drops its icons, and then moves its last tabs into a menu.
 */
public final class Switcher extends Canvas {
  private static final int NONE = -1;
  private static final int PADDING = 12;
  private static final int ICON = 23;
  private static final int BADGE = 44;

  private static final String MORE = "More ▾";
  private static final int TIGHT_PADDING = 8;
  private static final Rectangle NOWHERE = new Rectangle(0, 0, 0, 0);

  private final boolean vertical;
  private final List<Item> items = new ArrayList<>();
  private @Nullable IntConsumer listener;
  private int selected;
  private int hovered = NONE;
  private boolean tight;
  private Rectangle more = NOWHERE;

  private static final class Item {
    private final String heading;
    private final String label;
    private final String icon;
    private String badge = "";
    private Rectangle box = new Rectangle(0, 0, 0, 0);

    Item(String heading, String label, String icon) {
      this.heading = heading;
      this.label = label;
      this.icon = icon;
    }
  }

  public Switcher(Composite parent, int orientation) {
    super(parent, SWT.DOUBLE_BUFFERED);
    vertical = orientation == SWT.VERTICAL;
    setBackground(parent.getBackground());
    addListener(SWT.Paint, event -> paint(event.gc));
    addListener(SWT.MouseDown, event -> press(event));
    addListener(SWT.MouseMove, event -> hover(itemAt(event)));
    addListener(SWT.MouseExit, event -> hover(NONE));
    addListener(SWT.KeyDown, this::key);
    addListener(SWT.Traverse, event -> event.doit = (event.keyCode & SWT.KEYCODE_BIT) == 0);
    getAccessible()
        .addAccessibleListener(
            AccessibleListener.getNameAdapter(
                event -> event.result = items.isEmpty() ? "" : items.get(selected).label));
  }

  /** Adds a tab. An empty icon name gives it none. */
  public void add(String label, String icon) {
    add("", label, icon);
  }

  /** Adds an entry to a list, under a heading unless that is empty. */
  public void add(String heading, String label, String icon) {
    items.add(new Item(heading, label, icon));
  }

  /** Sets the short text, such as a count, at the right of a list entry. */
  public void setBadge(int index, String badge) {
    items.get(index).badge = badge;
    redraw();
  }

  /** Sets who is told when the user picks an entry; {@link #select} does not tell. */
  public void onSelection(IntConsumer newListener) {
    listener = newListener;
  }

  public void select(int index) {
    selected = index;
    redraw();
  }

  /** Returns the texts of the entries, in order. */
  public List<String> labels() {
    return items.stream().map(item -> item.label).toList();
  }

  public int selected() {
    return selected;
  }

  @Override
  public Point computeSize(int widthHint, int heightHint, boolean changed) {
    GC gc = new GC(this);
    try {
      gc.setFont(Look.bold());
      int height = gc.getFontMetrics().getHeight() + (vertical ? 11 : 20);
      Point size = new Point(0, vertical ? 0 : height);
      for (Item item : items) {
        int width = gc.stringExtent(item.label).x + 2 * PADDING + (item.icon.isEmpty() ? 0 : ICON);
        if (vertical) {
          size.y += item.heading.isEmpty() ? 0 : height + 6;
          item.box = new Rectangle(0, size.y, 0, height);
          size.y += height;
          size.x = Math.max(size.x, width + BADGE);
        } else {
          item.box = new Rectangle(size.x, 0, width, height);
          size.x += width;
        }
      }
      if (vertical) {
        items.forEach(item -> item.box.width = size.x);
      }
      if (!vertical && widthHint != SWT.DEFAULT) {
        size.x = widthHint;
      }
      redraw();
      return size;
    } finally {
      gc.dispose();
    }
  }

  /**
   * Places the tabs of a row in the width that it has been given. The chosen one stays in sight.
   */
  private void fitRow(GC gc) {
    gc.setFont(Look.bold());
    int room = getSize().x;
    tight = false;
    tight = items.stream().mapToInt(item -> width(gc, item)).sum() > room;
    boolean overflows = items.stream().mapToInt(item -> width(gc, item)).sum() > room;
    int moreWidth = gc.stringExtent(MORE).x + 2 * TIGHT_PADDING;
    int left = overflows ? room - moreWidth - width(gc, items.get(selected)) : room;
    int x = 0;
    for (int i = 0; i < items.size(); i++) {
      Item item = items.get(i);
      int width = width(gc, item);
      left -= i == selected ? 0 : width;
      item.box =
          !overflows || left >= 0 || i == selected
              ? new Rectangle(x, 0, width, getSize().y)
              : NOWHERE;
      x += item.box.width;
    }
    more = overflows ? new Rectangle(x, 0, moreWidth, getSize().y) : NOWHERE;
  }

  private int width(GC gc, Item item) {
    return gc.stringExtent(item.label).x
        + (tight ? 2 * TIGHT_PADDING : 2 * PADDING + (item.icon.isEmpty() ? 0 : ICON));
  }

  private void press(Event event) {
    if (!more.contains(event.x, event.y)) {
      choose(itemAt(event));
      return;
    }
    Menu menu = new Menu(this);
    for (int i = 0; i < items.size(); i++) {
      int index = i;
      if (items.get(i).box.isEmpty()) {
        MenuItem entry = new MenuItem(menu, SWT.PUSH);
        entry.setText(Controls.literal(items.get(i).label));
        entry.addListener(SWT.Selection, chosen -> choose(index));
      }
    }
    // The choice is delivered after the menu has gone.
    menu.addListener(SWT.Hide, hidden -> getDisplay().asyncExec(menu::dispose));
    menu.setLocation(toDisplay(more.x, more.height));
    menu.setVisible(true);
  }

  private void paint(GC gc) {
    if (!vertical && !items.isEmpty()) {
      fitRow(gc);
    }
    if (!more.isEmpty()) {
      gc.setFont(Look.normal());
      gc.setForeground(Look.accent());
      gc.drawString(
          MORE, more.x + TIGHT_PADDING, (more.height - gc.getFontMetrics().getHeight()) / 2, true);
    }
    gc.setAntialias(SWT.ON);
    for (int i = 0; i < items.size(); i++) {
      Item item = items.get(i);
      Rectangle box = item.box;
      if (box.isEmpty()) {
        continue;
      }
      if (i == hovered || vertical && i == selected) {
        gc.setBackground(Look.tint(Look.accent(), vertical && i == selected ? 0.18 : 0.1));
        int inset = vertical ? 1 : 4;
        gc.fillRoundRectangle(
            box.x + 4, box.y + inset, box.width - 8, box.height - 2 * inset, 8, 8);
      }
      if (!vertical && i == selected) {
        gc.setBackground(Look.accent());
        gc.fillRectangle(box.x + 6, box.height - 3, box.width - 12, 3);
      }
      paintTexts(gc, item, i == selected);
    }
  }

  private void paintTexts(GC gc, Item item, boolean chosen) {
    Rectangle box = item.box;
    int x = box.x + (tight ? TIGHT_PADDING : PADDING);
    if (!item.icon.isEmpty() && !tight) {
      gc.drawImage(Icons.image(item.icon), x, box.y + (box.height - 16) / 2);
      x += ICON;
    }
    gc.setFont(chosen ? Look.bold() : Look.normal());
    gc.setForeground(Look.ink());
    int y = box.y + (box.height - gc.getFontMetrics().getHeight()) / 2;
    gc.drawString(item.label, x, y, true);
    gc.setFont(Look.small());
    gc.setForeground(Look.muted());
    gc.drawString(item.badge, box.width - PADDING - gc.stringExtent(item.badge).x, y + 1, true);
    gc.drawString(item.heading, PADDING, y - box.height + 3, true);
  }

  private int itemAt(Event event) {
    for (int i = 0; i < items.size(); i++) {
      if (items.get(i).box.contains(event.x, event.y)) {
        return i;
      }
    }
    return NONE;
  }

  private void hover(int index) {
    if (hovered != index) {
      hovered = index;
      redraw();
    }
  }

  private void key(Event event) {
    if (event.keyCode == SWT.ARROW_DOWN || event.keyCode == SWT.ARROW_RIGHT) {
      choose(selected + 1);
    } else if (event.keyCode == SWT.ARROW_UP || event.keyCode == SWT.ARROW_LEFT) {
      choose(selected - 1);
    }
  }

  private void choose(int index) {
    IntConsumer told = listener;
    if (index >= 0 && index < items.size() && index != selected) {
      select(index);
      if (told != null) {
        told.accept(index);
      }
    }
  }
}
