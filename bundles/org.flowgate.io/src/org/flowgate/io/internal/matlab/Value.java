package org.flowgate.io.internal.matlab;

import java.util.List;
import java.util.Map;
import org.flowgate.model.file.CaseException;

/** What a variable or an expression holds. */
public sealed interface Value
    permits NumberMatrix, Value.Text, Value.Cells, Value.Struct, Value.Unknown {

  /** A quoted string. */
  record Text(String text) implements Value {}

  /** A cell array, row by row. */
  record Cells(List<List<Value>> rows) implements Value {}

  /** The result of a function that Flowgate lacks. It stops the import only if it is needed. */
  record Unknown(CaseException cause) implements Value {}

  /** Named fields, in the order of their first assignment. */
  record Struct(Map<String, Value> fields) implements Value {}
}
