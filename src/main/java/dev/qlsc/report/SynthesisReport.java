package dev.qlsc.report;

import dev.qlsc.common.Labels;
import dev.qlsc.rotation.Angle;
import dev.qlsc.rotation.RotationWord;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** The words for a list of angles. */
public record SynthesisReport(List<Angle> angles, List<RotationWord> words, double epsilon)
    implements Report {
  record Data(double epsilon, List<Word> rotations) {}

  record Word(
      double angle, String gates, double phase, int phaseEighths, int tCount, double error) {}

  @Override
  public Record json() {
    return new Data(epsilon, IntStream.range(0, words.size()).mapToObj(this::rotation).toList());
  }

  private Word rotation(int index) {
    RotationWord word = words.get(index);
    return new Word(
        angles.get(index).radians(),
        word.gates(),
        word.phaseEighths() * Math.PI / 8,
        word.phaseEighths(),
        word.tCount(),
        word.error());
  }

  @Override
  public String text() {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < words.size(); i++) {
      RotationWord word = words.get(i);
      text.append(
          String.format(
              Locale.ROOT,
              "Rz(%s): T-count %d, error %.2e, phase %d*pi/8\n  %s\n",
              Labels.ofValue(angles.get(i).radians()),
              word.tCount(),
              word.error(),
              word.phaseEighths(),
              word.gates().isEmpty() ? "(no gates)" : word.gates()));
    }
    return text.toString();
  }
}
