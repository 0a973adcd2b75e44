package dev.qlsc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Wherever an internal message names a setting, a command's user reads a flag. */
class FlagsTest {
  @ParameterizedTest
  @CsvSource({
    "count examples/small.csv --epsilon 0.1 --lambda 1, --lambda has no effect on --encoding",
    "count examples/small.csv --epsilon 0.1 --details, no --rhs was given",
    "count examples/small.csv --epsilon 2, --epsilon must lie",
    "count examples/adder.qasm --input a=1, --input a has no effect",
    "verify examples/small.csv --circuit cr0 --encoding compact, --encoding has no effect",
    "compile examples/small.csv --epsilon 0.1 --max-bytes 10, raise --max-bytes",
    "explore examples/small.csv --epsilon 0.1 --kappa 1, no --rhs was given"
  })
  void inTextAndJson(String command, String expected) {
    for (String form : new String[] {"", " --json"}) {
      Run run = Run.of(command + form);
      assertThat(run.out() + run.err()).contains(expected).doesNotContainPattern("`[a-z]");
    }
  }

  @Test
  void inSavedFiles(@TempDir Path folder) throws IOException {
    Path[] files = new Path[5];
    String[] kinds = {"qasm", "json", "html", "csv", "dot"};
    for (int i = 0; i < files.length; i++) {
      files[i] = folder.resolve("saved." + kinds[i]);
    }
    String command = "compile examples/small.csv --epsilon 0.1 --lambda 1 -o {}";
    assertThat(Run.of(command + " --report {}".repeat(4), (Object[]) files).status()).isZero();
    assertThat(files[1]).content().contains("--lambda", "--rhs");
    for (Path file : files) {
      assertThat(Files.readString(file)).doesNotContain("`lambda`", "`rhs`", "`encoding`");
    }
  }
}
