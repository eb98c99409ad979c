package org.stockade.calc;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * Gives each message an error number of its own. Calc shows that as Err:12345 and passes it on to
 * dependent cells, so the message can be found from any of them. A function is never told which
 * cell called it, so nothing else ties the two together.
 */
final class Reasons {
  /** Calc's own numbers are under 1,000 or 32,767 (#N/A), and it keeps 16 bits. */
  private static final int FIRST = 33_000;

  static final int COUNT = 32_000;
  private static final int OVERFLOW = FIRST + COUNT;

  private final Map<Integer, String> byNumber = new HashMap<>();
  private final Map<String, Integer> byMessage = new HashMap<>();

  Reasons() {
    byNumber.put(
        OVERFLOW,
        "There have been too many different errors to keep their reasons; restart LibreOffice");
  }

  /** Calc takes the low bits of a NaN for an error's number. */
  double errorFor(String message) {
    return Double.longBitsToDouble(Double.doubleToRawLongBits(Double.NaN) | numberOf(message));
  }

  synchronized Optional<String> of(int number) {
    return Optional.ofNullable(byNumber.get(number));
  }

  /** From the message's hash, so that it has the same number on another day. */
  synchronized int numberOf(String message) {
    Integer known = byMessage.get(message);
    if (known != null) {
      return known;
    }
    if (byMessage.size() == COUNT) {
      return OVERFLOW;
    }
    int slot = Math.floorMod(message.hashCode(), COUNT);
    while (byNumber.putIfAbsent(FIRST + slot, message) != null) {
      slot = (slot + 1) % COUNT;
    }
    byMessage.put(message, FIRST + slot);
    return FIRST + slot;
  }
}
