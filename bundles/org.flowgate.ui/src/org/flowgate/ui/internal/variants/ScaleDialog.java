package org.flowgate.ui.internal.variants;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.flowgate.model.Case;
import org.flowgate.model.ChangeOperation;
import org.flowgate.model.FlowgatePackage.Literals;
import org.flowgate.model.change.Amendment;
import org.flowgate.model.change.NameLists;
import org.flowgate.model.change.Selector;
import org.flowgate.model.change.Variant;
import org.flowgate.model.edit.SavedVariants;
import org.flowgate.ui.internal.context.CaseContext;
import org.flowgate.ui.internal.widgets.Controls;
import org.flowgate.ui.internal.widgets.Dialogs;
import org.flowgate.ui.internal.widgets.PendingEdits;

/** "Scale": sets the load, the ratings, or the size or prices of generators to a percentage. */
public final class ScaleDialog extends Dialog {
  /** What can be scaled, with the fields that move together. */
  private record Subject(String name, String kind, List<String> conditions, List<String> fields) {}

  private final CaseContext context;
  private final Case model;
  private final List<Subject> subjects = new ArrayList<>();
  private Runnable chosen = () -> {};
  private Runnable check = () -> {};

  private ScaleDialog(CaseContext context) {
    super(Dialogs.shell());
    this.context = context;
    model = context.session().model();
    subjects.add(
        new Subject("Load", "load", List.of(), List.of("fixedMw", "fixedMvar", "minMw", "maxMw")));
    subjects.add(
        new Subject(
            "Ratings",
            "branch",
            List.of(),
            List.of(
                "ratingMva",
                "shortTermRatingMva",
                "emergencyRatingMva",
                "limitMw",
                "currentLimitA",
                "emergencyCurrentLimitA")));
    addGenerators("all generators", List.of());
    model.getGenerators().stream()
        .map(unit -> Objects.toString(unit.getTechnology(), ""))
        .filter(name -> !name.isBlank())
        .distinct()
        .sorted()
        .forEach(
            name -> addGenerators(name, List.of("technology=" + NameLists.join(List.of(name)))));
  }

  private void addGenerators(String name, List<String> conditions) {
    subjects.add(
        new Subject(
            "Capacity of " + name,
            "generator",
            conditions,
            List.of("maxMw", "minMw", "fixedMw", "installedMw")));
    subjects.add(new Subject("Prices of " + name, "generator", conditions, List.of("price")));
  }

  /** Asks what to scale, and does it as one undo step. */
  public static void ask(CaseContext context) {
    PendingEdits.store();
    ScaleDialog dialog = new ScaleDialog(context);
    if (dialog.open() == OK) {
      dialog.chosen.run();
    }
  }

  @Override
  @NonNullByDefault({})
  protected void configureShell(Shell shell) {
    super.configureShell(shell);
    shell.setText("Scale");
  }

  @Override
  @NonNullByDefault({})
  protected Control createContents(Composite parent) {
    Control contents = super.createContents(parent);
    check.run();
    return contents;
  }

  @Override
  @NonNullByDefault({})
  protected Control createDialogArea(Composite parent) {
    Composite area = (Composite) super.createDialogArea(parent);
    GridLayoutFactory.swtDefaults().numColumns(2).margins(14, 14).spacing(10, 8).applyTo(area);
    Combo what = list(area, "What", subjects.stream().map(Subject::name).toList());
    List<String> zones =
        model.getZones().stream().map(zone -> String.valueOf(zone.getId())).toList();
    Combo where =
        list(
            area,
            "Where",
            Stream.concat(
                    Stream.of("Everywhere"), zones.stream().map(zone -> "Within zone " + zone))
                .toList());
    new Label(area, SWT.NONE).setText("To (%)");
    Text percent = Controls.selectingOnFocus(Controls.across(new Text(area, SWT.BORDER)));
    percent.setText("110");
    Button apart = new Button(area, SWT.CHECK);
    apart.setText("As a new variant of the base case");
    apart.setSelection(context.session().activeVariant().isEmpty());
    GridDataFactory.fillDefaults().span(2, 1).applyTo(apart);
    Label remark = new Label(area, SWT.WRAP);
    GridDataFactory.fillDefaults()
        .span(2, 1)
        .hint(380, convertHeightInCharsToPixels(2))
        .applyTo(remark);
    check =
        () -> {
          Subject subject = subjects.get(what.getSelectionIndex());
          String zone =
              where.getSelectionIndex() > 0 ? zones.get(where.getSelectionIndex() - 1) : "";
          String typed = percent.getText().replace("%", "").replace(',', '.').strip();
          boolean number = typed.matches("\\d{1,6}(\\.\\d{1,6})?");
          List<Amendment> changes = number ? changes(subject, zone, typed) : List.of();
          String name =
              subject.name() + (zone.isEmpty() ? "" : " in " + zone) + " at " + typed + "%";
          boolean asVariant = apart.getSelection();
          String objection =
              !number
                  ? "Give a percentage, such as 110 for a tenth more"
                  : changes.isEmpty()
                      ? "There is nothing of this to scale"
                      : asVariant ? SavedVariants.objection(model, name) : "";
          remark.setText(Controls.literal((objection.isEmpty() ? name : objection) + "."));
          getButton(IDialogConstants.OK_ID).setEnabled(objection.isEmpty());
          VariantActions actions = new VariantActions(context);
          chosen =
              asVariant
                  ? () -> actions.start("Scale", new Variant(name, changes))
                  : () -> actions.amend("Scale", changes);
        };
    List.of(what, where, apart)
        .forEach(control -> control.addListener(SWT.Selection, event -> check.run()));
    percent.addListener(SWT.Modify, event -> check.run());
    return area;
  }

  private static Combo list(Composite parent, String label, List<String> entries) {
    new Label(parent, SWT.NONE).setText(label);
    Combo combo = Controls.across(new Combo(parent, SWT.READ_ONLY));
    combo.setItems(entries.toArray(String[]::new));
    combo.select(0);
    return combo;
  }

  /** A change for each field that has something to scale. */
  private List<Amendment> changes(Subject subject, String zone, String percent) {
    List<String> conditions = new ArrayList<>(subject.conditions());
    if (!zone.isEmpty()) {
      conditions.add("zone=" + NameLists.join(List.of(zone)));
    }
    String target =
        subject.kind() + " " + (conditions.isEmpty() ? "*" : String.join(" and ", conditions));
    List<EObject> elements = Selector.parse(target).select(model);
    return subject.fields().stream()
        .filter(field -> elements.stream().anyMatch(element -> has(element, field)))
        .map(field -> new Amendment(target, field, ChangeOperation.SCALE, percent + "%"))
        .toList();
  }

  private static boolean has(EObject element, String field) {
    EStructuralFeature feature = element.eClass().getEStructuralFeature(field);
    return feature == null
        ? element.eIsSet(Literals.PARTICIPANT__BID)
        : element.eGet(feature) instanceof Double value && Double.isFinite(value) && value != 0;
  }
}
