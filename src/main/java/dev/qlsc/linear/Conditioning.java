package dev.qlsc.linear;

/**
 * The figures that set a solver's parameters, for G at Frobenius norm 1 and h at length 1.
 *
 * @param kappaF 1/σ_min, or an upper bound on it if σ_min did not converge
 * @param leastKappaF a lower bound; the same as kappaF if it did
 * @param solutionNorm ‖G⁻¹h‖, between 1 and κ_F
 */
public record Conditioning(double kappaF, double leastKappaF, double solutionNorm) {
  public boolean converged() {
    return leastKappaF == kappaF;
  }
}
