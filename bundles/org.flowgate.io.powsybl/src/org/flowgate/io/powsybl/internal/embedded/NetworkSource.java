package org.flowgate.io.powsybl.internal.embedded;

import com.powsybl.commons.datasource.ReadOnlyMemDataSource;
import com.powsybl.iidm.network.Importer;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.NetworkFactory;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.Properties;
import java.util.function.Consumer;
import org.flowgate.io.internal.Inputs;
import org.flowgate.io.internal.LibraryFormat;
import org.flowgate.io.internal.ReadingNotes;
import org.flowgate.io.internal.Remarks;
import org.flowgate.model.Case;
import org.flowgate.model.file.CaseException;

/** Has one of PowSyBl's importers read a file, and maps its network to a case. */
abstract class NetworkSource implements LibraryFormat.Importer {
  /** PowSyBl chooses by the name, so it is handed the content under a name of ours. */
  static final String BASE_NAME = "case";

  private final String kind;
  private final IdStyle idStyle;

  /** The kind is what the file should be, such as "a UCTE-DEF file". */
  NetworkSource(String kind, IdStyle idStyle) {
    this.kind = kind;
    this.idStyle = idStyle;
  }

  abstract Network load(Path file, Consumer<String> notes) throws CaseException, IOException;

  /** Adds what the file has and PowSyBl's network lacks. */
  void complete(NetworkMapping mapping) {}

  @Override
  public final Case read(Path file, Consumer<String> notes) throws CaseException, IOException {
    Case model = Inputs.newCase(file.toAbsolutePath().normalize());
    Remarks remarks = new Remarks();
    try (LibraryLog log = LibraryLog.open()) {
      NetworkMapping mapping = new NetworkMapping(load(file, notes), model, idStyle, remarks);
      mapping.map();
      complete(mapping);
      log.report(notes);
    } catch (RuntimeException e) {
      throw LibraryFormat.damaged(file, kind, e);
    }
    if (model.getBuses().isEmpty()) {
      throw new CaseException(file.toString(), "", "damaged, or not " + kind + ": it has no buses");
    }
    ReadingNotes.askForBids(notes, "The format holds no costs.");
    remarks.report(notes);
    return model;
  }

  static Network parse(
      Importer importer, String extension, byte[] content, Map<String, String> options) {
    ReadOnlyMemDataSource source = new ReadOnlyMemDataSource(BASE_NAME);
    source.putData(BASE_NAME + "." + extension, content);
    return parse(importer, source, options);
  }

  static Network parse(
      Importer importer, String extension, String text, Map<String, String> options) {
    return parse(importer, extension, text.getBytes(StandardCharsets.UTF_8), options);
  }

  static Network parse(
      Importer importer, ReadOnlyMemDataSource source, Map<String, String> options) {
    Properties properties = new Properties();
    properties.putAll(options);
    return importer.importData(source, NetworkFactory.find("Default"), properties);
  }
}
