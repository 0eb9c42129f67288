package org.hopesolver.internal.casefile;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/**
 * What has been worked out from one thing that never changes, so that a loop which reads a case
 * again and again does that work once. Any thread may use it.
 */
final class Memo {
  /** A loop may bring a new question on each turn, and their answers must not pile up. */
  private static final int MOST_ANSWERS = 16;

  private final Map<Object, Object> answers = new ConcurrentHashMap<>();

  /** Returns an answer. The question must hold all else that it depends on, and decide its type. */
  @SuppressWarnings("unchecked")
  <T> T answer(Object question, Supplier<T> work) {
    T answer = (T) answers.get(question);
    if (answer == null) {
      answer = work.get();
      if (answers.size() >= MOST_ANSWERS) {
        answers.clear();
      }
      answers.put(question, answer);
    }
    return answer;
  }

  /** Runs a check, unless it has passed before for an equal question. */
  void check(Object question, Runnable check) {
    answer(
        question,
        () -> {
          check.run();
          return true;
        });
  }
}
