package dev.qlsc.compiler;

import dev.qlsc.common.Labels;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The opening of the comment at the top of every file. */
final class FileHeader {
  private FileHeader() {}

  static List<String> of(Map<String, Object> facts) {
    List<String> header = new ArrayList<>(List.of("Compiled by qlsc."));
    facts.forEach((key, value) -> header.add(key + ": " + Labels.ofValue(value)));
    return header;
  }
}
