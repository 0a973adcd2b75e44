package dev.qlsc.qasm.write;

import dev.qlsc.ir.Condition;
import dev.qlsc.ir.Register;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Declares and names the classical bits of one scope.
 *
 * <p>Each bit is a wire, so sharing one between unrelated measurements would lengthen the critical
 * path. A bit is reused only to measure the qubit that it last met, which adds no dependency.
 */
final class BitNames {
  /** QDK compares no wider register with a number. */
  private static final int WIDEST_COMPARISON = 63;

  private final BitSet measured = new BitSet();
  private final BitSet surelyMeasured = new BitSet();
  private final List<String> output = new ArrayList<>();
  private final Map<Integer, Register> outputAt = new HashMap<>();
  private final Map<Integer, String> live = new HashMap<>();
  private final Map<Integer, Integer> lastMet = new HashMap<>();
  private final Map<Integer, String> idle = new HashMap<>();
  private final Dialect dialect;
  private final List<Register> outputs;
  private final Names names;
  private final Consumer<String> declare;
  private int count;
  private boolean readsUnmeasured;

  /**
   * @param outputs registers, already declared, that name the first bits. In a dialect with one bit
   *     register, the other bits follow them in that register
   */
  BitNames(Dialect dialect, List<Register> outputs, Names names, Consumer<String> declare) {
    this.dialect = dialect;
    this.outputs = outputs;
    this.names = names;
    this.declare = declare;
    for (Register register : outputs) {
      outputAt.put(output.size(), register);
      for (int i = 0; i < register.size(); i++) {
        boolean whole = register.size() == 1 && !dialect.hasOneBitRegister();
        output.add(register.name() + (whole ? "" : "[" + i + "]"));
      }
    }
    count = output.size();
  }

  /** How many bits have been named so far. */
  int count() {
    return count;
  }

  void release(int bit) {
    measured.clear(bit);
    surelyMeasured.clear(bit);
    String name = live.remove(bit);
    if (name != null) {
      idle.put(lastMet.remove(bit), name);
    }
  }

  /**
   * The bit as the target of a measurement of a wire.
   *
   * @param certain whether the measurement always happens, and so overwrites an old result
   */
  String target(int bit, int wire, boolean certain) {
    measured.set(bit);
    if (certain) {
      surelyMeasured.set(bit);
    }
    if (certain && !isOutput(bit) && !live.containsKey(bit) && idle.containsKey(wire)) {
      live.put(bit, idle.remove(wire));
    }
    String name = name(bit, wire);
    return name.endsWith("]") ? name : name + "[0]";
  }

  boolean isOutput(int bit) {
    return bit < output.size();
  }

  /** Whether any measurement so far may have set a bit. If not, it is 0. */
  boolean isMeasured(int bit) {
    return measured.get(bit);
  }

  /** Whether some test may have met a bit that no measurement had set. */
  boolean readsUnmeasured() {
    return readsUnmeasured;
  }

  /**
   * The register that a condition may compare with its number as a whole. QDK takes a register's
   * bits in the opposite order to the specification, so the number must read the same both ways.
   */
  Optional<String> register(Condition condition) {
    List<Integer> bits = condition.bits();
    int size = bits.size();
    BigInteger value = condition.value();
    return Optional.ofNullable(outputAt.get(bits.get(0)))
        .filter(register -> dialect.comparesRegisters() && register.size() == size)
        .filter(register -> size > 1 && size <= WIDEST_COMPARISON)
        .filter(
            register ->
                IntStream.range(0, size)
                    .allMatch(
                        i ->
                            bits.get(i) == bits.get(0) + i
                                && value.testBit(i) == value.testBit(size - 1 - i)))
        .map(Register::name);
  }

  /** The test of one bit, for a statement on a wire. */
  String test(int bit, boolean value, int wire) {
    readsUnmeasured |= !surelyMeasured.get(bit);
    String name = name(bit, wire);
    return name.endsWith("]") ? dialect.test(name, value) : name + (value ? " == 1" : " == 0");
  }

  private String name(int bit, int wire) {
    if (isOutput(bit)) {
      return output.get(bit);
    }
    lastMet.put(bit, wire);
    return live.computeIfAbsent(bit, key -> fresh());
  }

  private String fresh() {
    int index = count++;
    if (dialect.hasOneBitRegister()) {
      return outputs.get(0).name() + "[" + index + "]";
    }
    String name = names.claim("m");
    declare.accept(name);
    return name;
  }
}
