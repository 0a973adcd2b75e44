package dev.qlsc.api;

import dev.qlsc.common.Parallel;
import dev.qlsc.formats.table.TextLists;
import dev.qlsc.qasm.read.AngleParser;
import dev.qlsc.rotation.Angle;
import dev.qlsc.rotation.RotationSynthesizer;
import dev.qlsc.rotation.RotationWord;
import java.nio.file.Path;
import java.util.List;

/**
 * Finds Clifford+T words for Rz(θ) = diag(e^(−iθ/2), e^(iθ/2)). Immutable.
 *
 * <pre>{@code
 * Synthesis.Word word = Synthesis.within(1e-10).word(0.1);
 * }</pre>
 */
public final class Synthesis {
  /** Gates whose product, times e^(iπ·phaseEighths/8), approximates one rotation. */
  public static final class Word {
    final Angle angle;
    final RotationWord word;

    private Word(Angle angle, double epsilon) {
      this.angle = angle;
      this.word = RotationSynthesizer.synthesize(angle, epsilon);
    }

    /** The angle θ. */
    public double radians() {
      return angle.radians();
    }

    /** The letters, over H, S, T, X and Z, first applied first. */
    public String gates() {
      return word.gates();
    }

    /** The number of letters T. */
    public int tCount() {
      return word.tCount();
    }

    /** The global phase in multiples of π/8, from 0 to 15. */
    public int phaseEighths() {
      return word.phaseEighths();
    }

    /** The distance to the rotation in spectral norm, with the phase. */
    public double error() {
      return word.error();
    }
  }

  private final double epsilon;
  private final Parallel parallel;

  private Synthesis(double epsilon, Parallel parallel) {
    this.epsilon = epsilon;
    this.parallel = parallel;
  }

  /** With this error in spectral norm, from 1e-30 to 0.5. */
  public static Synthesis within(double epsilon) {
    return new Synthesis(epsilon, Parallel.onAllCores());
  }

  /** With the {@link Qlsc#threads} and {@link Qlsc#progress} of some options. */
  public Synthesis with(Qlsc options) {
    return new Synthesis(epsilon, options.settings().parallel());
  }

  /** For the exact value of a double. */
  public Word word(double radians) {
    return Messages.checked(() -> new Word(Angle.of(radians), epsilon));
  }

  /** For angles such as "0.1" or "-pi/16". Decimals and multiples of π are read exactly. */
  public List<Word> words(List<String> angles) {
    return Messages.checked(() -> all(angles.stream().map(AngleParser::parse).toList()));
  }

  /** For a file of such angles, one a line. */
  public List<Word> words(Path file) {
    return Messages.checked(() -> all(TextLists.read(file, AngleParser::parse)));
  }

  private List<Word> all(List<Angle> angles) {
    Word[] words = new Word[angles.size()];
    parallel.forEach("synthesis", words.length, i -> words[i] = new Word(angles.get(i), epsilon));
    return List.of(words);
  }
}
