package org.flowgate.io.powsybl.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;
import org.flowgate.io.Recognition;
import org.flowgate.io.internal.FileHeads;
import org.flowgate.io.internal.LibraryFormat;

/** The name, the extensions and the telling marks of each format. */
public final class ExchangeFormats {
  private ExchangeFormats() {}

  /** UCTE-DEF. */
  public static final class Ucte extends LibraryFormat {
    public Ucte() {
      super("UCTE-DEF", "UcteSource", "uct", "ucte");
    }

    @Override
    public Recognition recognise(Path file) throws IOException {
      return FileHeads.match(file, "\\A\\s*##C +\\d{4}|(?m)^##N\\s*^##Z");
    }
  }

  /** PowSyBl's own XML. */
  public static final class Xiidm extends LibraryFormat {
    public Xiidm() {
      super("XIIDM", "XiidmSource", "xiidm", "iidm", "xml");
    }

    @Override
    public Recognition recognise(Path file) throws IOException {
      return FileHeads.match(file, "<(\\w+:)?network\\s[^>]*/schema/iidm/");
    }
  }

  /** The IEEE Common Data Format. */
  public static final class Cdf extends LibraryFormat {
    public Cdf() {
      super("IEEE CDF", "CdfSource", "cdf", "txt");
    }

    @Override
    public Recognition recognise(Path file) throws IOException {
      return FileHeads.match(file, "(?m)^BUS DATA FOLLOWS");
    }
  }

  /** PSS/E's JSON. */
  public static final class Rawx extends LibraryFormat {
    public Rawx() {
      super("PSS/E RAWX", "RawxSource", "rawx");
    }

    @Override
    public Recognition recognise(Path file) throws IOException {
      return FileHeads.match(file, "(?s)\\A\\s*\\{.*\"caseid\"\\s*:");
    }
  }

  /** A MATPOWER case that MATLAB or Octave has saved. */
  public static final class Mat extends LibraryFormat {
    public Mat() {
      super("MATPOWER MAT-file", "MatSource", "mat");
    }

    @Override
    public Recognition recognise(Path file) throws IOException {
      return FileHeads.match(file, "\\AMATLAB \\d+\\.\\d+ MAT-file");
    }
  }

  /** CGMES: a zip archive or a folder of profiles, each of which may be zipped itself. */
  public static final class Cgmes extends LibraryFormat {
    private static final Pattern PROFILE = Pattern.compile("<(\\w+:)?RDF\\s[^>]*iec\\.ch/TC57/");
    private static final int ENTRIES_TRIED = 20;

    public Cgmes() {
      super("CGMES", "CgmesSource", "zip", "xml");
    }

    @Override
    public Recognition recognise(Path file) throws IOException {
      // Tables that lie beside profiles were made from them, and may have been edited since.
      if (Files.exists(file.resolve("buses.csv"))) {
        return Recognition.NO;
      }
      for (Path member : Files.isDirectory(file) ? members(file) : List.of(file)) {
        if (isProfile(FileHeads.text(member)) || holdsProfile(member)) {
          return Recognition.YES;
        }
      }
      return Recognition.NO;
    }

    /** The files of a folder that may be profiles or hold some. */
    public static List<Path> members(Path folder) throws IOException {
      try (Stream<Path> files = Files.list(folder)) {
        return files
            .filter(file -> mayHoldProfiles(String.valueOf(file.getFileName())))
            .filter(Files::isRegularFile)
            .sorted()
            .toList();
      }
    }

    /** Whether a name is that of an XML or zip file, and not of one that macOS adds. */
    public static boolean mayHoldProfiles(String name) {
      return name.matches("(?is)(.*/)?[^./][^/]*\\.(xml|zip)");
    }

    /** Whether the start of a file is that of a CIM model in RDF. */
    public static boolean isProfile(String head) {
      return PROFILE.matcher(head).find();
    }

    private static boolean holdsProfile(Path file) throws IOException {
      List<String> names =
          FileHeads.zipEntries(file).stream()
              .filter(Cgmes::mayHoldProfiles)
              .limit(ENTRIES_TRIED)
              .toList();
      if (names.isEmpty()) {
        return false;
      }
      try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
        for (String name : names) {
          try (InputStream in = zip.getInputStream(zip.getEntry(name))) {
            if (isProfile(name.matches("(?is).*\\.zip") ? firstHead(in) : FileHeads.text(in))) {
              return true;
            }
          }
        }
      }
      return false;
    }

    private static String firstHead(InputStream archive) throws IOException {
      try (ZipInputStream zip = new ZipInputStream(archive, StandardCharsets.ISO_8859_1)) {
        ZipEntry first = zip.getNextEntry();
        return first == null ? "" : FileHeads.text(zip);
      }
    }
  }
}
