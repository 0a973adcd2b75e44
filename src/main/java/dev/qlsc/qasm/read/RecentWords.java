package dev.qlsc.qasm.read;

/** A cache from stretches of the source to names, which spares a new string for each use of one. */
final class RecentWords {
  private final ProgramState program;
  private final String[] names = new String[1 << 14];

  RecentWords(ProgramState program) {
    this.program = program;
  }

  /** The ASCII word between two offsets, or null if it is reserved. */
  String name(int from, int to, int hash) {
    int slot = hash & names.length - 1;
    if (names[slot] == null || !spells(names[slot], from, to)) {
      String word = program.source.text(from, to);
      if (Keywords.isReserved(word, program.version2)) {
        return null;
      }
      names[slot] = word;
    }
    return names[slot];
  }

  private boolean spells(String word, int from, int to) {
    if (word.length() != to - from) {
      return false;
    }
    for (int i = from; i < to; i++) {
      if (word.charAt(i - from) != program.source.at(i)) {
        return false;
      }
    }
    return true;
  }
}
