package dev.qlsc.generate.encoding;

import dev.qlsc.generate.qram.StructuredLookup;
import dev.qlsc.ir.Qram;
import dev.qlsc.ir.Qubits;
import dev.qlsc.ir.Subcircuit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * What the encodings that follow a matrix's structure share. They load through decision diagrams
 * where those are small, and prepare a vector level by level, with no rotation on a level whose
 * angles are all π/2, or all multiples of π. So a uniform or very sparse vector costs little.
 */
interface StructuredEncoding extends Encoding {
  @Override
  default boolean usesPhaseGradient() {
    return true;
  }

  @Override
  default boolean tradesQubits() {
    return true;
  }

  @Override
  default Optional<Qram> qram(int spareQubits) {
    return Optional.of(new StructuredLookup(spareQubits));
  }

  /** For one vector: these encodings prepare no rows. */
  @Override
  default Subcircuit preparation(String name, States states, double epsilon) {
    int bits = states.bitsFor(epsilon);
    int qubits = states.qubits;
    AngleTree tree = states.trees.get(0);
    long[] angles = new long[1 << qubits];
    Arrays.fill(angles, Lookups.ANY);
    IntStream.range(0, tree.nodes.length)
        .forEach(k -> angles[tree.nodes[k]] = States.round(tree.angles[k], bits));
    List<Lookups.Lookup> levels = new ArrayList<>();
    for (int level = 0; level < qubits; level++) {
      int first = 1 << level;
      boolean even =
          Arrays.stream(angles, first, 2 * first)
              .allMatch(a -> a == Lookups.ANY || 4 * a == 1L << bits);
      levels.add(
          even
              ? (b, address, target) -> b.h(target)
              : Lookups.rotate(Lookups.table(first, prefix -> angles[first + prefix]), bits));
    }
    return Subcircuit.define(
        name,
        List.of(states.address(), states.target(), Encoding.workspace(0)),
        b -> {
          Qubits target = b.register(states.target());
          for (int level = 0; level < qubits; level++) {
            levels
                .get(level)
                .draw(b, target.slice(qubits - level, qubits), target.at(qubits - 1 - level));
          }
        });
  }
}
