package org.flowgate.io.powsybl.internal.embedded;

import com.powsybl.cgmes.conversion.CgmesImport;
import com.powsybl.commons.datasource.ReadOnlyMemDataSource;
import com.powsybl.iidm.network.Network;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;
import org.flowgate.io.internal.FileHeads;
import org.flowgate.io.internal.LibraryFormat;
import org.flowgate.io.powsybl.internal.ExchangeFormats.Cgmes;
import org.flowgate.model.file.CaseException;
import org.flowgate.sheets.SheetLimits;

/** Gathers the profiles of a CGMES model from a folder or an archive, and reads them. */
public final class CgmesSource extends NetworkSource {
  private static final List<String> KNOWN_VERSIONS =
      List.of("http://iec.ch/TC57/2013/CIM-schema-cim16#", "http://iec.ch/TC57/CIM100#");
  private static final Map<String, String> OPTIONS =
      Map.of(
          CgmesImport.POST_PROCESSORS, "cgmesGLImport",
          CgmesImport.IMPORT_CGM_WITH_SUBNETWORKS, "false",
          CgmesImport.IMPORT_CONTROL_AREAS, "false");

  private final ReadOnlyMemDataSource profiles = new ReadOnlyMemDataSource("");
  private final Set<String> names = new HashSet<>();
  private long unpackedBytes;

  public CgmesSource() {
    super("a whole CGMES model", IdStyle.NAMES);
  }

  @Override
  Network load(Path file, Consumer<String> notes) throws CaseException, IOException {
    if (Files.isDirectory(file)) {
      for (Path member : Cgmes.members(file)) {
        add(member);
      }
    } else if (Cgmes.isProfile(FileHeads.text(file))) {
      // One profile stands for all beside it, since a file dialog can only pick a file.
      add(file);
      for (Path member : Cgmes.members(file.toAbsolutePath().resolve("..").normalize())) {
        if (!isZip(member.toString()) && !Files.isSameFile(member, file)) {
          add(member);
        }
      }
      if (names.size() > 1) {
        notes.accept("All " + names.size() + " CGMES files of the folder were read together.");
      }
    } else {
      addArchive(file);
    }
    if (names.isEmpty()) {
      throw new CaseException(file.toString(), "", "unknown format; it holds no CGMES profile");
    }
    Network network = parse(new CgmesImport(), profiles, OPTIONS);
    if (SolvedState.adopt(network)) {
      notes.accept("Outputs, loads, voltages and taps are those of the solved state (profile SV).");
    }
    return network;
  }

  private static boolean isZip(String name) {
    return name.matches("(?is).*\\.zip");
  }

  private void add(Path file) throws CaseException, IOException {
    LibraryFormat.requireSize(file);
    if (isZip(file.toString())) {
      addArchive(file);
    } else {
      try (InputStream in = Files.newInputStream(file)) {
        addProfile(file.toString(), in);
      }
    }
  }

  private void addArchive(Path file) throws CaseException, IOException {
    try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
      List<? extends ZipEntry> entries =
          Collections.list(zip.entries()).stream()
              .filter(entry -> Cgmes.mayHoldProfiles(entry.getName()))
              .toList();
      requireRoom(file.toString(), entries.stream().mapToDouble(ZipEntry::getSize).sum());
      for (ZipEntry entry : entries) {
        try (InputStream in = zip.getInputStream(entry)) {
          String name = file + ", " + entry.getName();
          if (isZip(name)) {
            addInnerArchive(name, in);
          } else {
            addProfile(name, in);
          }
        }
      }
    } catch (ZipException | EOFException e) {
      throw LibraryFormat.damaged(file, "a zip archive", e);
    }
  }

  private void addInnerArchive(String name, InputStream in) throws CaseException, IOException {
    try (ZipInputStream zip = new ZipInputStream(in, StandardCharsets.ISO_8859_1)) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        requireRoom(name, entry.getSize());
        addProfile(name + ", " + entry.getName(), zip);
      }
    }
  }

  private void addProfile(String name, InputStream in) throws CaseException, IOException {
    byte[] content = in.readNBytes((int) (SheetLimits.UNPACKED_BYTES - unpackedBytes + 1));
    requireRoom(name, content.length);
    unpackedBytes += content.length;
    String head = FileHeads.text(new ByteArrayInputStream(content));
    if (!head.isBlank() && !head.contains("RDF")) {
      return;
    }
    if (Collections.disjoint(XmlCheck.namespaces(name, content), KNOWN_VERSIONS)) {
      throw new CaseException(
          name, "", "its version of CIM is not that of CGMES 2.4 or 3.0, which Flowgate reads");
    }
    String own = name.replaceFirst("(?s).*([/\\\\]|, )", "").replaceFirst("(?i)(\\.xml)?$", ".xml");
    if (!names.add(own)) {
      throw new CaseException(name, "", "the model has two profiles of this name");
    }
    profiles.putData(own, content);
  }

  private void requireRoom(String name, double bytes) throws CaseException {
    if (unpackedBytes + bytes > SheetLimits.UNPACKED_BYTES) {
      throw new CaseException(
          name,
          "",
          "unpacks to more than the limit of " + (SheetLimits.UNPACKED_BYTES >> 20) + " MB");
    }
  }
}
