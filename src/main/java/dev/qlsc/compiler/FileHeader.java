package dev.qlsc.compiler;

import dev.qlsc.common.Fact;
import dev.qlsc.common.FactList;
import dev.qlsc.common.Labels;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** The opening of the comment at the top of every file. */
final class FileHeader {
  private static final int NUMBERS_IN_A_LINE = 4;

  private FileHeader() {}

  static List<String> of(Facts facts) {
    List<String> header = new ArrayList<>(List.of("Compiled by qlsc."));
    for (Fact fact : facts.list()) {
      if (fact.value() instanceof List<?> values && !(values instanceof FactList)) {
        header.add(fact.key() + ":");
        for (int first = 0; first < values.size(); first += NUMBERS_IN_A_LINE) {
          List<?> line = values.subList(first, Math.min(values.size(), first + NUMBERS_IN_A_LINE));
          header.add(line.stream().map(Labels::ofValue).collect(Collectors.joining(" ", "  ", "")));
        }
      } else {
        header.add(fact.key() + ": " + Labels.ofValue(fact.value()));
      }
    }
    return header;
  }
}
