package dev.qlsc.simulate.parts;

import dev.qlsc.simulate.parts.Component.Basis;
import java.util.IdentityHashMap;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;

/** What an oracle was found to do, as a map on vectors over the index. */
sealed interface OracleModel {
  OracleModel inverse();

  /** The indices from this one on play no part, as in the padding. */
  int extent();

  /**
   * A unitary U with the block A. A state is |p⟩|0⟩ + (I − Π)·U†|q⟩|0⟩, where Π projects onto the
   * block, and U takes it to |p′⟩|0⟩ + (I − Π)·U|q′⟩|0⟩ with q′ = p − A†q and p′ = q + A·q′. So
   * nothing but A is needed, as long as U and U† alternate.
   */
  record Block(SparseBlock matrix, SparseBlock adjoint, Side from, Side to) implements OracleModel {
    /** The bases of p and of q. */
    record Side(Basis inside, Basis outside) {}

    static Block of(Tridiagonalization a) {
      return new Block(
          a.matrix(),
          a.matrix().adjoint(),
          new Side(new Basis(a.right(), false), new Basis(a.right(), true)),
          new Side(new Basis(a.left(), false), new Basis(a.left(), true)));
    }

    @Override
    public Block inverse() {
      return new Block(adjoint, matrix, to, from);
    }

    @Override
    public int extent() {
      return matrix.extent();
    }

    /** Turns p into q′, and q into p′. */
    void apply(ComplexVector p, ComplexVector q) {
      matrix.addAdjointProduct(-1, q, p);
      adjoint.addAdjointProduct(1, p, q);
    }
  }

  /**
   * A unitary that takes the first basis vector to h. What it does to the others is arbitrary, and
   * is chosen to have no symmetry: a right circuit's result does not depend on it.
   */
  record Preparation(Map<Integer, Complex> h, boolean inverted, Map<Basis, Householder> reflections)
      implements OracleModel {
    private static final Complex ARBITRARY = new Complex(0.6, 0.8);

    static Preparation of(Map<Integer, Complex> h) {
      return new Preparation(h, false, new IdentityHashMap<>());
    }

    @Override
    public Preparation inverse() {
      return new Preparation(h, !inverted, reflections);
    }

    /** The factor on the first entry, or on the others, that goes with the reflection. */
    Complex factor(Householder reflection, boolean first) {
      Complex factor = first ? reflection.image().divide(reflection.image().abs()) : ARBITRARY;
      return inverted ? factor.conjugate() : factor;
    }

    /** Swaps h with the first basis vector, among vectors of a length. */
    Householder reflection(Basis basis, int length) {
      return reflections.computeIfAbsent(
          basis,
          key -> {
            ComplexVector moved = new ComplexVector(length);
            h.forEach(moved::set);
            basis.enter(moved);
            return Householder.of(moved, 0);
          });
    }

    @Override
    public int extent() {
      return h.keySet().stream().mapToInt(index -> index + 1).max().orElse(1);
    }
  }
}
