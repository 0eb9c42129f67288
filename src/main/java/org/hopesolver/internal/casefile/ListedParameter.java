package org.hopesolver.internal.casefile;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.hopesolver.internal.sweep.Axis;

/** A parameter whose values are not real numbers: words, complex numbers or files. */
final class ListedParameter<T> extends Parameter {
  /**
   * One of the values.
   *
   * @param label what the results' column shows
   * @param resolved what the resolved case records
   */
  record Choice<T>(T value, String label, Object resolved) {
    Choice(T value, String label) {
      this(value, label, label);
    }
  }

  private final List<Choice<T>> choices;

  ListedParameter(Node node, List<Choice<T>> choices) {
    super(node, choices.size());
    this.choices = List.copyOf(choices);
  }

  T at(long combination) {
    return choices.get((int) indexIn(combination)).value();
  }

  List<T> values() {
    return choices.stream().map(Choice::value).toList();
  }

  boolean any(Predicate<T> test) {
    for (Choice<T> choice : choices) {
      if (test.test(choice.value())) {
        return true;
      }
    }
    return false;
  }

  Object resolved() {
    List<Object> all = new ArrayList<>();
    choices.forEach(choice -> all.add(choice.resolved()));
    return isSwept() ? all : all.get(0);
  }

  @Override
  Axis axis(String name) {
    List<String> labels = new ArrayList<>();
    choices.forEach(choice -> labels.add(choice.label()));
    return new Axis.Words(name, List.copyOf(labels));
  }
}
