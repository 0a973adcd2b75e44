package dev.qlsc.api;

import dev.qlsc.generate.catalog.Catalog;
import java.util.List;

/**
 * An algorithm that solves G·x = h.
 *
 * @param name as in reports
 */
public record Solver(String name) {
  /**
   * @throws IllegalArgumentException if {@link #all()} has none of this name
   */
  public Solver {
    Messages.checked(() -> Catalog.SOLVERS.named(name));
  }

  /** Any of {@link #all()}, whether or not it has a method here. */
  public static Solver named(String name) {
    return new Solver(name);
  }

  /** Every one that qlsc has. */
  public static List<Solver> all() {
    return Catalog.SOLVERS.all().stream().map(known -> named(known.name())).toList();
  }

  /** A discrete adiabatic walk, and then an eigenstate filter. */
  public static Solver adiabatic() {
    return named("adiabatic");
  }

  /** A reflection about a kernel, for a known or guessed norm of x. */
  public static Solver shortcut() {
    return named("shortcut");
  }

  /** What sets it apart, in a few words. */
  public String summary() {
    return Catalog.SOLVERS.named(name).summary();
  }
}
