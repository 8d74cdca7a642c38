package org.flowgate.diagram;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Layout;

/**
 * Lays controls out in a row that breaks into more rows when it is too narrow, so that none goes
 * out of reach. A control whose {@link GridData} grabs the width takes what its row leaves over;
 * one that is excluded is passed by. A label stays in one row with the control that follows it.
 */
@NonNullByDefault({})
public final class WrappingRow extends Layout {
  private static final int GAP = 8;
  private static final int ROW_GAP = 2;

  private final int marginX;
  private final int marginY;

  public WrappingRow(int marginX, int marginY) {
    this.marginX = marginX;
    this.marginY = marginY;
  }

  private record Cell(Control control, Point size, boolean grabs) {
    static Cell of(Control control, boolean flush) {
      GridData data = control.getLayoutData() instanceof GridData given ? given : new GridData();
      return new Cell(
          control,
          control.computeSize(data.widthHint, data.heightHint, flush),
          data.grabExcessHorizontalSpace);
    }
  }

  @Override
  protected Point computeSize(Composite parent, int widthHint, int heightHint, boolean flush) {
    List<List<Cell>> rows =
        rows(parent, widthHint == SWT.DEFAULT ? Integer.MAX_VALUE : widthHint, flush);
    int height = rows.stream().mapToInt(row -> height(row) + ROW_GAP).sum() - ROW_GAP;
    return new Point(
        widthHint == SWT.DEFAULT ? width(rows.get(0)) : widthHint, height + 2 * marginY);
  }

  @Override
  protected void layout(Composite parent, boolean flush) {
    int room = parent.getClientArea().width;
    int y = marginY;
    for (List<Cell> row : rows(parent, room, flush)) {
      int spare = Math.max(0, room - width(row));
      int x = marginX;
      for (Cell cell : row) {
        int width =
            Math.min(cell.size.x + (cell.grabs ? spare : 0), Math.max(0, room - marginX - x));
        spare = cell.grabs ? 0 : spare;
        cell.control.setBounds(x, y + (height(row) - cell.size.y) / 2, width, cell.size.y);
        x += width + GAP;
      }
      y += height(row) + ROW_GAP;
    }
  }

  private List<List<Cell>> rows(Composite parent, int room, boolean flush) {
    List<List<Cell>> rows = new ArrayList<>(List.of(new ArrayList<>()));
    List<Cell> group = new ArrayList<>();
    for (Control child : parent.getChildren()) {
      if (!(child.getLayoutData() instanceof GridData data && data.exclude)) {
        Cell cell = Cell.of(child, flush);
        group.add(cell);
        if (!(child instanceof Label) || cell.grabs) {
          place(group, rows, room);
        }
      }
    }
    place(group, rows, room);
    return rows;
  }

  private void place(List<Cell> group, List<List<Cell>> rows, int room) {
    if (group.size() > 1 && width(group) > room) {
      List.copyOf(group).forEach(cell -> place(new ArrayList<>(List.of(cell)), rows, room));
      group.clear();
      return;
    }
    List<Cell> last = rows.get(rows.size() - 1);
    if (!last.isEmpty()
        && !group.isEmpty()
        && width(last) + width(group) - 2 * marginX + GAP > room) {
      rows.add(new ArrayList<>(group));
    } else {
      last.addAll(group);
    }
    group.clear();
  }

  private int width(List<Cell> row) {
    return row.stream().mapToInt(cell -> cell.size.x + GAP).sum() - GAP + 2 * marginX;
  }

  private static int height(List<Cell> row) {
    return row.stream().mapToInt(cell -> cell.size.y).max().orElse(0);
  }
}
