package dev.qlsc.qasm.write;

import dev.qlsc.ir.PackedWord;
import dev.qlsc.ir.Word;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/** The names with which one file passes Clifford+T words to subroutines as numbers. */
final class PackedWords {
  private final String forwards;
  private final String backwards;

  /** The parameters of each subroutine that takes its word from the caller. */
  private final List<String> numbers;

  PackedWords(int length, Names names) {
    forwards = names.claim("word");
    backwards = names.claim("word_dg");
    numbers = IntStream.range(0, length).mapToObj(i -> names.claim("w" + i)).toList();
  }

  String definitions() {
    return "\n// A Clifford+T word. w0 holds the gates at its ends, its direction and its phase."
        + "\n// The other numbers hold a bit for each syllable, below a leading 1."
        + ("\ndef " + forwards + new WordSubroutine(numbers.size(), false).text())
        + "\n\n// The inverse of that word."
        + ("\ndef " + backwards + new WordSubroutine(numbers.size(), true).text() + "\n");
  }

  String subroutine(boolean inverse) {
    return inverse ? backwards : forwards;
  }

  String parameters() {
    return WordSubroutine.parameters(numbers);
  }

  /** The arguments that hand on the caller's word. */
  String inherited() {
    return String.join(", ", numbers);
  }

  String arguments(Word word) {
    StringJoiner arguments = new StringJoiner(", ");
    for (long number : PackedWord.of(word).numbers(numbers.size())) {
      arguments.add("0x" + Long.toHexString(number));
    }
    return arguments.toString();
  }
}
