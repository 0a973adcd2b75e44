package dev.qlsc.common;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.util.Objects;

/**
 * An unbuffered stream that may be a pipe. Once its reader has left, as {@code head} does, the rest
 * is dropped. Any other failure is thrown.
 */
public final class PipeOutput extends FilterOutputStream {
  private boolean readerLeft;

  public PipeOutput(OutputStream out) {
    super(out);
  }

  @Override
  public void write(int b) throws IOException {
    write(new byte[] {(byte) b}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    if (readerLeft) {
      return;
    }
    try {
      out.write(bytes, offset, length);
    } catch (IOException e) {
      readerLeft = isClosedPipe(e);
      if (!readerLeft) {
        throw e;
      }
    }
  }

  /**
   * Java gives no error number, only the system's message in the user's language. So we break a
   * pipe of our own, and compare the messages.
   */
  public static boolean isClosedPipe(IOException fault) {
    try {
      Pipe pipe = Pipe.open();
      try (Pipe.SinkChannel sink = pipe.sink()) {
        pipe.source().close();
        sink.write(ByteBuffer.allocate(1));
      }
      return false;
    } catch (IOException closed) {
      return Objects.equals(closed.getMessage(), fault.getMessage());
    }
  }
}
