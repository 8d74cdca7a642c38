package org.flowgate.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.flowgate.model.Case;
import org.flowgate.study.profile.Profiles;
import org.flowgate.testing.Mutations;
import org.flowgate.testing.Samples;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever happens to a profile, it gives distinct periods with finite values, or a message. */
@Timeout(value = 5, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ProfileMutationTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Time,D2 (MWh)|2025-10-26T01:00+02:00,1|2025-10-26 02:00 CEST,2|2025-10-26 02:00 CET,3||Source: TSO",
        "Datum;Stunde;Viertel;D2|26.10.2025;2A;1;1,5|;2A;2;1.020|;2B;1;3|;2B;2;4|;3;1;5|;3;2;6",
        "Date,Time,D2|3/13/2025,22:00-23:00,1|3/13/2025,23:00 - 24:00,2|14-Mar-2025,00:00-01:00,3",
        "Year,Month,Day,Hour,Minute,D2|2020,3,8,1,30,1|2020,3,8,3,0,2|2020,3,8,3,30,3",
        "Date,HE,Period,D2|45658,23,46,1|45658,24,47,2|45658,24,48,3|45659,1,1,4"
      })
  void profiles(String sample) throws Exception {
    Case model = Samples.read(folder.resolve("case.m"), Samples.TWO_BUSES_M).model();
    String text = sample.replace('|', '\n');
    Path file = Files.writeString(folder.resolve("profile.csv"), text);
    Profiles.read(model, List.of(file)).close();
    Mutations mutations = new Mutations();
    for (int round = 0; round < Mutations.ROUNDS; round++) {
      String changed = mutations.of(text);
      Mutations.replace(file, changed.getBytes(StandardCharsets.UTF_8));
      try {
        Mutations.bounded(() -> check(model, file));
      } catch (RuntimeException | AssertionError e) {
        throw new AssertionError(changed, e);
      }
    }
  }

  private static void check(Case model, Path file) {
    try (Profiles profiles = Profiles.read(model, List.of(file))) {
      Set<String> labels = new HashSet<>();
      for (int i = 0; i < profiles.size(); i++) {
        labels.add(profiles.period(i).label());
        assertTrue(Arrays.stream(profiles.period(i).mw()).allMatch(Double::isFinite));
      }
      assertEquals(profiles.size(), labels.size());
    } catch (StudyException e) {
      assertTrue(e.getMessage().contains("profile"), e.getMessage());
    }
  }
}
