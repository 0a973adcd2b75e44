package dev.qlsc.compiler;

import dev.qlsc.ir.Gate;
import dev.qlsc.ir.Op;
import dev.qlsc.ir.ParameterUse;
import dev.qlsc.ir.Rotation;
import dev.qlsc.ir.Rotations;
import dev.qlsc.ir.Subcircuit;
import dev.qlsc.passes.Pass;
import dev.qlsc.rotation.RotationSynthesizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Leaves synthesis only a sample of a circuit's angles. A word's T-count depends on its tolerance
 * and hardly on its angle, so the result costs about the same, though it computes something else.
 */
final class SampledSynthesis extends Pass {
  private static final int SAMPLE = 32;

  /** The finest tolerance that the synthesiser serves. */
  private static final double FINEST = 1e-30;

  /** For each tolerance, the first angles that were met. */
  private final Map<Double, List<Double>> samples = new HashMap<>();

  private int turn;

  @Override
  protected List<Op> rewrite(Subcircuit definition) {
    return mapOps(
        definition,
        op ->
            op instanceof Op.Rotate rotate && !rotate.parametric() && !rotate.hasGivenWord()
                ? rotate.with(
                    rotate.axis(),
                    Rotation.by(sampled(rotate.rotation().angle(), rotate.tolerance())))
                : op);
  }

  @Override
  protected Op.Call relink(Op.Call call, Subcircuit newCallee) {
    Rotations angles = call.parameters();
    if (angles == null || !call.callee().isParametric() || angles.size() <= SAMPLE) {
      return call.to(newCallee);
    }
    ParameterUse use = call.callee().parameterUses().keySet().iterator().next();
    Rotations fewer =
        call.isBroadcast()
            ? Rotations.of(
                LongStream.range(0, angles.size())
                    .mapToDouble(lane -> sampled(angles.get(lane).angle(), use.tolerance()))
                    .toArray())
            : MeanWords.of(angles, use);
    return new Op.Call(newCallee, call.operands(), call.times(), fewer);
  }

  /** A multiple of π/4 stays, as its word is far shorter than others. */
  private double sampled(double angle, double tolerance) {
    if (Math.abs(Math.IEEEremainder(angle, Math.PI / 4)) <= tolerance) {
      return angle;
    }
    List<Double> sample = samples.computeIfAbsent(tolerance, any -> new ArrayList<>());
    if (sample.size() < SAMPLE) {
      sample.add(angle);
      return angle;
    }
    return sample.get(turn++ % SAMPLE);
  }

  /** A sequence of which only the T-counts of a sample are known. */
  private record MeanWords(Rotations angles, IntSummaryStatistics tCounts)
      implements Rotations.Synthesized {
    static MeanWords of(Rotations angles, ParameterUse use) {
      double tolerance = Math.max(FINEST, Math.min(use.tolerance(), 0.5));
      return new MeanWords(
          angles,
          IntStream.range(0, SAMPLE)
              .mapToDouble(i -> angles.get((long) ((i + 0.5) / SAMPLE * angles.size())).angle())
              .mapToInt(
                  angle -> RotationSynthesizer.synthesize(use.factor() * angle, tolerance).tCount())
              .summaryStatistics());
    }

    @Override
    public long size() {
      return angles.size();
    }

    @Override
    public Rotation get(long step) {
      return angles.get(step);
    }

    @Override
    public boolean isSampled() {
      return true;
    }

    @Override
    public int tCount(long step) {
      return (int) Math.round(tCounts.getAverage());
    }

    @Override
    public int leastTCount() {
      return tCounts.getMin();
    }

    @Override
    public int greatestTCount() {
      return tCounts.getMax();
    }

    @Override
    public long total(Gate gate) {
      return gate == Gate.T ? Math.round(tCounts.getAverage() * size()) : 0;
    }
  }
}
