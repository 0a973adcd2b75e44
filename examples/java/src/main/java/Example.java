import dev.qlsc.api.CompiledCircuit;
import dev.qlsc.api.Qlsc;
import dev.qlsc.api.Solver;
import java.nio.file.Path;

public class Example {
  public static void main(String[] args) {
    double[][] g = {{3, 1}, {-1, 2}};
    double[] h = {1, -2};
    CompiledCircuit solver = Qlsc.of(g, h).solver(Solver.shortcut()).epsilon(1e-4).compile();
    System.out.println(solver.tCount() + " T gates on " + solver.qubits() + " qubits");
    solver.write(Path.of(args.length > 0 ? args[0] : "solver.qasm"));
  }
}
