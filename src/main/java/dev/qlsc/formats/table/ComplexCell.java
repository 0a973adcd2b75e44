package dev.qlsc.formats.table;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The parts of a cell such as (1+2j), 1-2i or 1 + 2im, as NumPy, MATLAB, R and Julia write them.
 *
 * @param imaginary null if the cell is not of that form
 */
public record ComplexCell(String real, String imaginary) {
  private static final String UNSIGNED = "[\\d.,]++(?:[eEdD][-+]?\\d++)?";

  /** Older versions of NumPy write +- before a negative imaginary part. */
  private static final Pattern FORM =
      Pattern.compile(
          "(?:([-+]?" + UNSIGNED + ") ?(?=[-+]))?(\\+?-|\\+?) ?(" + UNSIGNED + ")(?:[ijIJ]|im)");

  public static ComplexCell of(String cell) {
    if (cell.isEmpty() || cell.charAt(cell.length() - 1) <= '9' && !cell.endsWith(")")) {
      return new ComplexCell(cell, null);
    }
    boolean enclosed = cell.startsWith("(") && cell.endsWith(")");
    Matcher parts = FORM.matcher(enclosed ? cell.substring(1, cell.length() - 1) : cell);
    if (!parts.matches()) {
      return new ComplexCell(cell, null);
    }
    return new ComplexCell(
        parts.group(1) == null ? "0" : parts.group(1),
        (parts.group(2).endsWith("-") ? "-" : "") + parts.group(3));
  }
}
