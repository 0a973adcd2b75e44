package dev.qlsc.formats.table;

import java.io.IOException;
import java.io.Reader;

/** Stops at a line that no table or program has, before a reader of lines runs out of memory. */
final class ShortLines extends Reader {
  /** Room for {@link Limits#MAX_ORDER} numbers of full precision. */
  private static final int LONGEST = 1 << 25;

  private final Reader source;
  private long length;

  ShortLines(Reader source) {
    this.source = source;
  }

  @Override
  public int read(char[] buffer, int offset, int wanted) throws IOException {
    int count = source.read(buffer, offset, wanted);
    int tail = 0;
    while (tail < count && !endsLine(buffer[offset + count - 1 - tail])) {
      tail++;
    }
    length = tail < count ? tail : length + tail;
    if (length > LONGEST) {
      throw new IOException("a line is past the limit of " + LONGEST + " characters");
    }
    return count;
  }

  @Override
  public void close() throws IOException {
    source.close();
  }

  private static boolean endsLine(char c) {
    return c == '\n' || c == '\r';
  }
}
