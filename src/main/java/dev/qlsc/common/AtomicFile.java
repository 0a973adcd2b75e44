package dev.qlsc.common;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** Writes a file whole or not at all: to a temporary file beside it, which is then renamed. */
public final class AtomicFile {
  /** Produces the bytes of a file. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private AtomicFile() {}

  public static void write(Path file, CharSequence text) {
    write(file, out -> out.write(text.toString().getBytes(StandardCharsets.UTF_8)));
  }

  public static void write(Path file, Content content) {
    try {
      if (Files.isDirectory(file)) {
        throw InputException.in(file, "cannot write: it is a directory");
      }
      if (Files.exists(file) && !Files.isRegularFile(file)) {
        // A device or a pipe must be written to, not replaced.
        fill(file, content);
      } else {
        replace(Files.exists(file) ? file.toRealPath() : file.toAbsolutePath(), content);
      }
    } catch (IOException e) {
      throw InputException.in(file, "cannot write: " + cause(e));
    } catch (UncheckedIOException e) {
      throw InputException.in(file, "cannot write: " + cause(e.getCause()));
    }
  }

  private static void replace(Path file, Content content) throws IOException {
    Files.createDirectories(file.getParent());
    Path temporary =
        file.resolveSibling(
            ".qlsc-"
                + ProcessHandle.current().pid()
                + "-"
                + Thread.currentThread().getId()
                + ".tmp");
    // Covers Ctrl-C, which runs no finally block.
    temporary.toFile().deleteOnExit();
    try {
      fill(temporary, content);
      Files.move(temporary, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(temporary);
    }
  }

  private static void fill(Path file, Content content) throws IOException {
    try (OutputStream out = new PipeOutput(Files.newOutputStream(file))) {
      content.writeTo(out);
    }
  }

  private static String cause(IOException e) {
    if (e instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (e instanceof FileSystemException fault) {
      return fault.getReason() != null ? fault.getReason() : "cannot create " + fault.getFile();
    }
    return e.getMessage();
  }
}
