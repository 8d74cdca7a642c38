package org.flowgate.diagram.internal.editor;

import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuListener;
import org.eclipse.jface.action.MenuManager;

/** Short ways to make the entries of the editor's menus. */
final class MenuActions {
  private MenuActions() {}

  static IAction of(String text, Runnable work) {
    return of(text, true, work);
  }

  static IAction of(String text, boolean enabled, Runnable work) {
    IAction action =
        new Action(text) {
          @Override
          public void run() {
            if (isEnabled()) {
              work.run();
            }
          }
        };
    action.setEnabled(enabled);
    return action;
  }

  /** An entry with a check mark, whose text may be the user's. */
  static IAction ticked(String text, boolean ticked, Runnable work) {
    IAction action = of(literal(text), work);
    action.setChecked(ticked);
    return action;
  }

  /** In an action's text an ampersand marks a mnemonic, and the last at sign a key. */
  static String literal(String text) {
    return text.replace("&", "&&") + (text.contains("@") ? "@" : "");
  }

  /** A menu that is filled anew each time that it opens. */
  static MenuManager live(String text, IMenuListener filler) {
    MenuManager menu = new MenuManager(text);
    menu.setRemoveAllWhenShown(true);
    menu.addMenuListener(filler);
    return menu;
  }
}
