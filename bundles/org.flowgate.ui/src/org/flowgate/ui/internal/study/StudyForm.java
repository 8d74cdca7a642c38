package org.flowgate.ui.internal.study;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.flowgate.diagram.WrappingRow;
import org.flowgate.io.DecimalMark;
import org.flowgate.market.Wording;
import org.flowgate.model.Case;
import org.flowgate.study.profile.ProfileOptions;
import org.flowgate.study.store.Settings;
import org.flowgate.ui.internal.files.RecentFiles;
import org.flowgate.ui.internal.widgets.Controls;
import org.flowgate.ui.internal.widgets.Dialogs;
import org.flowgate.ui.internal.widgets.Look;

/** The fields for the profiles, the folder and the options of a study. */
public final class StudyForm extends Composite {
  private static final List<Dialogs.FileType> TABLES =
      List.of(new Dialogs.FileType("Profiles (CSV or xlsx)", List.of("csv", "tsv", "txt", "xlsx")));

  private final Case model;
  private final Runnable folderChanged;
  private final Text profileNames;
  private final Button clear;
  private final Text folder;
  private final Button runDown;
  private final Button elementTables;
  private final Button audit;
  private final TimeFields time;
  private final Text timeColumns;
  private final Combo decimalMark;
  private List<Path> profiles = List.of();
  private String lastFolder;

  StudyForm(Composite parent, Case model, Choices initial, Runnable folderChanged) {
    super(parent, SWT.NONE);
    this.model = model;
    this.folderChanged = folderChanged;
    setBackground(Look.paper());
    GridLayoutFactory.fillDefaults().numColumns(4).margins(10, 6).spacing(8, 4).applyTo(this);
    profileNames = field("Profiles", SWT.READ_ONLY);
    GridDataFactory.fillDefaults().applyTo(Controls.button(this, "Add…", this::addProfiles));
    clear = Controls.button(this, "Clear", () -> setProfiles(List.of()));
    folder = field("Folder", SWT.NONE);
    folder.setToolTipText(
        "Where the tables and the report go. A study that is there is shown, and can be resumed.");
    Button browse =
        Controls.button(
            this,
            "Browse…",
            () -> Dialogs.chooseFolder("Folder of the Study").ifPresent(this::setFolder));
    GridDataFactory.fillDefaults().span(2, 1).applyTo(browse);
    timeColumns = field("Time columns", SWT.NONE);
    timeColumns.setMessage("Recognised; or state them, as in date=Datum,end=Stunde");
    timeColumns.setToolTipText(
        "ROLE=HEADER, for profiles whose times are ambiguous. The roles are year, month, day, date, dmy, mdy, start, end, hour, period and minute.");
    timeColumns.setText(initial.reading().timeColumns());
    ((GridData) timeColumns.getLayoutData()).horizontalSpan = 3;
    Controls.label(this, "From", Look.muted());
    time = new TimeFields(this, model);
    GridDataFactory.fillDefaults()
        .span(3, 1)
        .grab(true, false)
        .hint(100, SWT.DEFAULT)
        .applyTo(time);
    Composite options = wrappingRow();
    Controls.label(options, "Decimal mark", Look.muted());
    decimalMark = new Combo(options, SWT.READ_ONLY);
    decimalMark.setItems("Detected", "Point", "Comma");
    decimalMark.select(initial.reading().decimalMark().ordinal());
    decimalMark.setToolTipText("How the profiles mean a number such as 1.234.");
    runDown =
        check(
            options,
            "Let units run down to zero",
            "Otherwise a period fails if the minimum outputs of the units that cannot be switched off exceed its load.");
    elementTables =
        check(
            options,
            "Write tables of all elements",
            "The price, output and flow of every bus, unit and branch in every period. They are large.");
    audit =
        check(
            options,
            "Audit every single outage",
            "Checks each outcome against the loss of any one branch.");
    lastFolder = initial.folder();
    folder.setText(initial.folder());
    folder.addListener(SWT.FocusOut, event -> noticeFolder());
    folder.addListener(SWT.DefaultSelection, event -> noticeFolder());
    setProfiles(initial.profiles());
    setSettings(initial.settings());
    time.show(initial.time());
  }

  public Choices choices() {
    return new Choices(
        profiles,
        folder.getText(),
        new Settings(runDown.getSelection(), elementTables.getSelection(), audit.getSelection()),
        new ProfileOptions(
            DecimalMark.values()[decimalMark.getSelectionIndex()], timeColumns.getText()),
        time.choices());
  }

  public void setProfiles(List<Path> files) {
    profiles = List.copyOf(files);
    refresh();
  }

  public void setFolder(Path path) {
    folder.setText(path.toString());
    noticeFolder();
  }

  void setSettings(Settings settings) {
    runDown.setSelection(settings.runDownToZero());
    elementTables.setSelection(settings.elementTables());
    audit.setSelection(settings.auditOutages());
    if (time.areWindowsNeeded()) {
      time.show(time.choices().with(settings.windows()));
    }
  }

  void setRunningDown(boolean allowed) {
    runDown.setSelection(allowed);
  }

  /** Shows the files, or else how many profiles the case has now. */
  void refresh() {
    time.refresh();
    int own = model.getProfiles().size();
    String instead =
        own == 0
            ? "None yet: add CSV or xlsx files of load and available generation"
            : "The case's own " + Wording.count(own, "profile");
    String names =
        profiles.stream()
            .map(file -> String.valueOf(file.getFileName()))
            .collect(Collectors.joining(", "));
    profileNames.setText(profiles.isEmpty() ? instead : names);
    profileNames.setForeground(profiles.isEmpty() ? Look.muted() : Look.ink());
    profileNames.setToolTipText(
        Controls.literal(profiles.stream().map(Path::toString).collect(Collectors.joining("\n"))));
    clear.setEnabled(!profiles.isEmpty() && isEnabled());
  }

  @Override
  public void setEnabled(boolean enabled) {
    super.setEnabled(enabled);
    Arrays.stream(getChildren()).forEach(child -> child.setEnabled(enabled));
    clear.setEnabled(enabled && !profiles.isEmpty());
  }

  private void addProfiles() {
    Path start = profiles.isEmpty() ? RecentFiles.folder() : profiles.get(0).resolveSibling("");
    setProfiles(
        Stream.concat(
                profiles.stream(), Dialogs.chooseSeveral("Add Profiles", start, TABLES).stream())
            .distinct()
            .toList());
  }

  private void noticeFolder() {
    if (!folder.getText().equals(lastFolder)) {
      lastFolder = folder.getText();
      folderChanged.run();
    }
  }

  private Text field(String label, int style) {
    Controls.label(this, label, Look.muted());
    Text text = new Text(this, SWT.BORDER | SWT.SINGLE | style);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(100, SWT.DEFAULT)
        .applyTo(text);
    return text;
  }

  /** A column of its own for these would leave a narrow editor no room for the text fields. */
  private Composite wrappingRow() {
    Composite row = Controls.wrappingBar(this, Look.paper());
    row.setLayout(new WrappingRow(0, 0));
    ((GridData) row.getLayoutData()).horizontalSpan = 4;
    return row;
  }

  private static Button check(Composite row, String label, String tip) {
    Button button = new Button(row, SWT.CHECK);
    button.setText(label);
    button.setToolTipText(tip);
    return button;
  }
}
