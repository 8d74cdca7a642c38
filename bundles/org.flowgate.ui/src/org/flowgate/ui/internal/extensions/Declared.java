package org.flowgate.ui.internal.extensions;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.flowgate.model.edit.BadValueException;
import org.flowgate.ui.internal.widgets.Controls;
import org.flowgate.ui.internal.widgets.Icons;

/**
 * One contribution to an extension point of the workbench. Its class is loaded only when it is
 * used.
 *
 * @param <T> what its class implements
 */
public record Declared<T>(IConfigurationElement element, Class<T> type) {
  private static final int LAST = 1000;

  /** Returns the contributions to a point of this bundle, by their {@code order} attribute. */
  public static <T> List<Declared<T>> at(String point, Class<T> type) {
    return Stream.of(
            Platform.getExtensionRegistry().getConfigurationElementsFor("org.flowgate.ui", point))
        .map(element -> new Declared<>(element, type))
        .sorted(Comparator.<Declared<T>>comparingInt(Declared::order).thenComparing(Declared::id))
        .toList();
  }

  public String id() {
    return attribute("id").isEmpty() ? attribute("class") : attribute("id");
  }

  public String title() {
    return attribute("title").isEmpty() ? id() : attribute("title");
  }

  /** Returns the name by which {@link Icons} finds the icon, or "" if there is none. */
  public String icon() {
    return attribute("icon").isEmpty() ? "" : plugIn() + "/" + attribute("icon");
  }

  /** Returns the value of an attribute, or "". */
  public String attribute(String name) {
    return Objects.toString(element.getAttribute(name), "");
  }

  /** Returns the value of an attribute that is a whole number. */
  public int number(String name, int otherwise) {
    return attribute(name).matches("\\d{1,9}") ? Integer.parseInt(attribute(name)) : otherwise;
  }

  /**
   * Makes an instance.
   *
   * @throws BadValueException if the plug-in names no class that fits
   */
  public T create() {
    try {
      Object made = element.createExecutableExtension("class");
      if (type.isInstance(made)) {
        return type.cast(made);
      }
      throw new BadValueException(attribute("class") + " does not implement " + type.getName());
    } catch (CoreException e) {
      throw new BadValueException(String.valueOf(e.getMessage()));
    }
  }

  /** Logs a failure of the contribution, and words it for the user. */
  public String explain(Throwable failure) {
    String sentence = title() + ", from the plug-in " + plugIn() + ", failed";
    if (plugIn().equals("org.flowgate.ui")) {
      ILog.of(Declared.class).error(sentence, failure);
    } else {
      ILog.of(Declared.class).warn(sentence, failure);
    }
    return sentence + ": " + Objects.toString(failure.getMessage(), "see the log");
  }

  /** Creates a control, or else a notice of the failure, so that a faulty plug-in fails alone. */
  public Control guarded(Composite parent, Supplier<Control> creation) {
    List<Control> before = List.of(parent.getChildren());
    try {
      return Objects.requireNonNull(creation.get(), "it made no control");
    } catch (RuntimeException | LinkageError failure) {
      Stream.of(parent.getChildren())
          .filter(child -> !before.contains(child))
          .forEach(Control::dispose);
      return Controls.notice(parent, explain(failure));
    }
  }

  private String plugIn() {
    return element.getContributor().getName();
  }

  private int order() {
    return number("order", LAST);
  }
}
