package org.flowgate.ui.internal.properties;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.flowgate.model.FlowgatePackage.Literals;
import org.flowgate.model.Participant;
import org.flowgate.model.edit.Assignments;
import org.flowgate.model.edit.EditingSession;
import org.flowgate.model.edit.fields.Field;
import org.flowgate.model.edit.fields.Forms;
import org.flowgate.model.validation.Problem;
import org.flowgate.ui.internal.context.CaseContext;
import org.flowgate.ui.internal.widgets.Controls;
import org.flowgate.ui.internal.widgets.Look;

/** The fields of one kind of object, in sections. */
final class Form extends Composite {
  private final List<FieldRow> rows = new ArrayList<>();
  private final Runnable resized;
  private final Surroundings surroundings;
  private @Nullable BidEditor bidEditor;

  Form(Composite parent, CaseContext context, EClass type, Runnable resized) {
    super(parent, SWT.NONE);
    EditingSession session = context.session();
    this.resized = resized;
    setBackground(parent.getBackground());
    GridLayoutFactory.fillDefaults()
        .numColumns(3)
        .spacing(6, 4)
        .extendedMargins(8, 14, 4, 14)
        .applyTo(this);
    List<Surroundings> added = new ArrayList<>();
    for (Forms.Section section : Forms.of(session.model(), type)) {
      if (added.isEmpty() && !section.title().isEmpty() && !section.title().equals(Forms.BID)) {
        added.add(new Surroundings(this, context));
      }
      if (!section.title().isEmpty()) {
        Label heading = Controls.label(this, section.title(), Look.accent());
        heading.setFont(Look.bold());
        GridDataFactory.fillDefaults().span(3, 1).indent(0, 12).applyTo(heading);
      }
      for (Field field : section.fields()) {
        // The bid editor has a table for the blocks.
        if (field.feature() != Literals.STEP_BID__BLOCKS) {
          rows.add(new FieldRow(this, session, field, resized));
        }
      }
      if (section.title().equals(Forms.BID)) {
        BidEditor editor = new BidEditor(this, session);
        GridDataFactory.fillDefaults()
            .span(3, 1)
            .hint(100, SWT.DEFAULT)
            .indent(0, 4)
            .applyTo(editor);
        bidEditor = editor;
      }
    }
    surroundings = added.isEmpty() ? new Surroundings(this, context) : added.get(0);
  }

  /** Shows the values of objects of the form's kind. */
  void show(List<EObject> objects) {
    boolean changed = surroundings.show(objects);
    for (FieldRow row : rows) {
      changed |= row.show(objects);
    }
    BidEditor editor = bidEditor;
    if (editor != null) {
      changed |= editor.show(Assignments.only(Participant.class, objects));
    }
    if (changed) {
      resized.run();
    }
  }

  /** Shows the latest results, and leaves the fields as they are. */
  void showSurroundings(List<EObject> objects) {
    if (surroundings.show(objects)) {
      resized.run();
    }
  }

  void mark(List<Problem> problems) {
    rows.forEach(row -> row.mark(problems));
  }

  /** Stores what has been typed but not yet entered. */
  void store() {
    rows.forEach(FieldRow::store);
  }
}
