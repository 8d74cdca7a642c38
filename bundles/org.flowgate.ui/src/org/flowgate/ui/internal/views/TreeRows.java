package org.flowgate.ui.internal.views;

import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.IElementComparer;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.StyledCellLabelProvider;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.swt.custom.StyleRange;
import org.flowgate.ui.internal.widgets.Icons;
import org.flowgate.ui.internal.widgets.Look;

/**
 * Lets a tree viewer show a list of {@link TreeEntry}, and keep its state when they are replaced.
 */
@NonNullByDefault({})
final class TreeRows extends StyledCellLabelProvider
    implements ITreeContentProvider, IElementComparer {
  private TreeRows() {}

  static void install(TreeViewer viewer) {
    TreeRows rows = new TreeRows();
    viewer.setUseHashlookup(true);
    viewer.setComparer(rows);
    viewer.setContentProvider(rows);
    viewer.setLabelProvider(rows);
  }

  @Override
  public void update(ViewerCell cell) {
    TreeEntry row = (TreeEntry) cell.getElement();
    cell.setText(row.note().isEmpty() ? row.label() : row.label() + "  " + row.note());
    cell.setStyleRanges(
        new StyleRange[] {
          new StyleRange(
              row.label().length(),
              cell.getText().length() - row.label().length(),
              Look.muted(),
              null)
        });
    cell.setImage(row.icon().isEmpty() ? null : Icons.image(row.icon()));
    super.update(cell);
  }

  @Override
  public Object[] getElements(Object roots) {
    return ((List<?>) roots).toArray();
  }

  @Override
  public Object[] getChildren(Object row) {
    return ((TreeEntry) row).children().toArray();
  }

  @Override
  public boolean hasChildren(Object row) {
    return !((TreeEntry) row).children().isEmpty();
  }

  /** A line stands under both of its buses, so rows are addressed by their paths. */
  @Override
  public Object getParent(Object row) {
    return null;
  }

  @Override
  public boolean equals(Object one, Object other) {
    return one instanceof TreeEntry a && other instanceof TreeEntry b
        ? a.key().equals(b.key())
        : one == other;
  }

  @Override
  public int hashCode(Object row) {
    return row instanceof TreeEntry entry ? entry.key().hashCode() : 0;
  }
}
