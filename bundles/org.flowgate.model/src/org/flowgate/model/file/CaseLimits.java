package org.flowgate.model.file;

import org.flowgate.model.internal.SizeLimits;

/**
 * Sizes beyond which a case is refused.
 *
 * @deprecated It was exported by accident, and stays only for programs that already use it.
 */
@Deprecated
public final class CaseLimits {
  public static final long FILE_BYTES = SizeLimits.FILE_BYTES;
  public static final int ELEMENTS = SizeLimits.ELEMENTS;
  public static final int NESTING = SizeLimits.NESTING;

  private CaseLimits() {}
}
