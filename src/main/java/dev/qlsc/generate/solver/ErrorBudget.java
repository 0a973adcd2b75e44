package dev.qlsc.generate.solver;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * One split of ε over every source of error. Errors of unitaries add up in spectral norm, so a
 * source that is used n times gets an n-th of its share each time. docs/reference/accuracy.md has
 * the argument.
 */
public final class ErrorBudget {
  /**
   * A source of error, with its weight. The filter's degree grows with the logarithm of a small
   * number and the rotations' cost with that of a far smaller one, so the filter gets the most.
   */
  public enum Source {
    FILTER(70),
    BLOCK_ENCODING(20),
    STATE_PREPARATION(4),
    WALK_ROTATIONS(3),
    FILTER_PHASES(2),
    TOMOGRAPHY_AMPLITUDES(2),
    PHASE_GRADIENT(2),
    PADDING(2),
    ROUNDING(1);

    private final int weight;

    Source(int weight) {
      this.weight = weight;
    }
  }

  /**
   * @param share this source's part of ε
   * @param tolerance the error allowed in each use
   */
  public record Line(Source source, double share, long uses, double tolerance) {}

  private final double epsilon;
  private final double allowance;
  private final Set<Source> sources;
  private final Map<Source, Line> lines = new EnumMap<>(Source.class);

  private ErrorBudget(double epsilon, double allowance, Set<Source> sources) {
    this.epsilon = epsilon;
    this.allowance = allowance;
    this.sources = sources;
  }

  /** For an operator or state that is to be within ε as it stands. */
  static ErrorBudget of(double epsilon, Set<Source> sources) {
    return new ErrorBudget(epsilon, epsilon, sources);
  }

  /**
   * For a state that is post-selected. An error e on top of amplitude a turns it by an angle of at
   * most arcsin(e/a), and the angle that puts unit vectors ε apart has sine ε·√(1−ε²/4).
   */
  static ErrorBudget postSelected(double epsilon, double amplitude, Set<Source> sources) {
    double allowance = Math.abs(amplitude) * epsilon * Math.sqrt(1 - epsilon * epsilon / 4);
    return new ErrorBudget(epsilon, allowance, sources);
  }

  public boolean has(Source source) {
    return sources.contains(source);
  }

  /** Spends a source's share on this many uses, and returns the error allowed in each. */
  public double spend(Source source, long uses) {
    return spend(source, uses, Double.POSITIVE_INFINITY);
  }

  /** The same, where something else allows each use an error of at most {@code most}. */
  public double spend(Source source, long uses, double most) {
    if (!sources.contains(source) || lines.containsKey(source)) {
      throw new IllegalStateException(source + " has no share left");
    }
    double fraction = (double) source.weight / sources.stream().mapToInt(s -> s.weight).sum();
    double tolerance = Math.min(most, fraction * allowance / uses);
    lines.put(source, new Line(source, fraction * epsilon, uses, tolerance));
    return tolerance;
  }

  public List<Line> lines() {
    return List.copyOf(lines.values());
  }
}
