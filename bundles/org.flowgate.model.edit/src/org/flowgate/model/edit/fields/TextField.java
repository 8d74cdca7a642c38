package org.flowgate.model.edit.fields;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;

/** A field of objects of one class that is given by two functions, to text and from text. */
final class TextField<T extends EObject> extends Field {
  private final Class<T> type;
  private final Function<T, String> writer;
  private final BiFunction<T, String, Runnable> parser;
  private Predicate<T> applies = object -> true;
  private List<String> choices = List.of();

  TextField(
      Class<T> type,
      Caption caption,
      Kind kind,
      @Nullable EStructuralFeature feature,
      Function<T, String> writer,
      BiFunction<T, String, Runnable> parser) {
    super(caption, kind, feature);
    this.type = type;
    this.writer = writer;
    this.parser = parser;
  }

  /** Splits a list at semicolons and line ends. */
  static List<String> items(String text) {
    return Arrays.stream(text.split("[;\\n]"))
        .map(String::strip)
        .filter(s -> !s.isEmpty())
        .toList();
  }

  TextField<T> onlyIf(Predicate<T> condition) {
    applies = condition;
    return this;
  }

  TextField<T> offering(List<String> texts) {
    choices = texts;
    return this;
  }

  @Override
  public String text(EObject object) {
    return writer.apply(type.cast(object));
  }

  @Override
  public boolean appliesTo(EObject object) {
    return applies.test(type.cast(object));
  }

  @Override
  public List<String> choices() {
    return choices;
  }

  @Override
  Runnable parse(EObject object, String text) {
    return parser.apply(type.cast(object), text);
  }
}
