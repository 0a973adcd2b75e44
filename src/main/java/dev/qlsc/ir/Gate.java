package dev.qlsc.ir;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * The gate table: every fixed gate's name, inverse, matrix and decomposition.
 *
 * <p>A gate's axes have a letter for each operand: the Pauli operator on that wire that commutes
 * with the gate, or {@code -} where there is none. Gates that agree on all shared wires commute.
 */
public enum Gate {
  X("x", "X", Unitary.of(0, 0, 1, 0, 1, 0, 0, 0)),
  Y("y", "Y", Unitary.of(0, 0, 0, -1, 0, 1, 0, 0)),
  Z("z", "Z", Unitary.of(1, 0, 0, 0, 0, 0, -1, 0)),
  H("h", "-", Unitary.HADAMARD),
  S("s", "Z", Unitary.of(1, 0, 0, 0, 0, 0, 0, 1)),
  SDG("sdg", "Z", Unitary.of(1, 0, 0, 0, 0, 0, 0, -1)),
  T("t", "Z", Unitary.of(1, 0, 0, 0, 0, 0, Unitary.ROOT_HALF, Unitary.ROOT_HALF)),
  TDG("tdg", "Z", Unitary.of(1, 0, 0, 0, 0, 0, Unitary.ROOT_HALF, -Unitary.ROOT_HALF)),
  CX("cx", "ZX", ""),
  CZ("cz", "ZZ", ""),
  SWAP("swap", "--", ""),

  /** Toffoli: 7 T at depth 3. */
  CCX(
      "ccx",
      "ZZX",
      "h 2; t 0; t 1; t 2; cx 0 1; cx 0 2; cx 1 0; cx 2 0; t 0; tdg 1; tdg 2; cx 2 0; cx 1 0;"
          + " cx 1 2; tdg 2; cx 1 2; cx 0 2; cx 0 1; h 2"),

  CSWAP("cswap", "Z--", "cx 2 1; ccx 0 1 2; cx 2 1"),

  /** A Toffoli onto a qubit that is 0: 4 T, one layer of them on the inputs. arXiv:1709.06648. */
  AND(
      "and",
      "ZZ-",
      "h 2; t 2; cx 0 2; cx 1 2; cx 2 0; cx 2 1; tdg 0; tdg 1; t 2; cx 2 0; cx 2 1; h 2; s 2"),

  /** A Toffoli that leaves its target 0. Measurement can do this without any T gate. */
  UNAND(
      "unand",
      "ZZ-",
      "sdg 2; h 2; cx 2 1; cx 2 0; tdg 2; t 1; t 0; cx 2 1; cx 2 0; cx 1 2; cx 0 2; tdg 2; h 2"),

  /**
   * A controlled swap up to a phase that depends on the basis state, for use in pairs that cancel
   * it. The control is touched once, so any number of these may share it at T-depth 4.
   */
  RELATIVE_SWAP(
      "relative_swap",
      "Z--",
      "cx 2 1; h 2; t 2; cx 1 2; tdg 2; cx 0 2; t 2; cx 1 2; tdg 2; h 2; cx 2 1");

  /** The gates that a {@link Word} may hold. */
  public static final List<Gate> LETTERS =
      Stream.of(values()).filter(gate -> gate.arity() == 1).toList();

  private static final int[] T_COUNTS = Stream.of(values()).mapToInt(Gate::countT).toArray();

  private final String label;
  private final String axes;
  private final Unitary matrix;
  private final String decomposition;

  Gate(String label, String axes, Unitary matrix) {
    this(label, axes, matrix, "");
  }

  Gate(String label, String axes, String decomposition) {
    this(label, axes, null, decomposition);
  }

  Gate(String label, String axes, Unitary matrix, String decomposition) {
    this.label = label;
    this.axes = axes;
    this.matrix = matrix;
    this.decomposition = decomposition;
  }

  /** The name in reports, and in OpenQASM for the gates that its standard library has. */
  public String label() {
    return label;
  }

  public int arity() {
    return axes.length();
  }

  /** The axis along which the gate leaves an operand alone, or null. */
  public Axis axis(int operand) {
    return switch (axes.charAt(operand)) {
      case 'X' -> Axis.X;
      case 'Y' -> Axis.Y;
      case 'Z' -> Axis.Z;
      default -> null;
    };
  }

  public boolean isT() {
    return this == T || this == TDG;
  }

  /** The T gates in its decomposition. */
  public int tCount() {
    return T_COUNTS[ordinal()];
  }

  private int countT() {
    if (isCliffordT()) {
      return isT() ? 1 : 0;
    }
    return decomposition().stream().mapToInt(op -> ((Op.Apply) op).gate().countT()).sum();
  }

  /** The power of T that this gate is, in eighths of a turn, or 0 if it is none. */
  public int eighths() {
    return switch (this) {
      case T -> 1;
      case TDG -> -1;
      case S -> 2;
      case SDG -> -2;
      case Z -> 4;
      default -> 0;
    };
  }

  /** The fewest gates that make T to the given power, which may be any integer. */
  public static List<Gate> powerOfT(int power) {
    return switch (power & 7) {
      case 0 -> List.of();
      case 1 -> List.of(T);
      case 2 -> List.of(S);
      case 3 -> List.of(S, T);
      case 4 -> List.of(Z);
      case 5 -> List.of(SDG, TDG);
      case 6 -> List.of(SDG);
      default -> List.of(TDG);
    };
  }

  public boolean isCliffordT() {
    return decomposition.isEmpty();
  }

  /** The matrix of a one-qubit gate. */
  public Unitary matrix() {
    return Objects.requireNonNull(matrix, label);
  }

  public Gate inverse() {
    return switch (this) {
      case S -> SDG;
      case SDG -> S;
      case T -> TDG;
      case TDG -> T;
      case AND -> UNAND;
      case UNAND -> AND;
      default -> this;
    };
  }

  /** The standard gate that does this gate's job without relying on any promise. */
  public Gate standard() {
    return switch (this) {
      case AND, UNAND -> CCX;
      case RELATIVE_SWAP -> CSWAP;
      default -> this;
    };
  }

  /** The decomposition as it is written above. */
  public String decompositionText() {
    return decomposition;
  }

  /** Simpler gates on wires 0, 1 and 2 that make up a gate outside Clifford+T. */
  public List<Op> decomposition() {
    return parse(decomposition);
  }

  /** Reads gates as this table writes them: "h 2; cx 0 1". */
  public static List<Op> parse(String steps) {
    List<Op> ops = new ArrayList<>();
    for (String step : steps.split("; ")) {
      String[] words = step.split(" ");
      int[] wires = Arrays.stream(words).skip(1).mapToInt(Integer::parseInt).toArray();
      ops.add(Op.Apply.of(valueOf(words[0].toUpperCase(Locale.ROOT)), wires));
    }
    return ops;
  }
}
