package dev.qlsc.cli;

import dev.qlsc.api.CompiledCircuit;
import dev.qlsc.api.Internals;
import dev.qlsc.common.PipeOutput;
import dev.qlsc.compiler.Summary;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;

/** The two output streams: results on one, and everything else on the other. */
final class Console {
  private final OutputStream bytes;
  private final PrintWriter out;
  private final PrintWriter err;

  Console(OutputStream out, OutputStream err) {
    this.bytes = out;
    this.out = new PrintWriter(new PipeOutput(out), false, StandardCharsets.UTF_8);
    this.err = new PrintWriter(err, true, StandardCharsets.UTF_8);
  }

  /** Sends a long result to standard output, and stops making it once its reader has left. */
  void stream(Consumer<OutputStream> content) {
    try {
      content.accept(bytes);
    } catch (UncheckedIOException stopped) {
      if (!PipeOutput.isClosedPipe(stopped.getCause())) {
        throw stopped;
      }
    }
  }

  PrintWriter out() {
    return out;
  }

  PrintWriter err() {
    return err;
  }

  void warn(String warning) {
    err.println("qlsc: warning: " + Flags.spelled(warning));
  }

  /** The report of a circuit, in the command line's words, once its input has been warned of. */
  Summary summary(CompiledCircuit circuit) {
    Internals.inputWarnings(circuit).forEach(this::warn);
    return Internals.summary(circuit).reworded(Flags::spelled);
  }

  int fail(String message) {
    err.println("qlsc: " + Flags.spelled(message));
    return Main.BAD_INPUT;
  }

  /** Returns the exit status, which is a failure if the result was lost on its way out. */
  int finish(int status) {
    int outcome =
        out.checkError() && status != Main.BAD_INPUT
            ? fail("cannot write to standard output")
            : status;
    err.flush();
    return outcome;
  }
}
