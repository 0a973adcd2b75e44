package dev.qlsc.qipm.problem;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.NonNegativeConstraint;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;

/** An independent solver for standard forms that are linear. */
public final class Simplex {
  private Simplex() {}

  public static double[] solve(Problem problem) {
    ConeProgram program = problem.standardForm();
    assertThat(program.cones()).containsOnly(1);
    double[][] a = program.a().toDense().get2DData();
    assertThat(new SingularValueDecomposition(new Array2DRowRealMatrix(a)).getRank())
        .isEqualTo(a.length);
    List<LinearConstraint> rows =
        IntStream.range(0, a.length)
            .mapToObj(i -> new LinearConstraint(a[i], Relationship.EQ, program.b()[i]))
            .toList();
    return new SimplexSolver(1e-9, 10, 1e-10)
        .optimize(
            new LinearObjectiveFunction(program.c(), 0),
            new LinearConstraintSet(rows),
            new NonNegativeConstraint(true))
        .getPoint();
  }
}
