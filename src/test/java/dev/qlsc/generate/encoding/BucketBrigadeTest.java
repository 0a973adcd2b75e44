package dev.qlsc.generate.encoding;

import dev.qlsc.compiler.Settings;
import java.util.stream.IntStream;
import java.util.stream.Stream;

class BucketBrigadeTest extends EncodingContract {
  @Override
  Stream<Settings> variants(int addressBits) {
    return IntStream.rangeClosed(0, addressBits)
        .mapToObj(SwapLevels::new)
        .map(new Settings().encoding(new BucketBrigadeEncoding())::with);
  }
}
