package org.flowgate.io.internal.tables;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.flowgate.io.CaseFormat;
import org.flowgate.io.DecimalMark;
import org.flowgate.io.Recognition;
import org.flowgate.io.internal.FileHeads;
import org.flowgate.model.Case;
import org.flowgate.model.file.CaseException;
import org.flowgate.model.internal.SafeFiles;
import org.flowgate.sheets.XlsxWriter;

/** A whole case as one xlsx workbook. */
public final class WorkbookFormat implements CaseFormat {
  @Override
  public String name() {
    return "Excel workbook";
  }

  @Override
  public List<String> extensions() {
    return List.of("xlsx");
  }

  @Override
  public Recognition recognise(Path file) throws IOException {
    return Recognition.of(FileHeads.zipEntries(file).contains("xl/workbook.xml"));
  }

  @Override
  public Case read(Path file, Consumer<String> notes) throws CaseException {
    return read(file, DecimalMark.DETECTED, notes);
  }

  @Override
  public Case read(Path file, DecimalMark mark, Consumer<String> notes) throws CaseException {
    return TableReader.read(file, mark, notes);
  }

  @Override
  public boolean canWrite() {
    return true;
  }

  @Override
  public void write(Case model, Path file, Consumer<String> notes) throws CaseException {
    Map<String, TableWriter.Content> tables = new TableWriter(model, file).tables(name -> false);
    try {
      SafeFiles.write(
          file,
          out -> {
            try (XlsxWriter book = new XlsxWriter(out)) {
              for (Map.Entry<String, TableWriter.Content> table : tables.entrySet()) {
                book.sheet(table.getKey());
                table.getValue().writeTo(book);
              }
            }
          });
    } catch (IOException e) {
      throw CaseException.unwritable(file.toString(), e);
    }
  }
}
