package org.flowgate.io.internal;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.flowgate.model.Bus;
import org.flowgate.model.Element;

/** Numbers for buses, zones and interfaces. An id that is a number stays that number. */
public final class Numbering {
  private static final Pattern NUMBER = Pattern.compile("[1-9]\\d{0,8}");

  private final Map<Element, Integer> numbers = new HashMap<>();
  private final Remarks remarks;

  public Numbering(Remarks remarks) {
    this.remarks = remarks;
  }

  /** Numbers the elements of one kind. Ids above {@code highest} get a new number. */
  public void number(String kinds, List<? extends Element> elements, int highest) {
    Set<Integer> taken = new HashSet<>();
    for (Element element : elements) {
      int number = parse(String.valueOf(element.getId()), 0);
      if (number > 0 && number <= highest && taken.add(number)) {
        numbers.put(element, number);
      }
    }
    String remark = kinds + " whose id is no number that the format allows were given one";
    int next = 1;
    for (Element element : elements) {
      if (!numbers.containsKey(element)) {
        while (!taken.add(next)) {
          next++;
        }
        numbers.put(element, next);
        remarks.add(remark, element.getId() + " is " + next);
      }
    }
  }

  public int of(Element element) {
    return numbers.getOrDefault(element, 0);
  }

  /** The lowest number that no element of the list has. */
  public int unused(List<? extends Element> elements) {
    Set<Integer> taken = new HashSet<>(elements.stream().map(this::of).toList());
    int number = 1;
    while (taken.contains(number)) {
      number++;
    }
    return number;
  }

  /** The number with which a bus's region starts, as it does after an import, or else 1. */
  public static int region(Bus bus) {
    return parse(String.valueOf(bus.getRegion()).split(" ", 2)[0], 1);
  }

  private static int parse(String text, int otherwise) {
    return NUMBER.matcher(text).matches() ? Integer.parseInt(text) : otherwise;
  }
}
