package dev.qlsc.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.qlsc.RandomInputs;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ejml.dense.row.CommonOps_DDRM;

class KernelSpectrumTest {
  /** The singular values tie or nearly tie, and parts of h vanish or nearly vanish. */
  @Property(tries = 200, seed = "5")
  void agreesWithADenseDecomposition(@ForAll long seed) {
    Random random = new Random(seed);
    int order = 1 + random.nextInt(12);
    double[] values = {1, 0.5, Math.nextUp(0.5), 0.5 + 1e-9, 0.1, 1e-3, random.nextDouble()};
    double[] scales = {1, 1, 1, 0, 1e-8, 1e-17, 1e-200};
    double[] sigma = random.ints(order, 0, values.length).mapToDouble(i -> values[i]).toArray();
    double[] h = RandomInputs.vector(order, seed);
    for (int i = 1; i < order; i++) {
      h[i] *= scales[random.nextInt(scales.length)];
    }
    double[] v = RandomInputs.vector(order, seed + 1);
    DoubleUnaryOperator f = x -> Math.cos(40 * x);
    assertThat(new KernelSpectrum(sigma, h).apply(f, v))
        .containsExactly(DenseKernel.apply(CommonOps_DDRM.diag(sigma), h, f, v), within(1e-10));
  }
}
