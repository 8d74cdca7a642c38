package org.flowgate.io;

/** The decimal mark of the numbers that tables hold as text. It settles a number such as 1.234. */
public enum DecimalMark {
  /** Found from the other numbers; a number that they do not settle is refused. */
  DETECTED((char) 0),
  POINT('.'),
  COMMA(',');

  private final char symbol;

  DecimalMark(char symbol) {
    this.symbol = symbol;
  }

  /** The mark itself, or 0 if it is to be detected. */
  public char symbol() {
    return symbol;
  }
}
