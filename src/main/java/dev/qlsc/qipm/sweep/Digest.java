package dev.qlsc.qipm.sweep;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** The first 64 bits of the SHA-256 of a sequence of values. */
final class Digest {
  private final MessageDigest sha;

  Digest() {
    try {
      sha = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }

  Digest add(long value) {
    sha.update(ByteBuffer.allocate(Long.BYTES).putLong(value).array());
    return this;
  }

  Digest add(double value) {
    return add(Double.doubleToLongBits(value));
  }

  Digest add(String text) {
    add(text.length());
    sha.update(text.getBytes(StandardCharsets.UTF_8));
    return this;
  }

  long finish() {
    return ByteBuffer.wrap(sha.digest()).getLong();
  }

  String hex() {
    return HexFormat.of().toHexDigits(finish());
  }
}
