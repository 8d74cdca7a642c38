package org.flowgate.study.store;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.flowgate.market.run.Setup;
import org.flowgate.model.Case;
import org.flowgate.model.ProfileQuantity;
import org.flowgate.model.file.CaseException;
import org.flowgate.model.file.CaseFiles;
import org.flowgate.study.StudyException;
import org.flowgate.study.profile.Target;

/**
 * All that a study is, but for the values of its profiles. The folder keeps it, and each machine of
 * a cluster is sent it.
 *
 * @param caseFile the case as a {@code .flowgate} file
 * @param setups with distinct labels
 * @param notes what the user should know about the input
 * @param identity a digest or a value for everything that results depend on, under a description
 */
public record Plan(
    String caseName,
    byte[] caseFile,
    List<Target> targets,
    int periodMinutes,
    int periods,
    List<Setup> setups,
    Settings settings,
    List<String> notes,
    Map<String, String> identity) {
  private static final String FORMAT = "Flowgate study 1";

  public double periodHours() {
    return periodMinutes / 60.0;
  }

  /** A new copy of the case. */
  public Case loadCase() throws StudyException {
    try {
      return CaseFiles.load(new ByteArrayInputStream(caseFile), "The study's case");
    } catch (CaseException e) {
      throw new StudyException(String.valueOf(e.getMessage()));
    }
  }

  /** The same plan with other notes. */
  public Plan withNotes(List<String> others) {
    return new Plan(
        caseName, caseFile, targets, periodMinutes, periods, setups, settings, others, identity);
  }

  public byte[] encode() {
    return Bytes.encode(Bytes.encode(this, Plan::write), Bytes::writeChecked);
  }

  /** Returns nothing for bytes that are damaged, or in the format of another release. */
  public static Optional<Plan> decode(byte[] bytes) {
    try {
      DataInputStream in = Bytes.input(Bytes.readChecked(Bytes.input(bytes)).orElse(new byte[0]));
      return Bytes.readText(in).equals(FORMAT) ? Optional.of(read(in)) : Optional.empty();
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  private void write(DataOutputStream out) throws IOException {
    Bytes.writeText(FORMAT, out);
    Bytes.writeText(caseName, out);
    Bytes.writeBlock(caseFile, out);
    Bytes.writeList(targets, Plan::writeTarget, out);
    out.writeInt(periodMinutes);
    out.writeInt(periods);
    Bytes.writeList(setups, Plan::writeSetup, out);
    out.writeBoolean(settings.runDownToZero());
    out.writeBoolean(settings.elementTables());
    Bytes.writeList(notes, Bytes::writeText, out);
    Bytes.writeMap(identity, out);
    out.writeBoolean(settings.auditOutages());
    settings.windows().write(out);
  }

  /** Settings that came after the first release follow at the end, where it has nothing. */
  private static Plan read(DataInputStream in) throws IOException {
    Plan first = readFirstPart(in);
    boolean audited = in.available() > 0 && in.readBoolean();
    Settings all =
        new Settings(
            first.settings.runDownToZero(),
            first.settings.elementTables(),
            audited,
            in.available() > 0 ? Windows.read(in) : Windows.INDEPENDENT);
    return new Plan(
        first.caseName,
        first.caseFile,
        first.targets,
        first.periodMinutes,
        first.periods,
        first.setups,
        all,
        first.notes,
        first.identity);
  }

  private static Plan readFirstPart(DataInputStream in) throws IOException {
    return new Plan(
        Bytes.readText(in),
        Bytes.readBlock(in),
        Bytes.readList(Plan::readTarget, in),
        in.readInt(),
        in.readInt(),
        Bytes.readList(Plan::readSetup, in),
        new Settings(in.readBoolean(), in.readBoolean()),
        Bytes.readList(Bytes::readText, in),
        Bytes.readMap(in));
  }

  private static void writeTarget(Target target, DataOutputStream out) throws IOException {
    boolean plain = target.quantity() == ProfileQuantity.POWER;
    Bytes.writeText(target.kind().name() + (plain ? "" : " " + target.quantity().name()), out);
    Bytes.writeText(target.id(), out);
    Bytes.writeList(target.loads(), Bytes::writeText, out);
  }

  private static Target readTarget(DataInputStream in) throws IOException {
    String[] what = Bytes.readText(in).split(" ");
    return new Target(
        Target.Kind.valueOf(what[0]),
        Bytes.readText(in),
        Bytes.readList(Bytes::readText, in),
        what.length > 1 ? ProfileQuantity.valueOf(what[1]) : ProfileQuantity.POWER);
  }

  private static void writeSetup(Setup setup, DataOutputStream out) throws IOException {
    Bytes.writeText(setup.label(), out);
    Bytes.writeText(setup.schemeId(), out);
    Bytes.writeMap(setup.options(), out);
  }

  private static Setup readSetup(DataInputStream in) throws IOException {
    return new Setup(Bytes.readText(in), Bytes.readText(in), Bytes.readMap(in));
  }
}
