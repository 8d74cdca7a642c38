package org.flowgate.ui.internal.tables;

import java.util.Locale;
import org.flowgate.model.FlowgatePackage;
import org.flowgate.model.edit.fields.CaseTable;

/**
 * How a table of the case is presented.
 *
 * @param heading what stands above it in the list of tables, or ""
 * @param whenEmpty what it says while it has no rows
 */
record TableLook(String heading, String icon, String whenEmpty) {
  private static final String ADD = " Press Add, or paste rows from a spreadsheet.";

  static TableLook of(CaseTable table) {
    String none = "No " + table.title().toLowerCase(Locale.ROOT).replace("dc ", "DC ") + "." + ADD;
    String matrix = "A row for each generator and a column for each load. Add those first.";
    return switch (table.type().getClassifierID()) {
      case FlowgatePackage.BUS -> new TableLook("Network", "bus", none);
      case FlowgatePackage.BRANCH -> new TableLook("", "line", none);
      case FlowgatePackage.GENERATOR -> new TableLook("", "generator", none);
      case FlowgatePackage.LOAD -> new TableLook("", "load", none);
      case FlowgatePackage.STORAGE -> new TableLook("", "storage", none);
      case FlowgatePackage.SHUNT -> new TableLook("", "shunt", none);
      case FlowgatePackage.DC_LINK -> new TableLook("", "dc-link", none);
      case FlowgatePackage.ZONE ->
          new TableLook("Market", "zone", "No zones. Add some, or have them proposed.");
      case FlowgatePackage.COORDINATOR -> new TableLook("", "coordinator", none);
      case FlowgatePackage.INTERFACE ->
          new TableLook(
              "", "interface", "No interfaces. Select some branches, and press Add here.");
      case FlowgatePackage.CONTINGENCY_LIST ->
          new TableLook(
              "", "contingency", "No lists of outages. Select some branches, and press Add here.");
      case FlowgatePackage.TRANSFER_LIMIT -> new TableLook("", "transfer", none);
      case FlowgatePackage.BILATERAL_PRICE -> new TableLook("Trades and history", "price", matrix);
      case FlowgatePackage.TRANSACTION -> new TableLook("", "matrix", matrix);
      case FlowgatePackage.OBSERVATION -> new TableLook("", "observation", none);
      case FlowgatePackage.PROFILE -> new TableLook("", "study", none);
      case FlowgatePackage.RESERVE -> new TableLook("", "generator", none);
      case FlowgatePackage.RIGHT -> new TableLook("Transmission rights", "transfer", none);
      case FlowgatePackage.RIGHT_BID -> new TableLook("", "price", none);
      case FlowgatePackage.VARIANT_CHANGE ->
          new TableLook(
              "What if",
              "pin",
              "No variants. Choose Case > New Variant and edit as usual, or paste rows here.");
      default -> new TableLook("", "tables", none);
    };
  }
}
