package org.flowgate.ui.internal.widgets;

import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuListener;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Widget;
import org.flowgate.diagram.WrappingRow;
import org.flowgate.model.edit.Subscription;

/** Short ways to make the controls that every panel needs. */
public final class Controls {
  private Controls() {}

  /** Creates a composite of grid columns, without margins or spacing. */
  public static Composite box(Composite parent, int columns, Color background) {
    Composite box = new Composite(parent, SWT.NONE);
    box.setBackground(background);
    GridLayoutFactory.fillDefaults().numColumns(columns).spacing(0, 0).applyTo(box);
    return box;
  }

  /** Creates a padded row of controls across a grid. */
  public static Composite bar(Composite parent, int columns, Color background) {
    Composite bar = box(parent, columns, background);
    GridLayoutFactory.fillDefaults().numColumns(columns).margins(10, 4).spacing(8, 4).applyTo(bar);
    return across(bar);
  }

  /** Like {@link #bar}, but it breaks into more rows where it is too narrow for its controls. */
  public static Composite wrappingBar(Composite parent, Color background) {
    Composite bar = new Composite(parent, SWT.NONE);
    bar.setBackground(background);
    bar.setLayout(new WrappingRow(10, 4));
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(bar);
    return bar;
  }

  public static Label label(Composite parent, String text, Color colour) {
    return label(parent, text, colour, SWT.NONE);
  }

  public static Label label(Composite parent, String text, Color colour, int style) {
    Label label = new Label(parent, style);
    label.setText(literal(text));
    label.setForeground(colour);
    label.setBackground(parent.getBackground());
    return label;
  }

  /** Creates a label that wraps at the width of its grid cell. */
  public static Label paragraph(Composite parent, String text, Color colour) {
    Label label = label(parent, text, colour, SWT.WRAP);
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(label);
    return label;
  }

  /** Creates a sheet with one sentence in its middle, to stand where there is nothing to show. */
  public static Composite notice(Composite parent, String sentence) {
    Composite sheet = box(parent, 1, Look.paper());
    GridLayoutFactory.fillDefaults().margins(16, 16).applyTo(sheet);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, true)
        .hint(100, SWT.DEFAULT)
        .applyTo(label(sheet, sentence, Look.muted(), SWT.WRAP | SWT.CENTER));
    return sheet;
  }

  public static Button button(Composite parent, String text, Runnable work) {
    Button button = new Button(parent, SWT.PUSH);
    button.setText(text);
    button.addListener(SWT.Selection, event -> work.run());
    return button;
  }

  /** Makes what is typed into a box replace its value, after a click as after Tab. */
  public static Text selectingOnFocus(Text box) {
    box.addListener(
        SWT.FocusIn,
        // The click that brings the focus sets the caret afterwards.
        event ->
            box.getDisplay()
                .asyncExec(
                    () -> {
                      if (!box.isDisposed()) {
                        box.selectAll();
                      }
                    }));
    return box;
  }

  /** Creates a hairline across a grid, or down it. */
  public static Control rule(Composite parent, boolean horizontal) {
    Composite rule = new Composite(parent, SWT.NO_FOCUS);
    rule.setBackground(Look.rule());
    GridDataFactory.fillDefaults().grab(horizontal, !horizontal).hint(1, 1).applyTo(rule);
    return rule;
  }

  /** Makes the control take the width of its grid cell. */
  public static <C extends Control> C across(C control) {
    control.setLayoutData(new GridData(SWT.FILL, SWT.CENTER, true, false));
    return control;
  }

  /** Makes the control take all spare room in its grid. */
  public static <C extends Control> C fill(C control) {
    control.setLayoutData(new GridData(SWT.FILL, SWT.FILL, true, true));
    return control;
  }

  /** Shows a control in a grid, or takes it out. Returns whether that changed anything. */
  public static boolean include(Control control, boolean included) {
    if (control.getLayoutData() == null) {
      control.setLayoutData(new GridData());
    }
    GridData data = (GridData) control.getLayoutData();
    boolean changed = data.exclude == included;
    if (changed) {
      data.exclude = !included;
      control.setVisible(included);
    }
    return changed;
  }

  /** Keeps an ampersand in a user's text from becoming a mnemonic. */
  public static String literal(String text) {
    return text.replace("&", "&&");
  }

  /** Like {@link #literal}, for an action, whose text would also end at an at sign. */
  public static String menuText(String text) {
    return literal(text) + (text.contains("@") ? "@" : "");
  }

  /** Creates a submenu that is filled anew each time that it opens. */
  public static MenuManager liveMenu(String text, IMenuListener filler) {
    MenuManager menu = new MenuManager(text);
    menu.setRemoveAllWhenShown(true);
    menu.addMenuListener(filler);
    return menu;
  }

  /** Ends the subscriptions when the widget goes. */
  public static void whileAlive(Widget widget, Subscription... subscriptions) {
    for (Subscription subscription : subscriptions) {
      widget.addListener(SWT.Dispose, event -> subscription.close());
    }
  }

  /** Creates an action. An empty icon name gives it none. */
  public static Action action(String text, String icon, Runnable work) {
    Action action =
        new Action(text) {
          @Override
          public void run() {
            work.run();
          }
        };
    if (!icon.isEmpty()) {
      action.setImageDescriptor(Icons.descriptor(icon));
    }
    return action;
  }

  /** Wraps an action so that a tool bar shows its text beside its icon. */
  public static ActionContributionItem withText(IAction action) {
    ActionContributionItem item = new ActionContributionItem(action);
    item.setMode(ActionContributionItem.MODE_FORCE_TEXT);
    return item;
  }
}
