package dev.qlsc.simulate.parts;

import dev.qlsc.common.Parallel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/**
 * The columns of a block-encoding's block, from running its gates: all of them if that fits the
 * work limit, and otherwise a seeded sample.
 */
record MeasuredBlock(
    int order, SortedMap<Integer, SortedMap<Integer, Complex>> columns, double leak) {
  /** In units of {@link ProductSum#work}: about a minute. */
  private static final double WORK_LIMIT = 1e10;

  /** The columns that are run first, to learn what one costs. */
  private static final int PROBES = 4;

  /** Columns are run together until they have about this many terms. */
  private static final int BATCH_TERMS = 1024;

  static MeasuredBlock of(Oracle oracle, Parallel parallel) {
    List<Instruction> program = oracle.projected();
    int width = Translator.width(oracle.circuit());
    List<Integer> shuffled = new ArrayList<>(IntStream.range(0, oracle.order()).boxed().toList());
    Collections.shuffle(shuffled, new Random(0));

    int probes = Math.min(PROBES, oracle.order());
    ProductSum probe =
        oracle.run(
            program, width, Oracle.basisStates(IntStream.range(0, probes).map(shuffled::get)));
    int batch = Math.max(1, Math.min(64, BATCH_TERMS * probes / probe.terms()));
    double each = (double) (probe.work() - program.size()) / probes + program.size() / batch;
    int count = (int) Math.max(probes, Math.min(oracle.order(), WORK_LIMIT / each));

    SortedMap<Integer, SortedMap<Integer, Complex>> columns = new ConcurrentSkipListMap<>();
    double[] leaks = new double[(count + batch - 1) / batch];
    parallel.forEach(
        "simulating " + oracle,
        leaks.length,
        task -> {
          List<Integer> some = shuffled.subList(task * batch, Math.min(count, (task + 1) * batch));
          ProductSum state =
              oracle.run(program, width, Oracle.basisStates(some.stream().mapToInt(i -> i)));
          var results = state.amplitudes();
          for (int i = 0; i < some.size(); i++) {
            columns.put(some.get(i), Oracle.entries(results.get(i)));
          }
          leaks[task] = state.leak();
        });
    return new MeasuredBlock(oracle.order(), columns, Arrays.stream(leaks).max().orElseThrow());
  }

  boolean isComplete() {
    return columns.size() == order;
  }

  /** The block, with the columns that were not run taken from another matrix. */
  SparseBlock completedBy(SparseBlock assumed) {
    return new SparseBlock(
        IntStream.range(0, order)
            .mapToObj(j -> columns.containsKey(j) ? columns.get(j) : assumed.column(j))
            .toList());
  }

  /** The spectral norm of the difference from a matrix, in the columns that were run. */
  double distanceTo(SparseBlock other) {
    List<SortedMap<Integer, Complex>> difference = new ArrayList<>(SparseBlock.emptyColumns(order));
    columns.forEach(
        (j, column) -> {
          SortedMap<Integer, Complex> entries = new TreeMap<>(column);
          for (Map.Entry<Integer, Complex> entry : other.column(j).entrySet()) {
            entries.merge(entry.getKey(), entry.getValue().negate(), Complex::add);
          }
          difference.set(j, entries);
        });
    return new SparseBlock(difference).spectralNorm();
  }
}
