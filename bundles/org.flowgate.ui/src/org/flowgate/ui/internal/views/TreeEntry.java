package org.flowgate.ui.internal.views;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;

/**
 * A row of the model tree, with all below it. It is made in a job, and holds its texts ready.
 *
 * @param key tells the row from the others, from one edit to the next
 * @param subject what selecting the row selects; empty for a folder
 * @param note what is written in grey after the label
 */
record TreeEntry(
    Object key,
    Optional<EObject> subject,
    String icon,
    String label,
    String note,
    List<TreeEntry> children) {
  static TreeEntry folder(String icon, String label, String note, List<TreeEntry> children) {
    return new TreeEntry(label, Optional.empty(), icon, label, note, children);
  }

  /** This row and all below it. */
  Stream<TreeEntry> all() {
    return Stream.concat(Stream.of(this), children.stream().flatMap(TreeEntry::all));
  }
}
