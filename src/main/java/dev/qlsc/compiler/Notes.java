package dev.qlsc.compiler;

import java.util.ArrayList;
import java.util.List;

/** What a report has to say besides its figures. */
final class Notes {
  static final String LOGICAL_LEVEL =
      "at the logical level the T figures leave out the rotations and Toffolis, which are not lowered";
  static final String COMPLEX_LAYOUT =
      "complex input: sys = 2j holds the real part of entry j, and sys = 2j + 1 its imaginary part";
  static final String COMPLEX_FIGURES =
      "G, h and every figure are those of the real embedding, with a + ib in G as [[a, -b], [b, a]]";

  final List<String> notes = new ArrayList<>();
  final List<String> warnings = new ArrayList<>();
  final List<ClassicalFact> classical = new ArrayList<>();

  /** Records what came from solving the instance classically. */
  void took(ClassicalFact... facts) {
    classical.addAll(List.of(facts));
  }

  /** An assumption, or the origin of a figure. */
  void add(String note) {
    notes.add(note);
  }

  /** A reason to doubt the result. */
  void warn(String warning) {
    warnings.add(warning);
  }
}
