package dev.qlsc.qipm.ipm;

import dev.qlsc.linear.Matrix;
import java.util.Arrays;

/** How a {@link Method} poses the Newton system to the quantum solver, and reads its answer. */
interface Formulation {
  Invertible matrix(NewtonMatrix newton);

  double[] rhs(double[] newtonRhs);

  /** The step in all variables that a solution stands for. */
  double[] step(double[] solution);

  static Formulation of(Method method, Embedding embedding) {
    return switch (method) {
      case II -> new Whole();
      case IF -> new Feasible(NullSpace.byInspection(embedding));
      case IF_QR -> new Feasible(NullSpace.orthonormal(embedding));
    };
  }

  /** The Newton system as it is. */
  record Whole() implements Formulation {
    @Override
    public Invertible matrix(NewtonMatrix newton) {
      return newton;
    }

    @Override
    public double[] rhs(double[] newtonRhs) {
      return newtonRhs;
    }

    @Override
    public double[] step(double[] solution) {
      return solution;
    }
  }

  /** The complementarity rows times B, which is inverted by way of the whole system. */
  record Feasible(NullSpace space) implements Formulation {
    @Override
    public Invertible matrix(NewtonMatrix newton) {
      return new Invertible() {
        @Override
        public Matrix matrix() {
          return Blas.matrixOf(space.basis().length, z -> newton.timesLower(step(z)));
        }

        @Override
        public double[] solve(double[] rhs) {
          double[] feasible = new double[space.basis()[0].length() - rhs.length];
          return Blas.times(space.coordinates(), newton.solve(Blas.concat(feasible, rhs)));
        }

        @Override
        public double[] solveTransposed(double[] rhs) {
          return rhs(newton.solveTransposed(Blas.combine(space.coordinates(), rhs)));
        }
      };
    }

    @Override
    public double[] rhs(double[] newtonRhs) {
      return Arrays.copyOfRange(
          newtonRhs, newtonRhs.length - space.basis().length, newtonRhs.length);
    }

    @Override
    public double[] step(double[] solution) {
      return Blas.combine(space.basis(), solution);
    }
  }
}
