package dev.qlsc.compiler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.qlsc.RandomInputs;
import dev.qlsc.cli.Run;
import dev.qlsc.linear.Matrix;
import dev.qlsc.linear.MatrixBuilder;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a solver takes from the classical solution, what it assumes, and what its report says. */
class ClassicalFactsTest {
  private static final Options SHORTCUT = new Options().solver(Options.Solver.SHORTCUT);
  private static final String SMALL = " examples/small.csv --level logical --epsilon 0.1 ";

  static Design design(Input input, Options options) {
    Instance instance = Instance.of(input, options);
    Encodings encodings = Encodings.choose(options, instance.order());
    return new Designer(
            new Workshop(instance, encodings.options(), encodings.encoding(), instance.notes))
        .design(null);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --solver adiabatic | kappa_f, steps, walk_overlap, walk_sign, success_probability
          --kappa 9 --steps 20 | walk_overlap, walk_sign, success_probability
          --solver shortcut | kappa_f, solution_norm, success_probability
          --solver shortcut --norm unknown | kappa_f, success_probability
          --solver shortcut --kappa 9 --norm 2 | success_probability
          --solver shortcut --kappa 9 --norm 2 --circuit sign-tomography | success_probability, tomography_amplitudes
          --circuit walk | kappa_f, steps
          --circuit walk --kappa 9 --steps 20 | none
          --circuit filter | kappa_f
          --circuit cr0 | kappa_f
          --circuit block-encoding | none
          """)
  void everyReportListsThem(String options, String facts) {
    assertThat(Run.of("count" + SMALL + options).out())
        .contains(facts.equals("none") ? "classical=[]" : "classical: " + facts.replace(',', ';'));
    assertThat(Run.of("compile -o -" + SMALL + options).out())
        .contains("classical: " + facts + "\n");
    assertThat(Run.of("count --json" + SMALL + options).json().get("classical"))
        .map(JsonNode::asText)
        .isEqualTo(facts.equals("none") ? List.of() : List.of(facts.split(", ")));
  }

  @Test
  void anEstimateListsThem() {
    assertThat(
            Run.of(
                    "estimate examples/prices.csv --assets 2 --gap 0.5 --xi 0.5 --solver shortcut --encoding min-count")
                .out())
        .contains(
            "classically: kappa_f, solution_norm, success_probability, tomography_amplitudes");
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 6, 41})
  void aGivenNormMakesOneCircuitForEverySolution(double guess) {
    Matrix g = Matrix.of(new double[][] {{1, 0}, {0, 0.025}});
    Options options = SHORTCUT.kappa(41).norm(guess).epsilon(1e-2);
    Design first = design(Input.of(g, new double[] {1, 0}), options);
    for (double[] h : new double[][] {{1, 0}, {1, 0.03}, {1, 1}, {0, 1}}) {
      Design design = design(Input.of(g, h), options);
      assertThat(design.plan()).isEqualTo(first.plan());
      assertThat(design.budget().lines()).isEqualTo(first.budget().lines());
      assertThat(Compilation.of(Input.of(g, h), options).verify().passed()).isTrue();
    }
  }

  /** Both systems have ‖x‖ near κ, and only the small one can be analysed. */
  @Test
  void aNormThatCannotBeCheckedGivesTheSameDegreeAndARange() {
    Options options = SHORTCUT.kappa(1000).norm(1).encoding(Options.EncodingKind.MIN_DEPTH);
    Design small = design(diagonal(2, 1.1e-3), options);
    Design large = design(diagonal(8193, 0.1), options);
    assertThat(large.plan().degree()).isEqualTo(small.plan().degree());
    assertThat(large.plan().classical()).isEmpty();
    Map<String, Object> facts = large.success().orElseThrow().facts();
    assertThat(facts).containsEntry("success_probability_status", "unchecked");
    List<?> range = (List<?>) facts.get("success_probability_range");
    assertThat(small.success().orElseThrow().probability())
        .isBetween((Double) range.get(0), (Double) range.get(1))
        .isLessThan(2 * (Double) range.get(0));
    assertThat(Compilation.of(diagonal(8193, 0.1), options).warnings())
        .anyMatch(warning -> warning.contains("assume that --norm is right"));
  }

  private static Input diagonal(int order, double last) {
    MatrixBuilder g = Matrix.builder(order, order);
    for (int i = 0; i < order; i++) {
      g.add(i, i, i == order - 1 ? last : 1);
    }
    double[] h = new double[order];
    h[order - 1] = 1;
    return Input.of(g.build(), h);
  }

  /** At the logical level the rotations are exact, so the simulated circuit is the ideal one. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void aComputedSuccessProbabilityIsTheSimulatedOne(int order) {
    for (Options solver :
        List.of(
            new Options(),
            new Options().steps(6),
            SHORTCUT,
            SHORTCUT.norm(1),
            SHORTCUT.kappa(7).norm(7),
            SHORTCUT.norm(Options.NORM_UNKNOWN))) {
      Compilation compiled =
          Compilation.of(
              RandomInputs.system(order, 11), solver.epsilon(0.4).level(Options.Level.LOGICAL));
      assertThat(compiled.summary().successProbability())
          .isCloseTo(compiled.verify().successProbability().orElseThrow(), within(1e-10));
    }
  }

  @Test
  void aWalkTooLongToFollowHasARange() {
    Input input = RandomInputs.system(2, 1);
    Options guessed = new Options().kappa(1e9);
    assertThat(design(input, guessed).success().orElseThrow().least()).isZero();
    assertThat(Compilation.of(input, guessed).warnings())
        .anyMatch(warning -> warning.contains("assume that its overlap"));
    Success proved = design(input, guessed.steps(Options.STEPS_PAPER)).success().orElseThrow();
    assertThat(proved.facts().get("success_probability_range")).hasToString("0.5, 1");
  }
}
