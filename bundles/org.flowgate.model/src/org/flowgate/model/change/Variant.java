package org.flowgate.model.change;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.flowgate.model.Case;
import org.flowgate.model.ChangeOperation;
import org.flowgate.model.FlowgatePackage.Literals;
import org.flowgate.model.VariantChange;
import org.flowgate.model.validation.CaseValidator;
import org.flowgate.model.validation.Problem;

/** A named list of changes, which makes another case out of a base case. It is immutable. */
public final class Variant {
  private final String name;
  private final List<Amendment> changes;
  private final Optional<Sweep.Point> swept;

  public Variant(String name, List<Amendment> changes) {
    this(name, changes, Optional.empty());
  }

  private Variant(String name, List<Amendment> changes, Optional<Sweep.Point> swept) {
    this.name = name;
    this.changes = changes.stream().filter(change -> !change.isBlank()).toList();
    this.swept = swept;
  }

  /** The variants of a table, such as that of a case, in the order of their first rows. */
  public static List<Variant> of(Collection<VariantChange> rows) {
    Map<String, List<Amendment>> byName = new LinkedHashMap<>();
    for (VariantChange row : rows) {
      byName.computeIfAbsent(nameOf(row), key -> new ArrayList<>()).add(Amendment.of(row));
    }
    return byName.entrySet().stream()
        .map(entry -> new Variant(entry.getKey(), entry.getValue()))
        .toList();
  }

  /** The name of the variant that a row belongs to. */
  public static String nameOf(VariantChange row) {
    return Objects.toString(row.getVariant(), "").strip();
  }

  public String name() {
    return name;
  }

  public List<Amendment> changes() {
    return changes;
  }

  /** Its place in the sweep that generated it, if one did. */
  public Optional<Sweep.Point> swept() {
    return swept;
  }

  /** The same variant as one value of a sweep. */
  public Variant at(Sweep.Point point) {
    return new Variant(name, changes, Optional.of(point));
  }

  /** Its rows for the table of variants; a blank one if it changes nothing. */
  public List<VariantChange> rows() {
    return changes.isEmpty()
        ? List.of(new Amendment("", "", ChangeOperation.SET, "").toRow(name))
        : changes.stream().map(change -> change.toRow(name)).toList();
  }

  /**
   * Makes the changes, in order. The result need not be valid.
   *
   * @throws ChangeException naming the first change that does not fit; those before it stay made
   */
  public void applyTo(Case model) {
    applyTo(model, (element, field, change, before, after) -> {});
  }

  /** Like {@link #applyTo(Case)}, and tells of each number and flag that a change writes. */
  public void applyTo(Case model, ChangeObserver observer) {
    Amender amender = new Amender(model, observer);
    for (Amendment change : changes) {
      try {
        amender.apply(change);
      } catch (ChangeException e) {
        throw new ChangeException("'" + brief(change) + "': " + e.reason());
      }
    }
  }

  /**
   * Returns the case that {@code deriving} makes of this variant, if it can be calculated.
   *
   * @throws ChangeException with the name of this variant and the first fault
   */
  public Case requireValid(Supplier<Case> deriving) {
    try {
      Case derived = deriving.get();
      for (Problem problem : CaseValidator.validate(derived)) {
        if (problem.isError()) {
          throw new ChangeException(
              "it leaves the case with an error: " + problem.message().replaceFirst("\\.$", ""));
        }
      }
      return derived;
    } catch (ChangeException e) {
      throw name.isEmpty() ? e : new ChangeException("variant '" + name + "': " + e.reason());
    }
  }

  static String brief(Amendment change) {
    String text = change.toString();
    return text.length() > 120
        ? text.substring(0, 60) + " ... " + text.substring(text.length() - 50)
        : text;
  }

  /** Like {@link #applyTo}, on a copy that has no variants of its own. The base is only read. */
  public Case derive(Case base) {
    return derive(base, true);
  }

  /** Like {@link #derive}, but quicker: the copy has no diagrams, and its profiles no values. */
  public Case deriveForOnePeriod(Case base) {
    return derive(base, false);
  }

  private Case derive(Case base, boolean whole) {
    EcoreUtil.Copier copier = new PartialCopier(whole);
    Case copy = (Case) copier.copy(base);
    copier.copyReferences();
    applyTo(copy);
    return copy;
  }

  @org.eclipse.jdt.annotation.NonNullByDefault({})
  private static final class PartialCopier extends EcoreUtil.Copier {
    private static final long serialVersionUID = 1L;
    private final boolean whole;

    PartialCopier(boolean whole) {
      this.whole = whole;
    }

    @Override
    protected void copyContainment(EReference part, EObject from, EObject to) {
      boolean drawing = part == Literals.CASE__DIAGRAM || part == Literals.CASE__DIAGRAMS;
      if (part != Literals.CASE__VARIANTS && (whole || !drawing)) {
        super.copyContainment(part, from, to);
      }
    }

    @Override
    protected void copyAttribute(EAttribute attribute, EObject from, EObject to) {
      if (whole || attribute != Literals.PROFILE__VALUES) {
        super.copyAttribute(attribute, from, to);
      }
    }
  }

  @Override
  public String toString() {
    return name + " " + changes;
  }
}
