package dev.qlsc.estimate;

import dev.qlsc.common.InputException;
import dev.qlsc.common.Labels;
import dev.qlsc.compiler.ClassicalFact;
import dev.qlsc.compiler.Compilation;
import dev.qlsc.compiler.Input;
import dev.qlsc.compiler.Options;
import dev.qlsc.compiler.ScalingHint;
import dev.qlsc.compiler.Summary;
import dev.qlsc.count.Costs;
import dev.qlsc.ir.Register;
import dev.qlsc.linear.GivenSystem;
import dev.qlsc.linear.LinearSystem;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Compiles a system under each solver and encoding, and keeps the circuits that no other beats in
 * qubits, T-count and T-depth at once. The T figures are expected costs up to the first success.
 *
 * @param points every circuit that was built, the narrowest first
 * @param skipped the choices that could not be built, and why
 * @param notes what the figures assume, and advice
 */
public record Exploration(
    List<Point> points, List<String> skipped, Resources paper, List<String> notes) {
  /** Above this order, compact and bucket-brigade are slow to count and far off the front. */
  private static final int LARGEST_EXHAUSTIVE = 256;

  /** Each narrower min-count circuit is tried at this part of the last one's width. */
  private static final double NARROWING = 0.5;

  /**
   * @param flags the options that build it, besides those that all points share
   */
  public record Point(String flags, int qubits, double tCount, double tDepth, String status) {
    boolean beats(Point other) {
      return qubits <= other.qubits
          && tCount <= other.tCount
          && tDepth <= other.tDepth
          && (qubits < other.qubits || tCount < other.tCount || tDepth < other.tDepth);
    }
  }

  public List<Point> front() {
    return points.stream()
        .filter(point -> points.stream().noneMatch(other -> other.beats(point)))
        .toList();
  }

  public static Exploration of(
      GivenSystem given, boolean precondition, Options shared, double epsilon) {
    String name = given.realName();
    LinearSystem system = given.realSystem(precondition);
    Search search = new Search(Input.of(name, system));
    double kappa =
        shared
            .kappa()
            .orElseGet(() -> InputException.naming(name, () -> system.spectrum().kappaF()));
    Options options = shared.epsilon(epsilon);
    search.encodings("--solver shortcut", options.solver(Options.Solver.SHORTCUT));
    search.encodings(
        "--solver adiabatic", options.solver(Options.Solver.ADIABATIC).norm(Options.NORM_AUTO));
    if (search.points.isEmpty()) {
      throw new InputException(search.skipped.get(0));
    }
    search.points.sort(Comparator.comparingInt(Point::qubits).thenComparingDouble(Point::tCount));
    List<String> notes = new ArrayList<>(search.warnings);
    notes.add(ClassicalFact.note(search.classical));
    if (given.rhs().isEmpty()) {
      notes.add("no --rhs was given, so h is all ones");
    }
    if (given.isComplex()) {
      notes.add("complex input: every figure is that of the real embedding, of twice the order");
    }
    if (shared.kappa().isEmpty()) {
      ScalingHint.of(system).ifPresent(notes::add);
    }
    return new Exploration(
        List.copyOf(search.points),
        List.copyOf(search.skipped),
        PaperFormulas.ofSolver(system.order(), kappa, epsilon).solver(),
        List.copyOf(notes));
  }

  private static final class Search {
    final List<Point> points = new ArrayList<>();
    final List<String> skipped = new ArrayList<>();
    final List<ClassicalFact> classical = new ArrayList<>();
    final Set<String> warnings = new LinkedHashSet<>();
    private final Input input;

    Search(Input input) {
      this.input = input;
    }

    void encodings(String solver, Options options) {
      int order = input.matrix().rows();
      for (Options.EncodingKind kind :
          EnumSet.complementOf(EnumSet.of(Options.EncodingKind.AUTO))) {
        String flags = solver + " --encoding " + Labels.of(kind);
        Options encoded = options.encoding(kind);
        switch (kind) {
          case MIN_COUNT -> narrowing(flags, encoded);
          case SELECT_SWAP ->
              IntStream.of(0, 1, Register.sizeFor(order) / 3)
                  .distinct()
                  .forEach(
                      lambda ->
                          build(flags + " --lambda " + lambda, encoded.lambda(lambda), skipped));
          default -> {
            if (kind == Options.EncodingKind.MIN_DEPTH || order <= LARGEST_EXHAUSTIVE) {
              build(flags, encoded, skipped);
            }
          }
        }
      }
    }

    /** Ends at the first width that is too small, which is no fault worth reporting. */
    private void narrowing(String flags, Options options) {
      Optional<Point> last = build(flags, options, skipped);
      while (last.isPresent()) {
        int width = (int) (NARROWING * last.get().qubits);
        last = build(flags + " --max-qubits " + width, options.maxQubits(width), new ArrayList<>());
      }
    }

    private Optional<Point> build(String flags, Options options, List<String> faults) {
      try {
        Summary summary = Compilation.of(input, options).summary();
        Costs costs = summary.costs();
        Point point =
            new Point(
                flags,
                costs.qubits(),
                summary.tCountPerSuccess(),
                summary.tDepthPerSuccess(),
                costs.tCount().status());
        points.add(point);
        classical.addAll(summary.blueprint().orElseThrow().plan().classical());
        warnings.addAll(summary.warnings());
        return Optional.of(point);
      } catch (InputException e) {
        faults.add(flags + ": " + e.getMessage());
        return Optional.empty();
      }
    }
  }
}
