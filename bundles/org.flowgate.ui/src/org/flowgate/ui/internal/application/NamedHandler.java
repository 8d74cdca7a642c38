package org.flowgate.ui.internal.application;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** A handler that serves several commands, of which {@code plugin.xml} names one after a colon. */
@NonNullByDefault({})
public abstract class NamedHandler extends AbstractHandler implements IExecutableExtension {
  private String name = "";

  @Override
  public final void setInitializationData(
      IConfigurationElement element, String attribute, Object data) {
    name = String.valueOf(data);
  }

  final String name() {
    return name;
  }
}
