package org.stockade.web;

import com.google.gson.JsonObject;

/** A request that is turned away as a whole, with its HTTP status. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  final int status;

  Refusal(int status, String message) {
    super(message, null, false, false);
    this.status = status;
  }

  static Refusal busy() {
    return new Refusal(503, "Stockade is busy; try again in a moment");
  }

  /** The body of the reply. */
  public String json() {
    return jsonObject().toString();
  }

  JsonObject jsonObject() {
    JsonObject error = new JsonObject();
    error.addProperty("code", Integer.toString(status));
    error.addProperty("message", getMessage());
    JsonObject body = new JsonObject();
    body.add("error", error);
    return body;
  }
}
