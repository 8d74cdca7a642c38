package org.flowgate.report.html;

import java.util.List;
import org.flowgate.report.answers.AnswerMaps;
import org.flowgate.report.answers.Answers;
import org.flowgate.report.answers.Contender;

/** The maps of a comparison or a study, where the buses have coordinates. */
public final class MapSection {
  private MapSection() {}

  public static void addTo(HtmlPage page, Answers answers) {
    AnswerMaps maps = new AnswerMaps(answers);
    List<Contender> shown = maps.shown();
    if (!shown.isEmpty()) {
      page.section("Where").note(maps.note());
      page.linkedFigures(
          shown.stream().map(one -> new HtmlPage.Figure(maps.title(one), maps.of(one))).toList());
    }
  }
}
