package org.flowgate.model.file;

import java.io.IOException;
import java.io.InputStream;
import org.eclipse.jdt.annotation.Nullable;
import org.flowgate.model.internal.SizeLimits;

/** Enforces the limits that an XML parser would exceed before it reports anything. */
final class GuardedInput extends InputStream {
  /** The parser reads this far ahead at most. */
  private static final int READ_AHEAD = 1 << 16;

  private final InputStream in;
  private long total;
  private long atLastTag;

  GuardedInput(InputStream in) {
    this.in = in;
  }

  /** Tells that the parser has reported a tag. */
  void passTag() {
    atLastTag = total;
  }

  @Override
  public int read() throws IOException {
    int value = in.read();
    count(value < 0 ? 0 : 1);
    return value;
  }

  @Override
  public int read(byte @Nullable [] buffer, int offset, int length) throws IOException {
    int count = in.read(buffer, offset, length);
    count(Math.max(count, 0));
    return count;
  }

  private void count(int bytes) throws IOException {
    total += bytes;
    if (total > SizeLimits.FILE_BYTES) {
      throw new IOException(SizeLimits.TOO_LARGE);
    }
    if (total - atLastTag > SizeLimits.TAG_BYTES + READ_AHEAD) {
      throw new IOException(SizeLimits.TOO_LONG);
    }
  }
}
