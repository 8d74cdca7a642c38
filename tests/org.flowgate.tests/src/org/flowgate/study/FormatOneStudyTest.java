package org.flowgate.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.flowgate.market.result.Metric;
import org.flowgate.report.answers.Contender;
import org.flowgate.study.results.SchemeTotals;
import org.flowgate.study.results.StudyHtml;
import org.flowgate.study.results.StudyResults;
import org.flowgate.study.store.StudyFolder;
import org.flowgate.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The state of a day of the coast and city example, as the first release wrote it. */
class FormatOneStudyTest {
  @TempDir Path folder;

  @Test
  void keepsItsTotalsAndGetsTodaysVerdicts() throws Exception {
    Files.createDirectories(folder.resolve("state"));
    try (ZipInputStream zip =
        new ZipInputStream(new ByteArrayInputStream(Samples.frozenFile("format-1-study.zip")))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        Files.copy(zip, folder.resolve(entry.getName()));
      }
    }
    StudyResults results = StudyResults.read(new StudyFolder(folder));
    SchemeTotals norway = results.schemes().get(1);
    assertEquals(11, norway.congestedHours());
    assertEquals(355321.053622, norway.total(Metric.PRODUCTION_COST), 1e-5);
    assertEquals(810312.483165, norway.total(Metric.NET_CONSUMER_PAYMENT), 1e-5);
    assertEquals(
        "Nodal (PJM)", Contender.names(results.answers().rankings().get(0).bestForConsumers()));
    ByteArrayOutputStream page = new ByteArrayOutputStream();
    new StudyHtml(results).page().write(page);
    assertTrue(page.toString(StandardCharsets.UTF_8).contains("Over time"));
  }
}
