package dev.qlsc.formats.matrix;

import dev.qlsc.formats.table.Limits;
import dev.qlsc.formats.table.LineFault;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.InflaterInputStream;
import us.hebi.matlab.mat.format.BufferAllocator;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.format.Mat5Reader;
import us.hebi.matlab.mat.format.Mat5Tag;
import us.hebi.matlab.mat.format.Mat5Type;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.Source;
import us.hebi.matlab.mat.types.Sources;

/**
 * The library's reader of MAT-files, which allocates whatever a file declares, held to the data
 * that the file really has. It enters structures, and skips the content of cells and objects.
 */
final class BoundedMat5Reader extends Mat5Reader {
  private static final int HEADER_BYTES = 128;
  private static final int MATRIX = 14;
  private static final int COMPRESSED = 15;
  private static final int MAX_DEPTH = 32;
  private static final int MAX_FIELDS = 1 << 16;

  private final Budget budget;
  private int depth;

  private BoundedMat5Reader(Source source, Budget budget) {
    super(source);
    this.budget = budget;
    setBufferAllocator(budget);
    disableSubsystemProcessing();
  }

  static MatFile read(byte[] file) throws IOException {
    Budget budget = new Budget(expandedSize(file));
    try {
      return new BoundedMat5Reader(Sources.wrap(file), budget).readMat();
    } catch (IOException wrapped) {
      throw wrapped.getCause() instanceof LineFault fault ? fault : damaged();
    }
  }

  static LineFault damaged() {
    return new LineFault(
        "the MAT-file is damaged, or holds a rare kind of array, such as a sparse logical one;"
            + " save the matrix alone, as double");
  }

  /** Also meets the checksums, which the library stops short of. */
  private static long expandedSize(byte[] file) throws IOException {
    if (file.length < HEADER_BYTES) {
      throw new EOFException();
    }
    ByteBuffer rest = ByteBuffer.wrap(file).position(HEADER_BYTES);
    rest.order(file[HEADER_BYTES - 1] == 'M' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    long size = 0;
    for (int variables = 1; rest.hasRemaining(); variables++) {
      checkFields(variables);
      if (rest.remaining() < 2 * Integer.BYTES) {
        throw new EOFException();
      }
      int type = rest.getInt();
      int length = rest.getInt();
      if (length < 0 || length > rest.remaining()) {
        throw new EOFException();
      }
      if (type != COMPRESSED && (type != MATRIX || length % Long.BYTES != 0)) {
        throw damaged();
      }
      InputStream stored = new ByteArrayInputStream(file, rest.position(), length);
      try (InputStream in = type == COMPRESSED ? new InflaterInputStream(stored) : stored) {
        size = Limits.measure(in, size);
      }
      rest.position(rest.position() + length);
    }
    return size;
  }

  private static void checkFields(long count) {
    if (count > MAX_FIELDS) {
      throw new LineFault("variables or fields are past the limit of " + MAX_FIELDS);
    }
  }

  @Override
  protected Mat5Reader createChildReader(Source inflated) {
    return new BoundedMat5Reader(inflated, budget);
  }

  @Override
  protected Mat5Tag readTagWithExpectedType(Mat5Type expected) throws IOException {
    Mat5Tag tag = super.readTagWithExpectedType(expected);
    if (tag.getNumBytes() < 0 || tag.getNumBytes() > budget.size) {
      throw damaged();
    }
    return tag;
  }

  /** Skips what a cell, a function handle or an object holds. */
  @Override
  protected Array readNestedArray() throws IOException {
    source.skip(readTagWithExpectedType(Mat5Type.Matrix).getNumBytes());
    // The library takes this shape for a handle's content and for a reference to no object alike.
    return Mat5.newStruct().set("Values", Mat5.newCell(1, 1).set(0, Mat5.newMatrix(5, 1)));
  }

  @Override
  protected Array readCell(EntryHeader header) throws IOException {
    for (int i = header.getNumElements(); i > 0; i--) {
      readNestedArray();
    }
    return Mat5.EMPTY_MATRIX;
  }

  @Override
  protected Array[][] readValues(EntryHeader header, int fields, String[] names)
      throws IOException {
    int elements = header.getNumElements();
    budget.fields += fields * Math.max(1L, elements);
    checkFields(budget.fields);
    if (++depth > MAX_DEPTH) {
      throw new LineFault("structures are nested past the limit of " + MAX_DEPTH);
    }
    Array[][] values = new Array[fields][elements];
    for (int i = 0; i < fields * elements; i++) {
      values[i % fields][i / fields] = super.readNestedArray();
    }
    depth--;
    return values;
  }

  /** What the readers of one file have taken so far. */
  private static final class Budget implements BufferAllocator {
    /** Text is decoded from one buffer into a wider one. */
    private static final int COPIES = 4;

    private final long size;
    private long allocated;
    private long fields;

    Budget(long size) {
      this.size = size;
    }

    @Override
    public ByteBuffer allocate(int bytes) {
      allocated += bytes;
      if (bytes < 0 || allocated > COPIES * size) {
        throw damaged();
      }
      return ByteBuffer.allocate(bytes);
    }

    @Override
    public void release(ByteBuffer buffer) {}
  }
}
