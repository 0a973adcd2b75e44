package dev.qlsc.formats.table;

import static dev.qlsc.formats.table.LineFault.quote;

import com.fasterxml.jackson.core.io.NumberInput;
import java.util.regex.Pattern;

/** Decimal numbers as data files spell them. Java alone would also take 1f, 2d, 0x1p3 and NaN. */
public final class Numbers {
  private static final Pattern NAN = Pattern.compile("(?i)[+-]?nan");
  private static final Pattern INFINITY = Pattern.compile("(?i)[+-]?inf(inity)?");
  private static final int MAX_COUNT_DIGITS = 18;

  private Numbers() {}

  /** The nearest double, which must be finite, and zero only if the text says zero. */
  public static double real(String text) {
    String decimal = hasDecimalCharacters(text) ? text : respelled(text);
    if (!hasDecimalCharacters(decimal)) {
      throw notDecimal(text);
    }
    double value;
    try {
      // Correctly rounded like the JDK's parser, and several times as fast on 17 digits.
      value = NumberInput.parseDouble(decimal, /* useFastParser= */ true);
    } catch (NumberFormatException e) {
      throw notDecimal(text);
    }
    if (Double.isInfinite(value)) {
      throw new LineFault(quote(text) + " overflows double precision");
    }
    if (value == 0 && !spellsZero(decimal)) {
      throw new LineFault(quote(text) + " underflows double precision");
    }
    return value;
  }

  /** A size or an index: digits only. */
  public static long count(String text, String role) {
    long value = 0;
    for (int i = 0; i < text.length(); i++) {
      if (!isDigit(text.charAt(i))) {
        throw new LineFault("the " + role + " " + quote(text) + " is not an unsigned integer");
      }
      value = 10 * value + (text.charAt(i) - '0');
    }
    if (text.length() > MAX_COUNT_DIGITS) {
      throw new LineFault("the " + role + " " + quote(text) + " is too large");
    }
    return value;
  }

  /** An index that a file counts from 1, counted from 0. */
  public static int index(String text, String role, int size) {
    long index = count(text, role);
    if (index < 1 || index > size) {
      throw new LineFault("the " + role + " " + index + " is out of the range 1 to " + size);
    }
    return (int) index - 1;
  }

  /** With Fortran's D exponent and the typographic minus in ASCII. */
  private static String respelled(String text) {
    return text.replace('D', 'E').replace('d', 'e').replace('\u2212', '-');
  }

  private static boolean hasDecimalCharacters(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (!(isDigit(c) || c == '.' || c == '-' || c == '+' || c == 'e' || c == 'E')) {
        return false;
      }
    }
    return true;
  }

  private static boolean spellsZero(String text) {
    for (int i = 0; i < text.length() && Character.toLowerCase(text.charAt(i)) != 'e'; i++) {
      if (isDigit(text.charAt(i)) && text.charAt(i) != '0') {
        return false;
      }
    }
    return true;
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  private static LineFault notDecimal(String text) {
    if (NAN.matcher(text).matches()) {
      return new LineFault("the entry is NaN; entries must be finite");
    }
    if (INFINITY.matcher(text).matches()) {
      return new LineFault("the entry is infinite; entries must be finite");
    }
    return new LineFault(quote(text) + " is not a decimal number");
  }
}
