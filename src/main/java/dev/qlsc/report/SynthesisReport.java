package dev.qlsc.report;

import dev.qlsc.common.Labels;
import dev.qlsc.rotation.Angle;
import dev.qlsc.rotation.RotationWord;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/** The words for a list of angles. */
public record SynthesisReport(List<Angle> angles, List<RotationWord> words, double epsilon)
    implements Report {
  @Override
  public Map<String, Object> json() {
    Map<String, Object> json = Json.report();
    json.put("epsilon", epsilon);
    json.put("rotations", IntStream.range(0, words.size()).mapToObj(this::rotation).toList());
    return json;
  }

  private Map<String, Object> rotation(int index) {
    RotationWord word = words.get(index);
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("angle", angles.get(index).radians());
    json.put("gates", word.gates());
    json.put("phase", word.phaseEighths() * Math.PI / 8);
    json.put("phase_eighths", word.phaseEighths());
    json.put("t_count", word.tCount());
    json.put("error", word.error());
    return json;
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
