package org.flowgate.study;

import org.flowgate.market.Wording;

/** The workers failed, through no fault of the input. The periods done so far are kept. */
public final class StudyStopped extends StudyException {
  private static final long serialVersionUID = 1;

  StudyStopped(String cause, int done) {
    super(
        cause
            + " The study stopped after "
            + Wording.count(done, "period")
            + ", and can be resumed.");
  }
}
