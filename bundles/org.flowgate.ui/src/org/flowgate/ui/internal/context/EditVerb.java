package org.flowgate.ui.internal.context;

/** The entries of the Edit menu whose meaning depends on the page. */
public enum EditVerb {
  CUT,
  COPY,
  PASTE,
  DELETE,
  SELECT_ALL,
  FIND
}
