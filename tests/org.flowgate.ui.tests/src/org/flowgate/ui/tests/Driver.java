package org.flowgate.ui.tests;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.PlatformUI;
import org.flowgate.ui.internal.editor.CaseEditor;
import org.flowgate.ui.internal.editor.Editors;
import org.flowgate.ui.internal.properties.FieldRow;
import org.flowgate.ui.internal.widgets.Switcher;

/**
 * Works the window from the test thread, by sending SWT events as SWTBot does. Every method may be
 * called from either thread, but only the test thread can wait.
 */
public final class Driver {
  private static final int PATIENCE_SECONDS = 60;

  private Driver() {}

  public static Display display() {
    return PlatformUI.getWorkbench().getDisplay();
  }

  /** Computes a value on the UI thread. */
  public static <T> T ui(Callable<T> call) {
    FutureTask<T> task = new FutureTask<>(call);
    display().syncExec(task);
    try {
      return task.get();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof AssertionError failure) {
        throw failure;
      }
      throw new AssertionError(e.getCause());
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  /** Does something on the UI thread, and waits for it. */
  public static void onUi(Runnable work) {
    ui(Executors.callable(work));
  }

  /** Starts something that opens a dialog, and so does not return until that is answered. */
  public static void start(Runnable work) {
    display().asyncExec(work);
  }

  /** Waits until a condition, which is tested on the UI thread, holds. */
  public static void waitUntil(String what, BooleanSupplier condition) {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
    while (!ui(condition::getAsBoolean)) {
      if (System.nanoTime() - deadline > 0) {
        throw new AssertionError("Waited in vain for " + what);
      }
      java.util.concurrent.locks.LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(40));
    }
  }

  /** Returns a shipped example, by its name without the extension. */
  public static Path example(String name) {
    return Path.of(System.getProperty("flowgate.root"), "examples", name + ".flowgate");
  }

  /** Opens a file as File > Open does, and waits for its editor. */
  public static CaseEditor open(Path file) {
    Optional<CaseEditor> before = ui(Editors::active);
    onUi(() -> Editors.open(file));
    waitUntil(
        "the editor of " + file,
        () -> Editors.active().isPresent() && !Editors.active().equals(before));
    return ui(() -> Editors.active().orElseThrow());
  }

  /** Opens an empty case. */
  public static CaseEditor openNew() {
    return ui(Editors::openNew);
  }

  /** Returns the visible controls of a class under a root, in the order of their creation. */
  public static <C> List<C> all(Control root, Class<C> type) {
    return ui(() -> descendants(root).filter(type::isInstance).map(type::cast).toList());
  }

  /** Returns the first visible control of a class that passes the test. */
  public static <C> C find(Control root, Class<C> type, Predicate<C> test) {
    return ui(
        () ->
            all(root, type).stream()
                .filter(test)
                .findFirst()
                .orElseThrow(() -> new AssertionError("No such " + type.getSimpleName())));
  }

  private static Stream<Control> descendants(Control control) {
    Control[] children =
        control instanceof Composite parent ? parent.getChildren() : new Control[0];
    return Stream.concat(
        Stream.of(control),
        Stream.of(children).filter(Control::getVisible).flatMap(Driver::descendants));
  }

  /** Returns the window. */
  public static Shell window() {
    return ui(() -> Editors.page().getWorkbenchWindow().getShell());
  }

  /** Tells whether a visible label under the root contains the text. */
  public static boolean shows(Control root, String text) {
    return ui(
        () -> all(root, Label.class).stream().anyMatch(label -> label.getText().contains(text)));
  }

  /** Returns the input of a field in the properties panel, by its label. */
  public static Control property(CaseEditor editor, String label) {
    return find(
        window(),
        Control.class,
        input -> input.getData() instanceof FieldRow row && row.label().equals(label));
  }

  /** Enters a value in the properties panel: a text, a choice, or "yes" or "no". */
  public static void setProperty(CaseEditor editor, String label, String value) {
    Control input = property(editor, label);
    onUi(
        () -> {
          if (input instanceof Text text) {
            text.setText(value);
          } else if (input instanceof Combo combo) {
            combo.setText(value);
          } else {
            ((Button) input).setSelection(value.equals("yes"));
          }
          input.notifyListeners(
              input instanceof Text ? SWT.DefaultSelection : SWT.Selection, new Event());
        });
  }

  /** Waits for the dialog with this title. */
  public static Shell dialog(String title) {
    Predicate<Shell> wanted = shell -> shell.isVisible() && shell.getText().equals(title);
    waitUntil("the dialog " + title, () -> Stream.of(display().getShells()).anyMatch(wanted));
    return ui(() -> Stream.of(display().getShells()).filter(wanted).findFirst().orElseThrow());
  }

  /** Presses the button with this text, without waiting for what it starts. */
  public static void press(Control root, String text) {
    Button button = find(root, Button.class, each -> plain(each.getText()).equals(text));
    start(() -> button.notifyListeners(SWT.Selection, new Event()));
    onUi(() -> {});
  }

  /** Presses the tool whose text or tooltip starts with this text. */
  public static void tool(Control root, String text) {
    onUi(
        () ->
            choose(
                all(root, ToolBar.class).stream()
                    .flatMap(bar -> Stream.of(bar.getItems()))
                    .filter(
                        item ->
                            plain(item.getText()).startsWith(text)
                                || String.valueOf(item.getToolTipText()).startsWith(text))
                    .findFirst()
                    .orElseThrow(() -> new AssertionError("No tool " + text))));
  }

  /** Turns the first row of tabs under the root to the tab with this text. */
  public static void tab(Control root, String text) {
    Switcher tabs = find(root, Switcher.class, each -> each.labels().contains(text));
    int steps = ui(() -> tabs.labels().indexOf(text) - tabs.selected());
    if (steps != 0) {
      onUi(() -> tabs.select(tabs.selected() + steps - Integer.signum(steps)));
      key(tabs, steps > 0 ? SWT.ARROW_RIGHT : SWT.ARROW_LEFT);
    }
  }

  private static void choose(ToolItem item) {
    if ((item.getStyle() & (SWT.CHECK | SWT.RADIO)) != 0) {
      item.setSelection((item.getStyle() & SWT.RADIO) != 0 || !item.getSelection());
    }
    item.notifyListeners(SWT.Selection, new Event());
  }

  /** Chooses from the menu bar by the first words of each entry, without waiting for dialogs. */
  public static void menu(String... path) {
    MenuItem item = ui(() -> entry(window().getMenuBar(), List.of(path)));
    start(() -> item.notifyListeners(SWT.Selection, new Event()));
    onUi(() -> {});
  }

  private static MenuItem entry(Menu menu, List<String> path) {
    menu.notifyListeners(SWT.Show, new Event());
    MenuItem item =
        Stream.of(menu.getItems())
            .filter(each -> plain(each.getText()).startsWith(path.get(0)))
            .findFirst()
            .orElseThrow(() -> new AssertionError("No menu entry " + path.get(0)));
    return path.size() == 1 ? item : entry(item.getMenu(), path.subList(1, path.size()));
  }

  private static String plain(String text) {
    return text.replace("&", "");
  }

  public static void click(Control control, int x, int y) {
    mouse(control, SWT.MouseMove, x, y, 0, 0);
    mouse(control, SWT.MouseDown, x, y, 1, 0);
    mouse(control, SWT.MouseUp, x, y, 1, SWT.BUTTON1);
  }

  public static void drag(Control control, int fromX, int fromY, int toX, int toY) {
    mouse(control, SWT.MouseMove, fromX, fromY, 0, 0);
    mouse(control, SWT.MouseDown, fromX, fromY, 1, 0);
    mouse(control, SWT.MouseMove, (fromX + toX) / 2, (fromY + toY) / 2, 0, SWT.BUTTON1);
    mouse(control, SWT.MouseMove, toX, toY, 0, SWT.BUTTON1);
    mouse(control, SWT.MouseUp, toX, toY, 1, SWT.BUTTON1);
  }

  /** Sends one mouse event. */
  public static void mouse(Control control, int type, int x, int y, int button, int stateMask) {
    Event event = new Event();
    event.x = x;
    event.y = y;
    event.button = button;
    event.count = button == 0 ? 0 : 1;
    event.stateMask = stateMask;
    onUi(() -> control.notifyListeners(type, event));
  }

  /** Sends a key, given as a character or a code such as {@code SWT.F2}. */
  public static void key(Control control, int keyCode) {
    Event event = new Event();
    event.keyCode = keyCode;
    event.character = (keyCode & SWT.KEYCODE_BIT) == 0 ? (char) keyCode : 0;
    onUi(() -> control.notifyListeners(SWT.KeyDown, event));
  }
}
