package org.flowgate.model.file;

import java.util.List;
import java.util.Map;
import org.flowgate.model.Case;

/**
 * The steps that bring an older file up to date. A change of format raises {@link
 * CaseFiles#FORMAT_VERSION}, appends a step to {@link #CURRENT}, and freezes a file of the new
 * format among the tests.
 *
 * @param steps the first leads from format 1 to 2, the next from 2 to 3, and so on
 */
record Migrations(List<Step> steps) {
  /** Format 2 only adds optional data, whose defaults mean what format 1 meant. */
  private static final Step FORMAT_2 = new Step() {};

  static final Migrations CURRENT = new Migrations(List.of(FORMAT_2));

  /** Leads from one format to the next. */
  interface Step {
    /**
     * Rewrites a start tag before it meets the model.
     *
     * @param attributes may be renamed, converted, added to or removed
     * @return the tag's name in the next format
     */
    default String rewrite(String tag, Map<String, String> attributes) {
      return tag;
    }

    /** Completes the loaded case, for changes that span several elements. */
    default void complete(Case model) {}
  }

  int newestVersion() {
    return steps.size() + 1;
  }

  List<Step> from(int version) {
    return steps.subList(version - 1, steps.size());
  }
}
