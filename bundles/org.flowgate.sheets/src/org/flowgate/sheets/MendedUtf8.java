package org.flowgate.sheets;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** UTF-8 in which a stray byte, as left by an edit in another program, is read as windows-1252. */
@NonNullByDefault({})
final class MendedUtf8 extends Charset {
  static final Charset CHARSET = new MendedUtf8();

  private MendedUtf8() {
    super("UTF-8+windows-1252", null);
  }

  @Override
  public boolean contains(Charset other) {
    return equals(other) || StandardCharsets.UTF_8.contains(other);
  }

  @Override
  public CharsetEncoder newEncoder() {
    return StandardCharsets.UTF_8.newEncoder();
  }

  @Override
  public CharsetDecoder newDecoder() {
    return new Decoder(this);
  }

  private static final class Decoder extends CharsetDecoder {
    private final CharsetDecoder strict = StandardCharsets.UTF_8.newDecoder();

    Decoder(Charset charset) {
      super(charset, 1, 1);
    }

    @Override
    protected CoderResult decodeLoop(ByteBuffer in, CharBuffer out) {
      CoderResult result = strict.decode(in, out, false);
      while (result.isError() && out.hasRemaining()) {
        out.put(new String(new byte[] {in.get()}, CodePages.WESTERN));
        result = strict.decode(in, out, false);
      }
      return result.isError() ? CoderResult.OVERFLOW : result;
    }
  }
}
