package dev.qlsc.qasm.write;

import dev.qlsc.ir.Gate;
import dev.qlsc.ir.PackedWord;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The {@code def} that spells a {@link PackedWord} from its numbers. The writer emits this text,
 * and the reader knows a word's subroutine by it.
 *
 * <p>Integers carry the bits because readers agree on them. QDK indexes a bit string from the other
 * end than the specification does, and cannot shift an integer wider than 64 bits.
 *
 * @param length how many numbers it takes
 * @param inverse whether it applies the inverse of the word, gate for gate
 */
public record WordSubroutine(int length, boolean inverse) {
  /** The type of each number. */
  public static final String TYPE = "uint[" + (PackedWord.SYLLABLES + 1) + "]";

  /** The definition from its opening parenthesis to its closing brace. */
  public String text() {
    List<String> numbers = IntStream.range(0, length).mapToObj(i -> "w" + i).toList();
    List<String> statements = new ArrayList<>();
    for (int place = 0; place < PackedWord.ENDS.size(); place++) {
      if (place == PackedWord.ENDS.size() / 2) {
        statements.add(syllables(numbers.subList(1, length)));
      }
      statements.add(ifSet("w0", place) + apply(PackedWord.ENDS.get(place)));
    }
    for (int bit = 0; bit < PackedWord.PHASE_BITS; bit++) {
      String angle = Literals.halfTurns((inverse ? -1 : 1) * (1 << bit) / 8.0);
      statements.add(ifSet("w0", PackedWord.PHASE + bit) + "gphase(" + angle + ");");
    }
    return "(%s, qubit q) {\n  %s\n}"
        .formatted(parameters(numbers), String.join("\n  ", ordered(statements)));
  }

  static String parameters(List<String> numbers) {
    return TYPE + " " + String.join(", " + TYPE + " ", numbers);
  }

  private String syllables(List<String> numbers) {
    int last = PackedWord.SYLLABLES - 1;
    return String.join(
        "\n",
        "for " + TYPE + " bits in {" + String.join(", ", ordered(numbers)) + "} {",
        "    for uint k in [" + (inverse ? last + ":-1:0" : "0:" + last) + "] {",
        "      if ((bits >> k) > 1) {",
        "        " + ifSet("w0", PackedWord.BACKWARDS) + syllable(Gate.H, Gate.SDG, Gate.TDG),
        "        else " + syllable(Gate.T, Gate.S, Gate.H),
        "      }",
        "    }",
        "  }");
  }

  private String syllable(Gate first, Gate optional, Gate last) {
    List<String> gates = List.of(apply(first), ifSet("bits", "k") + apply(optional), apply(last));
    return "{ " + String.join(" ", ordered(gates)) + " }";
  }

  private static String ifSet(String number, Object bit) {
    return "if (((" + number + " >> " + bit + ") & 1) == 1) ";
  }

  private String apply(Gate gate) {
    return (inverse ? gate.inverse() : gate).label() + " q;";
  }

  private List<String> ordered(List<String> parts) {
    List<String> ordered = new ArrayList<>(parts);
    if (inverse) {
      Collections.reverse(ordered);
    }
    return ordered;
  }
}
