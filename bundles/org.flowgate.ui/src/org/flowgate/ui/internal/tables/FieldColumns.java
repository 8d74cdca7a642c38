package org.flowgate.ui.internal.tables;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.flowgate.model.Equipment;
import org.flowgate.model.edit.EditingSession;
import org.flowgate.model.edit.fields.Field;
import org.flowgate.ui.internal.widgets.DataColumn;
import org.flowgate.ui.internal.widgets.Edits;

/** Makes table columns of the model's fields. */
public final class FieldColumns {
  private FieldColumns() {}

  /** Returns a column in which each stored cell is one undo step. */
  public static DataColumn<EObject> of(EditingSession session, Field field) {
    Field.Caption caption = field.caption();
    DataColumn<EObject> column = DataColumn.text(caption.label(), field::display);
    column
        .unit(caption.unit())
        .help(caption.help())
        .exact(field::text)
        .tone(row -> tone(field, row));
    if (field.kind() == Field.Kind.NUMBER) {
      column.numeric(field::number);
    } else if (field.kind() == Field.Kind.FLAG) {
      column.flag();
    }
    return field.isEditable() ? column.editor(new FieldEditor(session, field)) : column;
  }

  /** What takes no part, or cannot be changed, is greyed. */
  static DataColumn.Tone tone(Field field, EObject row) {
    boolean idle = row instanceof Equipment equipment && !equipment.isInService();
    return idle || !field.isEditable() || Double.isInfinite(field.number(row))
        ? DataColumn.Tone.MUTED
        : DataColumn.Tone.NORMAL;
  }

  private record FieldEditor(EditingSession session, Field field)
      implements DataColumn.Editor<EObject> {
    @Override
    public String objection(EObject row, String text) {
      return field.objection(row, text);
    }

    @Override
    public void store(EObject row, String text) {
      storeAll(List.of(row), text);
    }

    @Override
    public void storeAll(List<EObject> rows, String text) {
      Edits.attempt(
          session,
          "Set " + field.caption().label(),
          () -> rows.forEach(row -> field.set(row, text)));
    }

    @Override
    public List<String> choices(EObject row) {
      return field.choices();
    }
  }
}
