import dev.qlsc.api.CompiledCircuit;
import dev.qlsc.api.Gate;
import dev.qlsc.api.Qlsc;
import dev.qlsc.api.Solver;
import dev.qlsc.api.SparseMatrix;
import dev.qlsc.api.Synthesis;
import java.util.EnumMap;
import java.util.Map;

public class Inspection {
  public static void main(String[] args) {
    SparseMatrix g = new SparseMatrix(3, 3).add(0, 0, 2).add(1, 1, 2).add(2, 2, 3).add(0, 2, -1);
    double[] h = {1, 0, 1};
    CompiledCircuit solver = Qlsc.of(g, h).solver(Solver.shortcut()).epsilon(0.01).compile();

    solver.costs().children().forEach(c -> System.out.println(c.name() + " " + c.tDepth()));

    Map<Gate, Long> tally = new EnumMap<>(Gate.class);
    solver.forEachGate((gate, qubits) -> tally.merge(gate, 1L, Long::sum));
    System.out.println(tally);

    System.out.println("error " + solver.verify().error());

    Synthesis.Word word = Synthesis.within(1e-10).word(0.1);
    System.out.println(word.tCount() + " T gates: " + word.gates());
  }
}
