package org.stockade.web;

import com.google.gson.JsonObject;
import java.util.concurrent.TimeoutException;
import org.stockade.core.InputException;

/** A request that is turned away as a whole, with its HTTP status. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  final int status;

  Refusal(int status, String message) {
    super(message, null, false, false);
    this.status = status;
  }

  /** The cause of an unexpected failure is not shown, since it may quote the request. */
  static Refusal of(RuntimeException failure) {
    if (failure instanceof Refusal refusal) {
      return refusal;
    }
    return failure instanceof InputException
        ? new Refusal(422, String.valueOf(failure.getMessage()))
        : failed(500);
  }

  static Refusal failed(int status) {
    return new Refusal(
        status, "Stockade failed on this request; try again, and report it if it repeats");
  }

  static Refusal busy() {
    return new Refusal(503, "Stockade is busy; try again in a moment");
  }

  /** For a body that could not be read: a stalled one is not a malformed one. */
  static Refusal unreadable(Throwable failure, Refusal otherwise) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof TimeoutException) {
        return new Refusal(
            408, "The request stopped arriving; check the connection and send it again");
      }
    }
    return otherwise;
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
