package org.flowgate.ui.internal.powerflow;

/** The power flows that the page offers. */
enum Method {
  AC("AC"),
  AC_LIMITED("AC, within reactive limits"),
  DC("DC");

  private final String title;

  Method(String title) {
    this.title = title;
  }

  String title() {
    return title;
  }
}
