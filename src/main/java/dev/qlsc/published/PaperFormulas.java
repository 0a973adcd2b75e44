package dev.qlsc.published;

import static dev.qlsc.generate.encoding.PublishedEncodings.log2;

import dev.qlsc.common.Resources;
import dev.qlsc.generate.adiabatic.WalkLength;
import dev.qlsc.ir.Register;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The resource tables of Dalzell et al., arXiv:2211.12489, sections IV to VII, with that paper's
 * error budget. They are the baseline for our counts, and never stand in for them.
 *
 * @param term the error allowed to each of the solver's five sources, over all its uses
 */
public record PaperFormulas(int order, double kappa, double term) {
  /** For one solve to within ε. */
  public static PaperFormulas ofSolver(int order, double kappa, double epsilon) {
    return new PaperFormulas(order, kappa, epsilon / 5);
  }

  public double steps() {
    return Math.ceil(WalkLength.PAPER_RATIO * kappa);
  }

  public double degree() {
    return 2 * Math.ceil(kappa * StrictMath.log(2 / term));
  }

  /** The errors allowed in one use of each part, by the paper's subscripts. */
  public Map<String, Double> errors() {
    Map<String, Double> errors = new LinkedHashMap<>();
    errors.put("qsp", term);
    errors.put("G", term / (2 * hamiltonians()));
    errors.put("h", term / (4 * hamiltonians()));
    errors.put("ar", term / (4 * steps()));
    errors.put("z", term / degree());
    errors.put("tsp", term / Math.sqrt(order));
    return errors;
  }

  public Resources controlledBlockEncoding() {
    double size = order;
    double bits = bits("G");
    return Resources.of(
        4 * size * size - 3 * size + 2 * ell() - 1 + size,
        (12 * bits + 56) * size * size - 24 * size - 12 * bits - 32 * ell() - 32 + 16 * (size - 1),
        10 * ell() + 24 * bits + 44 + 4);
  }

  public Resources statePreparation() {
    double bits = bits("h");
    return Resources.of(
        4.0 * order + ell() - 6,
        (12 * bits + 40) * order - 12 * bits - 16 * ell() - 40,
        3 * ell() + 12 * bits + 24);
  }

  public Resources solver() {
    double own = steps() * (24 * ell() + 31) + 3 * degree() * bits("z");
    return withQueries(5, own, own);
  }

  /** The circuit that reads out signs. */
  public Resources controlledSolver() {
    double phases = 6 * degree() * bits("z");
    return withQueries(
        6,
        steps() * (24 * ell() + 51)
            + phases
            + 12 * (order - 1) * bits("tsp")
            + 16 * (order - ell() - 1),
        steps() * (24 * ell() + 36) + phases + 12 * bits("tsp") + 3 * (ell() - 1));
  }

  /** Block-encodings and state preparations in one solve. */
  public double qramCalls() {
    return 6 * hamiltonians();
  }

  /**
   * The paper's leading-order table for the whole optimisation. It uses its own bound on the
   * samples.
   */
  public static Resources leadingOrder(Workload work) {
    double size = work.order();
    double common =
        work.kappa()
            * Math.sqrt(work.cones())
            / (work.xi() * work.xi())
            * log2(1 / work.gap())
            * log2(size);
    return Resources.of(
        4 * size * size,
        1e8 * common * size * size * size * log2(work.kappa() / work.xi()),
        5e8 * common * size * log2(depthArgument(work)));
  }

  /** The paper's comparison for one Newton system: T layers against multiplications. */
  public static Map<String, Double> solverComparison(Workload work) {
    double size = work.order();
    Map<String, Double> operations = new LinkedHashMap<>();
    operations.put(
        "qlss_and_tomography",
        4e7
            * size
            * work.kappa()
            / (work.xi() * work.xi())
            * StrictMath.log(size)
            * StrictMath.log(depthArgument(work)));
    operations.put("gaussian_elimination", size * size * size / 3);
    operations.put(
        "randomized_kaczmarz",
        8 * size * work.kappa() * work.kappa() * StrictMath.log(1 / work.xi()));
    return operations;
  }

  private static double depthArgument(Workload work) {
    return work.kappa() * StrictMath.pow(work.order(), 14.0 / 27) / work.xi();
  }

  private Resources withQueries(int moreQubits, double moreCount, double moreDepth) {
    double shared = 12 * steps() * bits("ar") + degree() * (32 * ell() - 2);
    Resources queries =
        controlledBlockEncoding()
            .times(BigInteger.TWO)
            .then(statePreparation().times(BigInteger.valueOf(4)))
            .times(BigInteger.valueOf((long) hamiltonians()));
    return queries.then(
        Resources.of(
            queries.qubits().doubleValue() + moreQubits, shared + moreCount, shared + moreDepth));
  }

  private double hamiltonians() {
    return steps() + degree();
  }

  private double bits(String error) {
    return log2(1 / errors().get(error));
  }

  private int ell() {
    return Register.sizeFor(order);
  }
}
