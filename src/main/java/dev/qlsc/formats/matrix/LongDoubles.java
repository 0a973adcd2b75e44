package dev.qlsc.formats.matrix;

import dev.qlsc.formats.table.LineFault;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * An array of C's long double, rounded to doubles. NumPy gives the same type name to the padded
 * 80-bit numbers of x86 and to IEEE 754 binary128, so the content has to tell them apart: read the
 * wrong way, a number is nearly always malformed or far outside the range of doubles.
 *
 * @param width the bytes of one number, 12 or 16
 */
record LongDoubles(ByteBuffer data, int width) {
  private static final int EXPONENT_MASK = 0x7fff;
  private static final int BIAS = 16383;

  IntToDoubleFunction numbers() {
    boolean isExtended = positions().allMatch(i -> Double.isFinite(extended(i)));
    boolean isQuadruple = width == 16 && positions().allMatch(i -> Double.isFinite(quadruple(i)));
    // A short binary128 number lies wholly in what would be the padding of an 80-bit zero.
    if (isQuadruple && (!isExtended || positions().allMatch(i -> extended(i) == 0))) {
      return this::quadruple;
    } else if (isExtended && !isQuadruple) {
      return this::extended;
    }
    throw new LineFault(
        isExtended
            ? "the long doubles could be 80-bit or 128-bit numbers; save them as float64"
            : "a long double is not finite, or is outside the range of doubles");
  }

  private IntStream positions() {
    return IntStream.range(0, data.capacity() / width);
  }

  /** 64 bits of significand, its leading 1 included, then the exponent and sign. */
  private double extended(int i) {
    long significand = bits(i, 0, 8);
    int top = (int) bits(i, 8, 2);
    if (significand == 0 && (top & EXPONENT_MASK) == 0) {
      return 0;
    }
    return significand < 0 ? scaled(significand, top) : Double.NaN;
  }

  /** 112 bits of fraction, then the exponent and sign. */
  private double quadruple(int i) {
    long low = bits(i, 0, 6);
    long high = bits(i, 6, 8);
    int top = (int) bits(i, 14, 2);
    if ((low | high) == 0 && (top & EXPONENT_MASK) == 0) {
      return 0;
    }
    long dropped = (low | high & 1) == 0 ? 0 : 1;
    return scaled(Long.MIN_VALUE | high >>> 1 | dropped, top);
  }

  /** NaN where a double would round to zero. */
  private static double scaled(long significand, int top) {
    double magnitude = Math.scalb(NpyType.unsigned(significand), (top & EXPONENT_MASK) - BIAS - 63);
    if (magnitude == 0) {
      return Double.NaN;
    }
    return top > EXPONENT_MASK ? -magnitude : magnitude;
  }

  /** Some bytes of number i, counted from its least significant. */
  private long bits(int i, int from, int count) {
    long bits = 0;
    for (int k = from + count - 1; k >= from; k--) {
      int offset = data.order() == ByteOrder.LITTLE_ENDIAN ? k : width - 1 - k;
      bits = bits << Byte.SIZE | data.get(i * width + offset) & 0xff;
    }
    return bits;
  }
}
