package dev.mainstay.core.numeric;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Remembers a pure function's results across threads, and forgets them all when it is full. */
public final class Memo<K, V> {
  private final Map<K, V> results = new ConcurrentHashMap<>();
  private final Function<K, V> function;
  private final int capacity;

  public Memo(int capacity, Function<K, V> function) {
    this.capacity = capacity;
    this.function = function;
  }

  /** Returns a supplier, for one thread, that works its value out when it is first asked. */
  public static <V> Supplier<V> once(Supplier<V> source) {
    return new Supplier<>() {
      private @Nullable V value;

      @Override
      public V get() {
        if (value == null) {
          value = source.get();
        }
        return value;
      }
    };
  }

  public V get(K key) {
    V known = results.get(key);
    if (known != null) {
      return known;
    }
    if (results.size() >= capacity) {
      results.clear();
    }
    return results.computeIfAbsent(key, function);
  }
}
