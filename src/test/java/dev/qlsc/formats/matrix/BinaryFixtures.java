package dev.qlsc.formats.matrix;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Builds the bytes of .npy, .npz and gzip files. */
final class BinaryFixtures {
  private BinaryFixtures() {}

  static byte[] npy(int version, String descr, boolean fortran, String shape, byte[] data) {
    String header =
        "{'descr': %s, 'fortran_order': %s, 'shape': (%s), }  \n"
            .formatted(
                descr.startsWith("[") ? descr : "'" + descr + "'",
                fortran ? "True" : "False",
                shape);
    ByteBuffer file = littleEndian((version == 1 ? 10 : 12) + header.length() + data.length);
    file.put("\u0093NUMPY".getBytes(ISO_8859_1)).putShort((short) version);
    file.putShort((short) header.length()).put(new byte[version == 1 ? 0 : 2]);
    return file.put(header.getBytes(ISO_8859_1)).put(data).array();
  }

  static byte[] npy(String descr, String shape, byte[] data) {
    return npy(1, descr, false, shape, data);
  }

  static byte[] doubles(double... values) {
    ByteBuffer data = littleEndian(Double.BYTES * values.length);
    Arrays.stream(values).forEach(data::putDouble);
    return data.array();
  }

  static byte[] integers(String words) {
    long[] values = Arrays.stream(words.split(" ")).mapToLong(Long::parseLong).toArray();
    ByteBuffer data = littleEndian(Long.BYTES * values.length);
    Arrays.stream(values).forEach(data::putLong);
    return npy("<i8", values.length + ",", data.array());
  }

  static byte[] zip(Map<String, byte[]> members) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, byte[]> member : members.entrySet()) {
        zip.putNextEntry(new ZipEntry(member.getKey()));
        zip.write(member.getValue());
      }
    }
    return bytes.toByteArray();
  }

  static byte[] gzip(byte[] content) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream gzip = new GZIPOutputStream(bytes)) {
      gzip.write(content);
    }
    return bytes.toByteArray();
  }

  private static ByteBuffer littleEndian(int capacity) {
    return ByteBuffer.allocate(capacity).order(ByteOrder.LITTLE_ENDIAN);
  }
}
