package dev.qlsc.explore;

import dev.qlsc.common.InputException;
import dev.qlsc.common.Resources;
import dev.qlsc.compiler.Compilation;
import dev.qlsc.compiler.Input;
import dev.qlsc.compiler.Settings;
import dev.qlsc.compiler.Summary;
import dev.qlsc.count.Costs;
import dev.qlsc.generate.catalog.Catalog;
import dev.qlsc.generate.encoding.Encoding;
import dev.qlsc.generate.solver.ClassicalFact;
import dev.qlsc.generate.solver.ScalingHint;
import dev.qlsc.generate.solver.Solver;
import dev.qlsc.linear.GivenSystem;
import dev.qlsc.linear.LinearSystem;
import dev.qlsc.published.PaperFormulas;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * Compiles a system under each solver and encoding, and finds the Pareto front: the circuits that
 * no other beats in qubits, T-count and T-depth at once. The T figures are expected costs up to the
 * first success.
 *
 * @param points every circuit that was built, the narrowest first
 * @param skipped the choices that could not be built
 * @param notes what the figures assume, and advice
 */
public record Exploration(
    List<Point> points, List<Skipped> skipped, Resources paper, List<String> notes) {
  /** An encoding that trades qubits is tried again at this part of its last width. */
  private static final double NARROWING = 0.5;

  /** One circuit, by the settings that build it. */
  public record Point(Settings settings, int qubits, double tCount, double tDepth, String status) {
    boolean beats(Point other) {
      return qubits <= other.qubits
          && tCount <= other.tCount
          && tDepth <= other.tDepth
          && (qubits < other.qubits || tCount < other.tCount || tDepth < other.tDepth);
    }
  }

  /** A choice that could not be built, and why. */
  public record Skipped(Settings settings, String reason) {}

  /** The same, with each note and reason rewritten. */
  public Exploration reworded(UnaryOperator<String> wording) {
    List<Skipped> reasons =
        skipped.stream().map(s -> new Skipped(s.settings, wording.apply(s.reason))).toList();
    return new Exploration(points, reasons, paper, notes.stream().map(wording).toList());
  }

  public List<Point> front() {
    return points.stream()
        .filter(point -> points.stream().noneMatch(other -> other.beats(point)))
        .toList();
  }

  /**
   * @param shared the settings of all points, but for the solver and the encoding
   */
  public static Exploration of(GivenSystem given, Settings shared) {
    String name = given.realName();
    LinearSystem system = given.realSystem(shared.precondition());
    Search search = new Search(Input.of(name, system));
    double kappa =
        shared
            .kappa()
            .orElseGet(() -> InputException.naming(name, () -> system.spectrum().kappaF()));
    for (Solver solver : Catalog.SOLVERS.all()) {
      for (Encoding encoding : Catalog.ENCODINGS.all()) {
        search.tryVersions(solver, encoding, shared.precondition(false));
      }
    }
    if (search.points.isEmpty()) {
      throw new InputException(search.skipped.get(0).reason());
    }
    search.points.sort(Comparator.comparingInt(Point::qubits).thenComparingDouble(Point::tCount));
    List<String> notes = new ArrayList<>(search.warnings);
    notes.add(ClassicalFact.note(search.classical));
    if (given.rhs().isEmpty()) {
      notes.add("no `rhs` was given, so h is all ones");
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
        PaperFormulas.ofSolver(system.order(), kappa, shared.epsilon()).solver(),
        List.copyOf(notes));
  }

  private static final class Search {
    final List<Point> points = new ArrayList<>();
    final List<Skipped> skipped = new ArrayList<>();
    final List<ClassicalFact> classical = new ArrayList<>();
    final Set<String> warnings = new LinkedHashSet<>();
    private final Input input;

    Search(Input input) {
      this.input = input;
    }

    void tryVersions(Solver solver, Encoding encoding, Settings shared) {
      int order = input.matrix().rows();
      for (Solver method : solver.candidates(order)) {
        for (Encoding version : encoding.candidates(order)) {
          Settings settings = shared.solver(method).encoding(version).withParametersApplied();
          Optional<Point> last = build(settings, skipped);
          // This ends at the first width that is too small, which is no fault worth reporting.
          while (last.isPresent() && version.tradesQubits()) {
            int width = (int) (NARROWING * last.get().qubits);
            last = build(settings.maxQubits(width), new ArrayList<>());
          }
        }
      }
    }

    private Optional<Point> build(Settings settings, List<Skipped> faults) {
      try {
        Summary summary = Compilation.of(input, settings).summary();
        Costs costs = summary.costs();
        Point point =
            new Point(
                settings,
                costs.qubits(),
                summary.tCountPerSuccess(),
                summary.tDepthPerSuccess(),
                costs.tCount().status());
        points.add(point);
        classical.addAll(summary.system().orElseThrow().classical());
        warnings.addAll(summary.warnings());
        return Optional.of(point);
      } catch (InputException e) {
        faults.add(new Skipped(settings, e.getMessage()));
        return Optional.empty();
      }
    }
  }
}
