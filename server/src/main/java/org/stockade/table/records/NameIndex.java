package org.stockade.table.records;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/**
 * Values by supplier or SKU, in any case and spacing, and with or without the zeros that Excel
 * strips.
 */
public final class NameIndex<T> {
  private static final Pattern SPACES = Pattern.compile("\\s+");

  private final Map<String, Map.Entry<String, T>> entries = new LinkedHashMap<>();
  private final Map<String, T> bySpelling = new HashMap<>();
  private final Map<String, List<T>> byDigits = new HashMap<>();

  public T getOrAdd(String name, Supplier<T> create) {
    T known = bySpelling.get(name);
    return known != null
        ? known
        : bySpelling.computeIfAbsent(name, spelling -> getOrAddByKey(name, create));
  }

  Optional<T> find(String name) {
    Map.Entry<String, T> exact = entries.get(key(name));
    if (exact != null) {
      return Optional.of(exact.getValue());
    }
    List<T> alike = byDigits.getOrDefault(withoutZeros(key(name)), List.of());
    return alike.size() == 1 ? Optional.of(alike.get(0)) : Optional.empty();
  }

  /** Each name as it was first spelled, with its value. */
  public Collection<Map.Entry<String, T>> entries() {
    return entries.values();
  }

  private T getOrAddByKey(String name, Supplier<T> create) {
    String key = key(name);
    Map.Entry<String, T> known = entries.get(key);
    if (known != null) {
      return known.getValue();
    }
    T value = create.get();
    entries.put(key, Map.entry(name, value));
    if (key.startsWith("0") || key.chars().allMatch(Character::isDigit)) {
      byDigits.computeIfAbsent(withoutZeros(key), digits -> new ArrayList<>()).add(value);
    }
    return value;
  }

  private static String key(String name) {
    String plain = Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    // "Acme  Ltd." is "Acme Ltd".
    return plain.indexOf(' ') < 0 && !plain.endsWith(".") && plain.indexOf('\n') < 0
        ? plain
        : SPACES.matcher(plain).replaceAll(" ").replaceFirst("\\.$", "");
  }

  private static String withoutZeros(String key) {
    return key.replaceFirst("^0+(?=\\d+$)", "");
  }
}
