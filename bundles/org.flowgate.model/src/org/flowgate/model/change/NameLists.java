package org.flowgate.model.change;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;

/** Lists of ids or names in one cell or option. A name in double quotes may hold a comma. */
public final class NameLists {
  static final Pattern COMMA = Pattern.compile("[,;\\n]");

  private NameLists() {}

  /** The names between commas or semicolons, without blanks around them; none for no text. */
  public static List<String> split(@Nullable String text) {
    return text == null
        ? List.of()
        : pieces(text, COMMA).stream()
            .map(Values::unquoted)
            .filter(name -> !name.isEmpty())
            .toList();
  }

  /** The text that {@link #split} takes apart into these names. */
  public static String join(List<String> names) {
    return String.join("; ", names.stream().map(Values::quoted).toList());
  }

  /** Cuts a text at each separator that is not within quotes. */
  static List<String> pieces(String text, Pattern separator) {
    List<String> pieces = new ArrayList<>();
    Matcher next = separator.matcher(text);
    int start = 0;
    int seen = 0;
    boolean quoted = false;
    while (next.find()) {
      while (seen < next.start()) {
        quoted ^= text.charAt(seen++) == '"';
      }
      if (!quoted) {
        pieces.add(text.substring(start, next.start()));
        start = next.end();
      }
    }
    pieces.add(text.substring(start));
    return pieces;
  }
}
