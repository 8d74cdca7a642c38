package org.flowgate.plugins.internal;

import java.lang.reflect.InvocationTargetException;
import java.util.Comparator;

/** One element of an extension: the plug-in that declares it and the class that it names. */
public record Contribution(String plugin, String className, Loader loader) {
  /** Flowgate's own plug-ins, then the others, each by name. */
  public static final Comparator<Contribution> OWN_FIRST =
      Comparator.comparing((Contribution c) -> !c.plugin.startsWith("org.flowgate."))
          .thenComparing(Contribution::plugin);

  /** Loads a class as the contributing plug-in sees it. */
  public interface Loader {
    Class<?> load(String className) throws ClassNotFoundException;
  }

  /** Says, in words for the user, why a contribution cannot be used. */
  public static final class BrokenException extends Exception {
    private static final long serialVersionUID = 1L;

    BrokenException(String message) {
      super(message);
    }
  }

  /** Calls the public constructor without arguments. */
  public <T> T instantiate(Class<T> type) throws BrokenException {
    if (className.isBlank()) {
      throw new BrokenException("Plug-in " + plugin + ": an extension has no class attribute.");
    }
    try {
      Class<?> found = loader.load(className);
      if (!type.isAssignableFrom(found)) {
        throw broken("it does not implement " + type.getName());
      }
      return found.asSubclass(type).getConstructor().newInstance();
    } catch (ClassNotFoundException e) {
      throw broken("the class is not in the jar");
    } catch (InvocationTargetException | ExceptionInInitializerError e) {
      throw broken("it failed to start (" + e.getCause() + ")");
    } catch (ReflectiveOperationException e) {
      throw broken("it must be a public class with a public constructor without arguments");
    } catch (UnsupportedClassVersionError e) {
      throw broken("it needs a newer Java than " + Runtime.version().feature());
    } catch (LinkageError | SecurityException e) {
      throw broken("it does not fit this version of Flowgate, or lacks a library (" + e + ")");
    }
  }

  private BrokenException broken(String cause) {
    return new BrokenException("Plug-in " + plugin + ": skipped " + className + ": " + cause + ".");
  }
}
