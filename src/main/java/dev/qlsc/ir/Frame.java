package dev.qlsc.ir;

/** Where the wires and bits of one call lie among those of the outermost circuit. */
public final class Frame {
  private final Subcircuit circuit;
  private final int[] ports;
  private final int firstAncilla;
  private final int firstBit;

  private Frame(Subcircuit circuit, int[] ports, int firstAncilla, int firstBit) {
    this.circuit = circuit;
    this.ports = ports;
    this.firstAncilla = firstAncilla;
    this.firstBit = firstBit;
  }

  public static Frame outermost(Subcircuit circuit) {
    return new Frame(circuit, new int[0], 0, 0);
  }

  public Subcircuit circuit() {
    return circuit;
  }

  public int wire(int local) {
    return local < ports.length ? ports[local] : firstAncilla + local - ports.length;
  }

  /** The wire of a broadcast's operand in each lane. */
  public int[] lanes(Qubits operand, int lanes) {
    int[] wires = new int[lanes];
    for (int lane = 0; lane < lanes; lane++) {
      wires[lane] = wire(operand.lane(lane));
    }
    return wires;
  }

  public int bit(int local) {
    return firstBit + local;
  }

  /** The frame of one step of a call made from this frame. */
  public Frame enter(Op.Call call, long step) {
    int[] calleePorts = new int[call.callee().ports()];
    bind(call, step, calleePorts);
    return new Frame(
        call.callee(), calleePorts, wire(circuit.localWidth()), bit(circuit.localBits()));
  }

  /** Fills {@code wires} with the callee's first wires in one step, without allocating. */
  public void bind(Op.Call call, long step, int[] wires) {
    call.portsAt(step, wires);
    int ports = call.callee().ports();
    for (int i = 0; i < wires.length; i++) {
      wires[i] = wire(i < ports ? wires[i] : circuit.localWidth() + i - ports);
    }
  }
}
