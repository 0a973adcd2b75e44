package dev.qlsc.formats.table;

import dev.qlsc.common.ByteSource;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/**
 * Tells a text's encoding from its start. Numbers are ASCII in every code page, so taking another
 * one for Windows-1252 can garble a name but not a value.
 */
public final class Charsets {

  private static final int WIDE_BYTES = 64;

  private Charsets() {}

  /** From a file's first bytes, as Latin-1; empty if they are not text. */
  public static Optional<Charset> of(String head) {
    return Optional.ofNullable(charset(head));
  }

  private static Charset charset(String start) {
    String head = start.substring(0, Math.min(start.length(), WIDE_BYTES));
    if (head.startsWith("\u00ff\u00fe\0\0") || head.startsWith("\0\0\u00fe\u00ff")) {
      return Charset.forName("UTF-32");
    }
    if (ByteSource.marksUtf16(head)) {
      return StandardCharsets.UTF_16;
    }
    if (head.indexOf('\0') < 0) {
      return isUtf8(start.getBytes(StandardCharsets.ISO_8859_1))
          ? StandardCharsets.UTF_8
          : Charset.forName("windows-1252");
    }
    if (head.matches("([\\s!-~]\0)+")) {
      return StandardCharsets.UTF_16LE;
    }
    return head.matches("(\0[\\s!-~])+") ? StandardCharsets.UTF_16BE : null;
  }

  private static boolean isUtf8(byte[] start) {
    boolean marked = start.length > 1 && start[0] == (byte) 0xef && start[1] == (byte) 0xbb;
    return marked
        || !StandardCharsets.UTF_8
            .newDecoder()
            .decode(ByteBuffer.wrap(start), CharBuffer.allocate(start.length), false)
            .isError();
  }
}
