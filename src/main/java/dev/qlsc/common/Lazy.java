package dev.qlsc.common;

import java.util.function.Supplier;

/** A value that is computed once, when it is first asked for. */
public final class Lazy<T> implements Supplier<T> {
  private final Supplier<T> recipe;
  private T value;

  public Lazy(Supplier<T> recipe) {
    this.recipe = recipe;
  }

  @Override
  public synchronized T get() {
    if (value == null) {
      value = recipe.get();
    }
    return value;
  }
}
