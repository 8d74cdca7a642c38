package org.flowgate.io.internal.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.flowgate.model.FlowgatePackage.Literals;
import org.flowgate.model.internal.ModelWords;
import org.flowgate.sheets.HeadedTable;
import org.flowgate.sheets.Row;
import org.flowgate.sheets.SheetException;

/**
 * A column that holds one feature of a row's object.
 *
 * @param part the optional part of the object that has the feature, such as its adjustment bid
 */
record CaseColumn(EStructuralFeature feature, @Nullable EReference part) {
  private static final Map<EStructuralFeature, List<String>> ALIASES =
      Map.of(
          Literals.BRANCH__RESISTANCE, List.of("r"),
          Literals.BRANCH__REACTANCE, List.of("x"),
          Literals.BRANCH__SUSCEPTANCE, List.of("b"),
          Literals.PARTICIPANT__MIN_MW, List.of("pmin"),
          Literals.PARTICIPANT__MAX_MW, List.of("pmax"),
          Literals.BUS__LONGITUDE, List.of("lon", "lng", "long", "x"),
          Literals.BUS__LATITUDE, List.of("lat", "y"),
          Literals.BLOCK__MW, List.of("quantity"),
          Literals.GENERATOR__CO2_PER_MWH,
              List.of("co2 emissions", "emission factor", "emissions"));
  private static final List<String> TECHNOLOGY = List.of("carrier", "fuel", "genfuel", "fuel type");
  private static final Map<String, String> CURRENCY_CODES =
      Map.of("\u20ac", "EUR", "\u00a3", "GBP");
  private static final Map<String, String> OPERATORS = Map.of("=", "set", "+", "add", "*", "scale");
  private static final List<String> NO_LIMIT = List.of("nolimit", "unlimited", "none");

  /** A column for each single value of a class. Bids and lists have tables of their own. */
  static List<CaseColumn> of(EClass type) {
    List<CaseColumn> columns = new ArrayList<>();
    for (EStructuralFeature feature : type.getEAllStructuralFeatures()) {
      if (feature.isMany() || feature == Literals.PARTICIPANT__BID) {
        continue;
      }
      if (feature instanceof EReference reference && reference.isContainment()) {
        of(reference.getEReferenceType())
            .forEach(inner -> columns.add(new CaseColumn(inner.feature(), reference)));
      } else {
        columns.add(new CaseColumn(feature, null));
      }
    }
    return columns;
  }

  /** The feature's name and its unit, in ASCII so that no code page can spoil it. */
  String header(String currency) {
    String unit = ModelWords.unit(feature).replace("\u00b0", "deg").replace("\u00b2", "2");
    if (unit.contains("$") && !currency.equals("$")) {
      String code = CURRENCY_CODES.getOrDefault(currency, currency);
      unit = code.matches("[A-Z]{3}") ? unit.replace("$", code) : "";
    }
    return unit.isEmpty() ? feature.getName() : feature.getName() + " (" + unit + ")";
  }

  /** Other headers that are understood, after the feature's name. */
  List<String> aliases() {
    List<String> aliases = new ArrayList<>(ALIASES.getOrDefault(feature, List.of()));
    aliases.add(ModelWords.label(feature));
    aliases.addAll(feature.getName().equals("technology") ? TECHNOLOGY : List.of());
    return aliases;
  }

  /** Whether a header names no unit or this column's. Any currency will do for the dollar. */
  boolean fitsUnit(String header) {
    String given = HeadedTable.unit(header);
    String own = ModelWords.unit(feature);
    // Coordinates only guide a drawing, so any unit will do.
    boolean free =
        own.isEmpty() || feature == Literals.BUS__LONGITUDE || feature == Literals.BUS__LATITUDE;
    boolean currencyOnly =
        own.startsWith("$") && plainUnit(given).isEmpty()
            || own.equals("$") && plainUnit(given + "/").isEmpty();
    return given.isEmpty() || free || currencyOnly || plainUnit(given).equals(plainUnit(own));
  }

  private static String plainUnit(String unit) {
    String money =
        unit.replaceFirst("(?i)^t(?:onnes?|ons?)? ?(?:co2)?/", "t/")
            .replaceFirst("^(?:\\p{Sc}|(?i:(?!mva|mwh|kva|kwh|deg|rad|ohm|min)[a-z]{3}(?=/)))", "");
    return HeadedTable.key(money.replace("\u00b0", "deg"))
        .replace("degrees", "deg")
        .replace("perunit", "pu")
        .replaceFirst("^mva$", "mw");
  }

  boolean belongsTo(EObject object) {
    EReference owner = part;
    return (owner == null ? feature : owner).getEContainingClass().isInstance(object);
  }

  /** The value of this column's feature, or null where the object or its part has none. */
  @Nullable
  Object valueIn(EObject object) {
    EReference owner = part;
    Object holder = owner == null ? object : object.eGet(owner);
    return holder instanceof EObject found ? found.eGet(feature) : null;
  }

  /** Sets the feature, and creates the part that has it if need be. */
  void set(EObject object, Object value) {
    EReference owner = part;
    if (owner != null && !object.eIsSet(owner)) {
      object.eSet(owner, EcoreUtil.create(owner.getEReferenceType()));
    }
    (owner == null ? object : (EObject) object.eGet(owner)).eSet(feature, value);
  }

  /** The value of a cell that is not empty. */
  Object parse(Row row, int index, Directory directory) throws SheetException {
    if (!(feature instanceof EAttribute attribute)) {
      return directory.find(((EReference) feature).getEReferenceType(), row, index);
    }
    Class<?> type = attribute.getEAttributeType().getInstanceClass();
    if (type == double.class || type == Double.class) {
      return number(row, index);
    }
    if (type == boolean.class || type == Boolean.class) {
      return row.bool(index);
    }
    if (type == int.class || type == Integer.class) {
      double value = row.number(index);
      if (value != (int) value) {
        throw row.error(index, "'" + row.text(index) + "' is not a whole number");
      }
      return (int) value;
    }
    return attribute.getEType() instanceof EEnum choices
        ? choice(choices, row, index)
        : row.text(index);
  }

  private static Object choice(EEnum choices, Row row, int index) throws SheetException {
    String text = HeadedTable.key(OPERATORS.getOrDefault(row.text(index), row.text(index)));
    for (EEnumLiteral choice : choices.getELiterals()) {
      if (HeadedTable.key(choice.getLiteral()).equals(text)) {
        return choice.getInstance();
      }
    }
    throw row.error(
        index,
        "'"
            + row.text(index)
            + "' is not one of "
            + String.join(
                ", ", choices.getELiterals().stream().map(EEnumLiteral::getLiteral).toList()));
  }

  private double number(Row row, int index) throws SheetException {
    String text = row.text(index);
    if (!text.isEmpty()
        && Character.isLetter(text.charAt(0))
        && NO_LIMIT.contains(text.replace(" ", "").toLowerCase(Locale.ROOT))
        && ModelWords.isLimit(feature)) {
      boolean upper = ModelWords.objection(feature, Double.POSITIVE_INFINITY).isEmpty();
      return upper ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
    }
    return row.number(index) + 0.0;
  }
}
