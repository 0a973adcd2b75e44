package dev.qlsc.common;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** The spelling of values on the command line and in reports. */
public final class Labels {
  private Labels() {}

  /** MIN_DEPTH reads min-depth. */
  public static String of(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The constant that a label names. */
  public static <E extends Enum<E>> E parse(Class<E> type, String label) {
    List<E> constants = List.of(type.getEnumConstants());
    return constants.stream()
        .filter(constant -> of(constant).equals(label))
        .findAny()
        .orElseThrow(
            () ->
                new InputException(
                    "'"
                        + label
                        + "' is not one of "
                        + constants.stream().map(Labels::of).collect(Collectors.joining(", "))));
  }

  /** A finite number to six digits, for people. */
  public static String rounded(double value) {
    BigDecimal rounded = new BigDecimal(value, new MathContext(6)).stripTrailingZeros();
    boolean plain = Math.abs(value) >= 1e-4 && Math.abs(value) < 1e6;
    return plain ? rounded.toPlainString() : rounded.toString().toLowerCase(Locale.ROOT);
  }

  /**
   * A double gets its shortest exact digits, which {@link Double#toString} gives only from Java 19.
   */
  public static String ofValue(Object value) {
    return value instanceof Double real
        ? NumberOutput.toString(real, true).replace('E', 'e')
        : value.toString();
  }
}
