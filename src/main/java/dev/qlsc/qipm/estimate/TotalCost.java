package dev.qlsc.qipm.estimate;

import dev.qlsc.common.Resources;
import java.math.BigInteger;

/**
 * The cost of a whole optimisation: the solver and the sign circuit, each run for every sample of
 * every iteration, one after another.
 *
 * @param runs of each of the two circuits
 * @param searches all the searches for the solution's norm, if the solver needs any
 * @param qramCalls block-encodings and state preparations in one solve
 */
public record TotalCost(
    Resources solve,
    Resources controlledSolve,
    BigInteger runs,
    Resources searches,
    double qramCalls) {
  public Resources total() {
    return solve.then(controlledSolve).times(runs).then(searches);
  }

  public double seconds(double tLayersPerSecond) {
    return total().tDepth().doubleValue() / tLayersPerSecond;
  }

  /**
   * The paper's scenario of dedicated QRAM, where each call takes one cycle and all else is free.
   */
  public double secondsWithQram(double callsPerSecond) {
    return 2 * runs.doubleValue() * qramCalls / callsPerSecond;
  }
}
