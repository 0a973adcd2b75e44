package dev.qlsc.linear;

import java.util.function.DoubleUnaryOperator;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;

/** Functions of B = (I − hhᵀ)·G, by a dense singular value decomposition. */
public final class DenseKernel {
  private DenseKernel() {}

  /** f(√(BᵀB))·v, for h of any length. */
  public static double[] apply(DMatrixRMaj g, double[] h, DoubleUnaryOperator f, double[] v) {
    DMatrixRMaj unit = new DMatrixRMaj(Vectors.normalized(h));
    var svd = DecompositionFactory_DDRM.svd(false, true, false);
    svd.decompose(CommonOps_DDRM.subtract(g, Dense.product(unit, Dense.transpose(unit), g), null));
    DMatrixRMaj image = Dense.product(svd.getV(null, true), new DMatrixRMaj(v));
    for (int i = 0; i < v.length; i++) {
      image.times(i, f.applyAsDouble(svd.getSingularValues()[i]));
    }
    return Dense.product(svd.getV(null, false), image).data;
  }
}
