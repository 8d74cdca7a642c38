package org.flowgate.model.change;

import java.util.Arrays;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;

/** Lists of ids or names in one cell or option. */
public final class NameLists {
  private NameLists() {}

  /** The names between commas or semicolons, without blanks around them; none for no text. */
  public static List<String> split(@Nullable String text) {
    return text == null
        ? List.of()
        : Arrays.stream(text.split("[,;]"))
            .map(String::strip)
            .filter(name -> !name.isEmpty())
            .toList();
  }
}
