package dev.qlsc.report.cost;

import static org.assertj.core.api.Assertions.assertThat;

import dev.qlsc.count.Costs;
import dev.qlsc.ir.Gate;
import dev.qlsc.ir.Op;
import dev.qlsc.ir.Register;
import dev.qlsc.ir.Subcircuit;
import dev.qlsc.report.format.Csv;
import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** For CSV and DOT. The pages are checked in a browser, by test_pages.py. */
class NamesStayTextTest {
  @ParameterizedTest
  @ValueSource(strings = {"=1+1", "+1", "-A1", "@SUM(A1)", " =1", "\"=1\""})
  void aFormulaGetsAnApostrophe(String name) throws IOException {
    assertThat(throughCsv(name)).containsExactly("'" + name, "-1.5");
  }

  @Test
  void soDoesOneThatWouldStartACellOfItsOwn() throws IOException {
    assertThat(throughCsv("a;=1\t=2\r=3")).containsExactly("a;'=1\t'=2\r'=3", "-1.5");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a,b", "say \"x\"", "two\nlines", "BRK-B", "κ"})
  void otherNamesAreKept(String name) throws IOException {
    assertThat(throughCsv(name)).containsExactly(name, "-1.5");
  }

  @Test
  void aNameCannotLeaveItsDotLabel() {
    Subcircuit circuit =
        Subcircuit.of(
            "a\"];\n\\N&lt;\\", List.of(Register.qubit("q")), 1, List.of(Op.Apply.of(Gate.T, 0)));
    assertThat(Dot.of(new DefinitionTable(Costs.of(circuit))).lines())
        .contains(
            "  n0 [ label=\"a\\\"];?\\\\N&amp;lt;\\\\\\nqubits 1\\nT-count 1\\nT-depth 1\" shape=\"box\" ];");
  }

  private static List<String> throughCsv(String name) throws IOException {
    Csv csv = new Csv(List.of("name", "value"));
    csv.add(name, -1.5);
    return CSVFormat.DEFAULT.parse(new StringReader(csv.toString())).getRecords().get(1).toList();
  }
}
