package org.stockade.table.header;

import org.stockade.table.Summary;

/** Stops the reading of a table at a question that only the planner can answer. */
public final class Unanswered extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Summary.Question question;

  public Unanswered(Summary.Question question) {
    super(question.text());
    this.question = question;
  }

  public Summary.Question question() {
    return question;
  }
}
