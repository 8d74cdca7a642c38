package org.flowgate.model.edit.fields;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.flowgate.model.edit.BadValueException;

/**
 * One table of a case.
 *
 * @param title what the table is called
 * @param type the kind of object that it edits
 * @param rows the live list of its rows, which for a matrix are the sellers
 * @param columns gives the columns for the case as it is now
 * @param adder adds a row, given the selection as a hint; null for a matrix
 */
public record CaseTable(
    String title,
    EClass type,
    List<? extends EObject> rows,
    Supplier<List<Field>> columns,
    @Nullable Function<List<EObject>, EObject> adder) {

  /** Tells whether the rows belong to another table, and so are not added or deleted here. */
  public boolean isMatrix() {
    return adder == null;
  }

  /**
   * Adds a row, inside an edit.
   *
   * @throws BadValueException if the case lacks something that the row needs
   */
  public EObject addRow(List<EObject> selection) {
    Function<List<EObject>, EObject> add = adder;
    if (add == null) {
      throw new BadValueException("This table has one row for each generator, and no more");
    }
    return add.apply(selection);
  }
}
