package dev.qlsc.qipm.problem;

import dev.qlsc.linear.Matrix;
import dev.qlsc.linear.MatrixBuilder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The portfolio problem of arXiv:2211.12489: minimise −ûᵀw + q·‖Mw‖ over weights w ≥ 0 that sum to
 * 1 and stay within ζ of the holdings. Its standard form has x = (w, φ, ρ, t, η). û is the mean
 * return, MᵀM the covariance, q the risk aversion and ζ the largest trade; φ and ρ are the slacks
 * of the upper and lower bounds on w, η = Mw, and t ≥ ‖η‖ is the risk.
 */
public final class Portfolio implements Problem {
  private static final double BUDGET_TOLERANCE = 1e-6;

  private final Provenance provenance;
  private final List<String> notes;
  private final ConeProgram program;

  /**
   * @param returns by epoch, then by asset
   */
  public Portfolio(
      List<String> names, double[][] returns, PortfolioTerms terms, List<String> notes) {
    this(new Provenance(names, "returns", Optional.empty(), returns.length), returns, terms, notes);
  }

  Portfolio(Provenance provenance, double[][] returns, PortfolioTerms terms, List<String> notes) {
    this(provenance, mean(returns), deviations(returns), terms, notes);
  }

  /**
   * @param factor the rows of M
   */
  Portfolio(
      Provenance provenance,
      double[] mean,
      double[][] factor,
      PortfolioTerms terms,
      List<String> notes) {
    int n = mean.length;
    int m = factor.length;
    terms.requireHoldingsOf(n);
    this.provenance = provenance;
    List<String> allNotes = new ArrayList<>(notes);
    allNotes.addAll(terms.notes());
    if (terms.holdings() != null
        && Math.abs(Arrays.stream(terms.holdings()).sum() - 1) > BUDGET_TOLERANCE) {
      allNotes.add(
          "the holdings do not sum to 1; the new weights must, within --max-trade of them");
    }
    this.notes = List.copyOf(allNotes);
    int risk = 3 * n;
    MatrixBuilder a = Matrix.builder(2 * n + m + 1, 3 * n + m + 1);
    double[] b = new double[2 * n + m + 1];
    double[] c = new double[3 * n + m + 1];
    b[0] = 1;
    c[risk] = terms.riskAversion();
    for (int i = 0; i < n; i++) {
      double held = terms.holdings() == null ? 1.0 / n : terms.holdings()[i];
      c[i] = -mean[i];
      a.add(0, i, 1)
          .add(1 + i, i, 1)
          .add(1 + i, n + i, 1)
          .add(1 + n + i, i, 1)
          .add(1 + n + i, 2 * n + i, -1);
      b[1 + i] = held + terms.maxTrade();
      b[1 + n + i] = held - terms.maxTrade();
      for (int k = 0; k < m; k++) {
        a.add(1 + 2 * n + k, i, factor[k][i]);
      }
    }
    for (int k = 0; k < m; k++) {
      a.add(1 + 2 * n + k, risk + 1 + k, -1);
    }
    program =
        new ConeProgram(
            a.build(),
            b,
            c,
            IntStream.rangeClosed(0, risk).map(i -> i < risk ? 1 : m + 1).toArray());
  }

  private static double[] mean(double[][] returns) {
    return IntStream.range(0, returns[0].length)
        .mapToDouble(i -> Arrays.stream(returns).mapToDouble(r -> r[i]).sum() / returns.length)
        .toArray();
  }

  /** Divided by √(m − 1), so that MᵀM is the covariance; the paper leaves that factor out. */
  private static double[][] deviations(double[][] returns) {
    double[] mean = mean(returns);
    double[][] rows = new double[returns.length][mean.length];
    for (int k = 0; k < rows.length; k++) {
      for (int i = 0; i < mean.length; i++) {
        rows[k][i] = (returns[k][i] - mean[i]) / Math.sqrt(rows.length - 1);
      }
    }
    return rows;
  }

  public int assets() {
    return variableNames().size();
  }

  @Override
  public ConeProgram standardForm() {
    return program;
  }

  /** The weights. */
  @Override
  public double[] variables(double[] x) {
    return Arrays.copyOf(x, assets());
  }

  @Override
  public List<String> variableNames() {
    return provenance.assets();
  }

  @Override
  public double objective(double[] x) {
    return IntStream.range(0, x.length).mapToDouble(i -> program.c()[i] * x[i]).sum();
  }

  /** Weights are shares of 1, so that is the size of every constraint on them. */
  @Override
  public double violation(double[] x) {
    double[] w = variables(x);
    double[] b = program.b();
    return IntStream.range(0, w.length)
        .mapToDouble(i -> Math.max(w[i] - b[1 + i], Math.max(0, b[1 + w.length + i]) - w[i]))
        .reduce(Math.abs(Arrays.stream(w).sum() - 1), Math::max);
  }

  @Override
  public List<String> notes() {
    return notes;
  }

  @Override
  public Optional<Provenance> provenance() {
    return Optional.of(provenance);
  }
}
