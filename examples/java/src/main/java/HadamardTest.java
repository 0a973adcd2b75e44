import dev.qlsc.api.CircuitBuilder;
import dev.qlsc.api.CircuitKind;
import dev.qlsc.api.CompiledCircuit;
import dev.qlsc.api.Gate;
import dev.qlsc.api.Qlsc;
import dev.qlsc.api.Subroutine;
import java.nio.file.Path;

public class HadamardTest {
  public static void main(String[] args) {
    double[][] g = {{3, 1}, {-1, 2}};
    Subroutine u = Qlsc.of(g).circuit(CircuitKind.BLOCK_ENCODING).subroutine();

    CircuitBuilder test = new CircuitBuilder("hadamard_test");
    int[] sys = test.register("sys", u.size("sys"));
    int[] block = test.register("block", u.size("block"));
    int[] probe = test.register("probe", 1);
    test.gate(Gate.H, probe).call(u.controlled(), sys, block, probe).gate(Gate.H, probe);

    // The probe reads 0 with probability (1 + G[0][0]/alpha)/2.
    CompiledCircuit circuit = Qlsc.of(test).measure().compile();
    System.out.println(circuit.tCount() + " T gates, alpha " + u.alpha());
    circuit.write(Path.of(args.length > 0 ? args[0] : "hadamard-test.qasm"));
  }
}
