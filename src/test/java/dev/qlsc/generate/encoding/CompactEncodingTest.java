package dev.qlsc.generate.encoding;

import dev.qlsc.compiler.Settings;
import java.util.stream.Stream;

class CompactEncodingTest extends EncodingContract {
  @Override
  Stream<Settings> variants(int addressBits) {
    return Stream.of(new Settings().encoding(new CompactEncoding()));
  }
}
