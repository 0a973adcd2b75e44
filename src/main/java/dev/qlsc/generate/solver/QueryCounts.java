package dev.qlsc.generate.solver;

/**
 * The lengths that were chosen for a circuit, and the oracle calls that follow from them.
 *
 * @param steps of a walk
 * @param degree of all polynomials together
 * @param queries of U_G and its inverse
 * @param preparations of h, and their inverses
 */
public record QueryCounts(long steps, long degree, long queries, long preparations) {
  public static final QueryCounts NONE = querying(0);

  public static QueryCounts querying(long queries) {
    return new QueryCounts(0, 0, queries, 0);
  }
}
