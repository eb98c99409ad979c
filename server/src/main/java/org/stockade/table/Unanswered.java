package org.stockade.table;

/** Stops the reading of a table at a question that only the planner can answer. */
final class Unanswered extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Summary.Question question;

  Unanswered(Summary.Question question) {
    super(question.text());
    this.question = question;
  }

  Summary.Question question() {
    return question;
  }
}
