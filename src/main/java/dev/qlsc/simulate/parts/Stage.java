package dev.qlsc.simulate.parts;

import dev.qlsc.ir.Axis;
import dev.qlsc.ir.Rotations;
import java.util.List;
import java.util.stream.IntStream;

/** A piece of a circuit that has been cut at its oracles. */
sealed interface Stage {
  IntStream wires();

  /** Gates that are the same in every step. */
  record Gates(List<Instruction> program) implements Stage {
    @Override
    public IntStream wires() {
      return program.stream().flatMapToInt(Instruction::wires);
    }
  }

  /** A rotation by {@code factor} times the step's own. */
  record StepRotation(int wire, Axis axis, double factor) implements Stage {
    @Override
    public IntStream wires() {
      return IntStream.of(wire);
    }
  }

  /** A call of an oracle, with a wire for each of its ports. */
  record Query(Oracle oracle, int[] operands) implements Stage {
    @Override
    public IntStream wires() {
      return IntStream.concat(IntStream.range(0, oracle.dataWires()), oracle.controls().stream())
          .map(port -> operands[port]);
    }
  }

  /** Rounds in which some steps take turns. */
  record Loop(long rounds, List<Step> steps) implements Stage {
    @Override
    public IntStream wires() {
      return steps.stream().flatMap(step -> step.stages.stream()).flatMapToInt(Stage::wires);
    }
  }

  /**
   * @param rotations one for each round, or null to hand down the caller's
   */
  record Step(List<Stage> stages, Rotations rotations) {}
}
