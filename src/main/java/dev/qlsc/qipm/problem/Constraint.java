package dev.qlsc.qipm.problem;

import java.util.List;

/** A condition on the variables of a {@link GeneralProgram}. */
public sealed interface Constraint {
  /** lower ≤ value ≤ upper, where either bound may be infinite. */
  record Range(Affine value, double lower, double upper) implements Constraint {}

  /** The members (t, u) have t ≥ ‖u‖; rotated, (s, t, u) have 2st ≥ ‖u‖² and s, t ≥ 0. */
  record Cone(List<Affine> members, boolean rotated) implements Constraint {
    public Cone {
      members = List.copyOf(members);
    }
  }
}
