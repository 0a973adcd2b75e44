package dev.qlsc.passes;

import dev.qlsc.common.InputException;
import dev.qlsc.common.Parallel;
import dev.qlsc.ir.Gate;
import dev.qlsc.ir.Rotation;
import dev.qlsc.ir.Rotations;
import dev.qlsc.ir.Word;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.function.LongFunction;
import java.util.stream.IntStream;

/** The synthesised rotations of a repeated call: all of them, or an evenly spread sample. */
final class WordSequence implements Rotations.Synthesized {

  private static final int SAMPLE = 4096;
  private static final int BATCH = 64;

  private final long size;
  private final LongFunction<Rotation> rotation;
  private final short[] tCounts;
  private final long[] totals = new long[Gate.values().length];
  private final IntSummaryStatistics spread;

  WordSequence(long size, LongFunction<Rotation> rotation, boolean whole, Parallel parallel) {
    if (whole && size > Integer.MAX_VALUE - BATCH) {
      throw new InputException(
          "`exact` would synthesise " + size + " rotations, past the limit of 2^31; leave it out");
    }
    this.size = size;
    this.rotation = rotation;
    tCounts = new short[whole ? (int) size : SAMPLE];
    parallel.forEach("synthesis", (tCounts.length + BATCH - 1) / BATCH, this::synthesizeBatch);
    spread = IntStream.range(0, tCounts.length).map(i -> tCounts[i]).summaryStatistics();
  }

  private void synthesizeBatch(int batch) {
    long[] sums = new long[totals.length];
    for (int i = batch * BATCH; i < Math.min((batch + 1) * BATCH, tCounts.length); i++) {
      Word word = get(isSampled() ? (long) ((i + 0.5) / SAMPLE * size) : i).word();
      tCounts[i] = (short) word.tCount();
      for (Gate gate : Gate.LETTERS) {
        sums[gate.ordinal()] += word.count(gate);
      }
    }
    synchronized (totals) {
      Arrays.setAll(totals, gate -> totals[gate] + sums[gate]);
    }
  }

  @Override
  public long size() {
    return size;
  }

  @Override
  public Rotation get(long step) {
    return rotation.apply(step);
  }

  @Override
  public boolean isSampled() {
    return tCounts.length < size;
  }

  @Override
  public int tCount(long step) {
    return isSampled() ? (int) Math.round(spread.getAverage()) : tCounts[(int) step];
  }

  @Override
  public int leastTCount() {
    return spread.getMin();
  }

  @Override
  public int greatestTCount() {
    return spread.getMax();
  }

  @Override
  public long total(Gate gate) {
    long counted = totals[gate.ordinal()];
    return isSampled() ? Math.round((double) counted / SAMPLE * size) : counted;
  }
}
