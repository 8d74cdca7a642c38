package org.flowgate.study.store;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.List;

/**
 * What the totals of a study need from one period.
 *
 * @param schemes in the order of the plan's set-ups
 */
public record PeriodDigest(String label, List<SchemeDigest> schemes) {
  void write(DataOutputStream out) throws IOException {
    Bytes.writeText(label, out);
    Bytes.writeList(schemes, SchemeDigest::write, out);
  }

  static PeriodDigest read(DataInputStream in) throws IOException {
    return new PeriodDigest(Bytes.readText(in), Bytes.readList(SchemeDigest::read, in));
  }
}
