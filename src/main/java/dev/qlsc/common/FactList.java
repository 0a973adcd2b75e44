package dev.qlsc.common;

import java.util.AbstractList;
import java.util.List;
import java.util.stream.Collectors;

/** A fact with several values: an array in JSON, and plain words in a header or a note. */
public final class FactList<T> extends AbstractList<T> {
  private final List<T> values;

  public FactList(List<T> values) {
    this.values = values;
  }

  @Override
  public T get(int index) {
    return values.get(index);
  }

  @Override
  public int size() {
    return values.size();
  }

  @Override
  public String toString() {
    return isEmpty()
        ? "none"
        : stream()
            .map(value -> value instanceof Double real ? Labels.rounded(real) : value.toString())
            .collect(Collectors.joining(", "));
  }
}
