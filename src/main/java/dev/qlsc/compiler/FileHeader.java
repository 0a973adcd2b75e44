package dev.qlsc.compiler;

import dev.qlsc.common.Labels;
import java.util.ArrayList;
import java.util.List;

/** The opening of the comment at the top of every file. */
final class FileHeader {
  private FileHeader() {}

  static List<String> of(Facts facts) {
    List<String> header = new ArrayList<>(List.of("Compiled by qlsc."));
    facts.list().forEach(fact -> header.add(fact.key() + ": " + Labels.ofValue(fact.value())));
    return header;
  }
}
