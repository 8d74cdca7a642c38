package org.flowgate.report.content;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.flowgate.report.answers.Answers;
import org.flowgate.report.answers.Contender;
import org.flowgate.report.answers.Ranking;
import org.flowgate.report.answers.Ranking.Flaw;
import org.flowgate.report.content.Verdicts.Verdict;
import org.flowgate.report.table.Tone;

/** The verdicts on what went wrong. Schemes with the same fault share a sentence. */
final class Faults {
  private static final int MOST_SENTENCES = 6;

  private final Answers answers;
  private final List<Verdict> verdicts = new ArrayList<>();

  private Faults(Answers answers) {
    this.answers = answers;
  }

  static List<Verdict> of(Answers answers) {
    Faults faults = new Faults(answers);
    faults.add("Overload left", Flaw.OVERLOAD);
    faults.add("After an outage", Flaw.INSECURE);
    faults.add("Voltage", Flaw.OUT_OF_RANGE);
    faults.add("Load shed", Flaw.SHED);
    faults.addFailures();
    return faults.verdicts;
  }

  private void add(String topic, Flaw flaw) {
    List<Contender> flawed =
        answers.solved().stream().filter(one -> Ranking.has(one, flaw)).toList();
    List<String> sentences = new ArrayList<>();
    group(flawed, one -> Ranking.left(one, flaw, answers.units()))
        .forEach(
            (left, alike) -> {
              String insecure = alike.size() == 1 ? " is not secure: it" : " are not secure: they";
              sentences.add(
                  Contender.names(alike)
                      + (flaw == Flaw.INSECURE ? insecure : "")
                      + (alike.size() == 1 ? " leaves " : " leave ")
                      + left
                      + ".");
            });
    if (sentences.size() > MOST_SENTENCES) {
      sentences.subList(MOST_SENTENCES, sentences.size()).clear();
      sentences.add("In all, " + flawed.size() + " have this fault.");
    }
    List<Contender> barred =
        flawed.stream()
            .filter(one -> answers.rankingOf(one).flaw(one).equals(Optional.of(flaw)))
            .toList();
    if (!barred.isEmpty() && answers.solved().size() > 1) {
      String who =
          barred.size() < flawed.size()
              ? Contender.names(barred)
              : barred.size() == 1 ? "It" : "They";
      sentences.add(
          who
              + (barred.size() == 1 ? " is" : " are")
              + " not ranked, since "
              + (flaw == Flaw.SHED
                  ? "others serve more load."
                  : "the cost of putting that right is not counted."));
    }
    if (!sentences.isEmpty()) {
      verdicts.add(new Verdict(topic, String.join(" ", sentences), Tone.BAD));
    }
  }

  private void addFailures() {
    List<Contender> unsolved =
        answers.contenders().stream().filter(one -> !one.isSolved()).toList();
    for (List<Contender> alike :
        group(unsolved, one -> one.failure().map(f -> f.status() + f.reason()).orElse(""))
            .values()) {
      Contender.Failure failure = alike.get(0).failure().orElseThrow();
      String status = failure.status().id().replace('-', ' ');
      String topic = Character.toUpperCase(status.charAt(0)) + status.substring(1);
      verdicts.add(
          new Verdict(
              topic,
              Contender.names(alike) + ". " + failure.reason(),
              Headings.tone(failure.status()),
              failure.causes()));
    }
  }

  private static Map<String, List<Contender>> group(
      List<Contender> some, Function<Contender, String> key) {
    return some.stream()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
  }
}
