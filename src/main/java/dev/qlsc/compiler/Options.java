package dev.qlsc.compiler;

import dev.qlsc.common.InputException;
import dev.qlsc.common.Parallel;
import dev.qlsc.common.Progress;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Consumer;

/** What to compile, and how. Immutable: each setter returns a changed copy. */
public final class Options implements Cloneable {
  /** How classical data gets into the circuit. */
  public enum EncodingKind {
    AUTO,
    COMPACT,
    SELECT_SWAP,
    BUCKET_BRIGADE,
    MIN_DEPTH,
    MIN_COUNT
  }

  /** The algorithm that solves the system. */
  public enum Solver {
    ADIABATIC,
    SHORTCUT
  }

  /** The norm of the solution that is computed classically. */
  public static final double NORM_AUTO = -1;

  /** A norm that the solver has to search for. */
  public static final double NORM_UNKNOWN = -2;

  /** The gate set of the result. */
  public enum Level {
    CLIFFORD_T,
    LOGICAL
  }

  /** How an AND is undone. */
  public enum Uncompute {
    AUTO,
    UNITARY,
    MEASURE
  }

  /** The walk length that is calibrated on the system. */
  public static final long STEPS_AUTO = -1;

  /** The walk length of arXiv:2211.12489. */
  public static final long STEPS_PAPER = -2;

  CircuitKind circuit = CircuitKind.SOLVER;
  boolean controlled;
  double s = 0.5;
  boolean sGiven;
  EncodingKind encoding = EncodingKind.AUTO;
  OptionalInt lambda = OptionalInt.empty();
  OptionalInt maxQubits = OptionalInt.empty();
  Solver solver = Solver.ADIABATIC;
  double norm = NORM_AUTO;
  boolean plainBudget;
  long steps = STEPS_AUTO;
  OptionalDouble kappa = OptionalDouble.empty();
  boolean precondition;
  double epsilon = 1e-3;
  Level level = Level.CLIFFORD_T;
  Uncompute uncompute = Uncompute.AUTO;
  boolean optimize = true;
  boolean zeroStart;

  boolean measure;
  boolean exact;
  boolean analyse = true;
  Parallel parallel = Parallel.onAllCores();

  public Options circuit(CircuitKind kind) {
    return with(copy -> copy.circuit = kind);
  }

  public Options controlled(boolean on) {
    return with(copy -> copy.controlled = on);
  }

  /** The schedule point of U[s], CR0 and CR1. */
  public Options s(double point) {
    require(point >= 0 && point <= 1, "--s must lie between 0 and 1", point);
    return with(copy -> copy.s = point).with(copy -> copy.sGiven = true);
  }

  public Options encoding(EncodingKind kind) {
    return with(copy -> copy.encoding = kind);
  }

  /** The swap levels of select-swap and bucket-brigade. */
  public Options lambda(int levels) {
    require(levels >= 0, "--lambda must be at least 0", levels);
    return with(copy -> copy.lambda = OptionalInt.of(levels));
  }

  /** The most qubits that the circuit may have. The min-count encoding trades T gates to fit. */
  public Options maxQubits(int width) {
    require(width >= 1, "--max-qubits must be at least 1", width);
    return with(copy -> copy.maxQubits = OptionalInt.of(width));
  }

  public Options solver(Solver algorithm) {
    return with(copy -> copy.solver = algorithm);
  }

  /**
   * The shortcut solver's guess of ‖x‖, for G at Frobenius norm 1 and h at length 1; or {@link
   * #NORM_AUTO} or {@link #NORM_UNKNOWN}. However wrong a guess is, a success is within ε.
   */
  public Options norm(double guess) {
    require(
        guess == NORM_AUTO || guess == NORM_UNKNOWN || guess >= 1,
        "--norm must be at least 1, as it refers to G and h scaled to norm 1",
        guess);
    return with(copy -> copy.norm = guess);
  }

  public double norm() {
    return norm;
  }

  /**
   * Whether the shortcut solver adds up the errors of all its queries, as the adiabatic one does.
   */
  public Options plainBudget(boolean on) {
    return with(copy -> copy.plainBudget = on);
  }

  /** An even walk length, {@link #STEPS_AUTO} or {@link #STEPS_PAPER}. */
  public Options steps(long count) {
    require(
        count == STEPS_AUTO || count == STEPS_PAPER || count > 0 && count % 2 == 0,
        "--steps must be even and positive, as an odd walk leaves nothing in the block",
        count);
    return with(copy -> copy.steps = count);
  }

  /** An upper bound on the Frobenius condition number, in place of the computed one. */
  public Options kappa(double bound) {
    require(bound >= 1 && bound <= 1e14, "--kappa must lie between 1 and 1e14", bound);
    return with(copy -> copy.kappa = OptionalDouble.of(bound));
  }

  /** Whether to normalise the rows first. */
  public Options precondition(boolean on) {
    return with(copy -> copy.precondition = on);
  }

  public Options epsilon(double error) {
    require(error >= 1e-15 && error <= 0.5, "--epsilon must lie between 1e-15 and 0.5", error);
    return with(copy -> copy.epsilon = error);
  }

  public Options level(Level gates) {
    return with(copy -> copy.level = gates);
  }

  public Options uncompute(Uncompute how) {
    return with(copy -> copy.uncompute = how);
  }

  public Options optimize(boolean on) {
    return with(copy -> copy.optimize = on);
  }

  /** Whether the optimiser may assume that every qubit of a circuit from a file starts in 0. */
  public Options zeroStart(boolean on) {
    return with(copy -> copy.zeroStart = on);
  }

  /** Takes the given κ on trust, and computes nothing classically. */
  Options withoutAnalysis() {
    return with(copy -> copy.analyse = false);
  }

  /** At the logical level an AND stays a Toffoli, however it would be undone. */
  boolean measuresAnds() {
    return uncompute == Uncompute.MEASURE && level == Level.CLIFFORD_T;
  }

  /** Whether the circuit ends by measuring its registers. */
  public Options measure(boolean on) {
    return with(copy -> copy.measure = on);
  }

  /** Whether to synthesise every rotation, however many, in place of a sample. */
  public Options exact(boolean on) {
    return with(copy -> copy.exact = on);
  }

  public Options threads(int count) {
    require(count >= 1 && count <= 4096, "--threads must lie between 1 and 4096", count);
    return with(copy -> copy.parallel = new Parallel(count, parallel.progress()));
  }

  /** Where long work reports how far it has got. */
  public Options progress(Progress listener) {
    return with(copy -> copy.parallel = new Parallel(parallel.threads(), listener));
  }

  public OptionalDouble kappa() {
    return kappa;
  }

  public Parallel parallel() {
    return parallel;
  }

  private static void require(boolean condition, String rule, Object value) {
    if (!condition) {
      throw new InputException(rule + ", not " + value);
    }
  }

  private Options with(Consumer<Options> change) {
    try {
      Options copy = (Options) clone();
      change.accept(copy);
      return copy;
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
  }
}
