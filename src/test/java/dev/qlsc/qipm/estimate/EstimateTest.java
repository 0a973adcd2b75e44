package dev.qlsc.qipm.estimate;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.qlsc.cli.Run;
import java.math.BigInteger;
import java.math.MathContext;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EstimateTest {
  /**
   * The figures that follow from the paper's formulas, to two digits; it prints 8e6, 1e17 and 3e11.
   */
  @ParameterizedTest
  @CsvSource({"1e-2,1.0e17,2.5e11,5e29,1.3e24", "1e-3,1.1e17,2.7e11,6e29,1.4e24"})
  void theFormulasGiveThePapersBill(
      String xi, double count, double depth, double totalCount, double totalDepth) {
    JsonNode report =
        Run.of("estimate --assets 100 --kappa 1.6e4 --samples 3.3e8 --json --xi " + xi).json();
    JsonNode paper = report.get("paper");
    assertThat(report.get("iterations").asInt()).isEqualTo(7902);
    assertThat(rounded(paper.get("steps"), 3)).isEqualTo(4.83e7);
    assertThat(rounded(paper.get("qubits"), 2)).isEqualTo(7.9e6);
    assertThat(rounded(paper.at("/per_solve/t_count"), 2)).isEqualTo(count);
    assertThat(rounded(paper.at("/per_solve/t_depth"), 2)).isEqualTo(depth);
    assertThat(rounded(paper.get("t_count"), 1)).isEqualTo(totalCount);
    assertThat(rounded(paper.get("t_depth"), 2)).isEqualTo(totalDepth);
    assertThat(rounded(paper.get("qram_calls_per_solve"), 1)).isEqualTo(3e8);
    assertThat(report.get("compiled").isNull()).isTrue();
  }

  private static double rounded(JsonNode number, int digits) {
    return number.decimalValue().round(new MathContext(digits)).doubleValue();
  }

  @Test
  void theCompiledColumnIsCountedCircuitsTimesRuns(@TempDir Path folder) {
    String problem = " examples/prices.csv --assets 2 --gap 0.1 --json";
    JsonNode report = Run.of("estimate" + problem).json();
    JsonNode compiled = report.get("compiled");
    Run.of("newton" + problem + " -o {}", folder).json();
    String count =
        "count {} --rhs {} --json --epsilon " + compiled.at("/solver/epsilon").asDouble();
    JsonNode solver = Run.of(count, folder.resolve("G.mtx"), folder.resolve("h.mtx")).json();
    JsonNode signs =
        Run.of(
                count + " --circuit sign-tomography",
                folder.resolve("G.mtx"),
                folder.resolve("h.mtx"))
            .json();
    BigInteger runs =
        report
            .get("samples")
            .bigIntegerValue()
            .multiply(report.get("iterations").bigIntegerValue());
    assertThat(compiled.at("/per_solve/t_count")).isEqualTo(solver.get("t_count"));
    assertThat(compiled.get("t_depth").bigIntegerValue())
        .isEqualTo(
            solver
                .get("t_depth")
                .bigIntegerValue()
                .add(signs.get("t_depth").bigIntegerValue())
                .multiply(runs));
  }

  @Test
  void anUnknownNormAddsOneSearchToEachIteration(@TempDir Path folder) {
    String problem = " examples/prices.csv --assets 2 --gap 0.1 --json";
    String estimate = "estimate" + problem + " --solver shortcut --xi 0.1 --samples 10";
    JsonNode known = Run.of(estimate).json();
    JsonNode unknown = Run.of(estimate + " --norm unknown").json();
    Run.of("newton" + problem + " -o {}", folder).json();
    JsonNode search =
        Run.of(
                "count {} --rhs {} --json --solver shortcut --norm unknown --epsilon "
                    + known.at("/compiled/solver/epsilon").asDouble(),
                folder.resolve("G.mtx"),
                folder.resolve("h.mtx"))
            .json();
    long added = unknown.at("/compiled/t_count").asLong() - known.at("/compiled/t_count").asLong();
    assertThat(added)
        .isEqualTo(
            known.get("iterations").asLong()
                * Math.round(search.get("t_count_per_success").asDouble()));
  }

  @Test
  void theFormulasNeedAllTheirInputs() {
    Run.of("estimate --assets 100 --xi 0.1").assertRefused("--kappa");
    Run.of("estimate --assets 100 --kappa 10 --xi 0").assertRefused("--xi");
  }
}
