package org.flowgate.model.internal;

/** Sizes beyond which a case is refused before it can fill the memory. */
public final class SizeLimits {
  /** Bytes in one file. */
  public static final long FILE_BYTES = 512L << 20;

  /** XML elements in a case file, and rows or records in an imported one. */
  public static final int ELEMENTS = 5_000_000;

  /** Levels of XML elements, and of brackets in a script. */
  public static final int NESTING = 32;

  /** Bytes in one XML tag with its attributes. */
  public static final int TAG_BYTES = 8 << 20;

  public static final String TOO_LARGE = "larger than the limit of " + (FILE_BYTES >> 20) + " MB";
  public static final String TOO_MANY = "more than the limit of " + ELEMENTS + " elements";
  public static final String TOO_LONG =
      "a tag is longer than the limit of " + (TAG_BYTES >> 20) + " MB";

  private SizeLimits() {}
}
