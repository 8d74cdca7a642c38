package org.flowgate.model.validation;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EReference;
import org.flowgate.model.Case;
import org.flowgate.model.Element;
import org.flowgate.model.FlowgatePackage.Literals;
import org.flowgate.model.change.Variant;
import org.flowgate.model.change.VariantCheck;
import org.flowgate.model.internal.Reach;

/** Finds what is wrong or doubtful in a case, in time linear in its size. */
public final class CaseValidator {
  private final Case model;
  private final Problems problems = new Problems();

  private CaseValidator(Case model) {
    this.model = model;
  }

  /**
   * Returns the errors, then the warnings. A case without errors can be calculated. What is wrong
   * with the data of equipment that is out of service is a warning.
   */
  public static List<Problem> validate(Case model) {
    return validate(model, Reach.MARKETS);
  }

  /** The same for a power flow, to which an error in market data is only a warning. */
  public static List<Problem> validateForPowerFlow(Case model) {
    return validate(model, Reach.EVERYTHING);
  }

  private static List<Problem> validate(Case model, Reach stopping) {
    CaseValidator validator = new CaseValidator(model);
    new DeclaredRules(model, validator.problems).check(model);
    validator.checkIds();
    new NetworkRules(model, validator.problems).check();
    new MarketRules(model, validator.problems).check();
    new HorizonRules(model, validator.problems).check();
    new RightRules(model, validator.problems).check();
    // The base case can still be calculated.
    VariantCheck.faults(model)
        .forEach(
            (row, cause) ->
                validator.problems.warningOn(
                    row, ("Variant " + Variant.nameOf(row)).strip(), cause));
    return validator.problems.errorsFirst(stopping);
  }

  private void checkIds() {
    for (EReference kind : model.eClass().getEAllContainments()) {
      if (!(model.eGet(kind) instanceof List<?> members)) {
        continue;
      }
      Set<String> seen = new HashSet<>();
      for (Object member : members) {
        if (member instanceof Element element) {
          String id = element.getId();
          if (id == null || id.isBlank()) {
            problems.error(element, Literals.ELEMENT__ID, "has no id");
          } else if (!seen.add(id)) {
            problems.error(element, Literals.ELEMENT__ID, "another one has the same id");
          }
        }
      }
    }
  }
}
