package dev.qlsc.formats.matrix;

import static dev.qlsc.formats.table.LineFault.quote;

import dev.qlsc.formats.table.LineFault;
import dev.qlsc.formats.table.Numbers;
import dev.qlsc.formats.table.TextFile;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A block of numbers under a Fortran format such as (16I5) or (1P,4D20.12). */
final class FortranFields {
  private static final Pattern FORMAT =
      Pattern.compile(
          "(?i)\\((?:(?<scale>-?\\d{1,2})P,?)?(?<count>[1-9]\\d{0,3})?\\(?(?<kind>ES|[IEDFG])"
              + "(?<width>[1-9]\\d{0,2})(?:\\.(?<decimals>\\d{1,2})(?:E\\d)?)?\\)?\\)");

  /** Fortran drops the letter before an exponent of three digits. */
  private static final Pattern BARE_EXPONENT = Pattern.compile("(?<=[\\d.])(?=[-+])");

  private final TextFile text;
  private final int perLine;
  private final int width;
  private final int scale;
  private final boolean impliesPoint;
  private final Deque<String> pending = new ArrayDeque<>();
  private long unread;

  FortranFields(TextFile text, String format, long count) {
    Matcher parts = FORMAT.matcher(format.replace(" ", ""));
    if (!parts.matches()) {
      throw new LineFault(
          "expected a Fortran format like (16I5) or (4E20.12), found " + quote(format));
    }
    this.text = text;
    perLine = number(parts, "count", 1);
    width = number(parts, "width", 0);
    scale = number(parts, "scale", 0);
    impliesPoint = !parts.group("kind").equalsIgnoreCase("I") && number(parts, "decimals", 0) > 0;
    unread = count;
  }

  /** The next line that is not blank. */
  static String nextLine(TextFile text) throws IOException {
    for (String line = text.nextLine(); line != null; line = text.nextLine()) {
      if (!line.isBlank()) {
        return line;
      }
    }
    throw new LineFault("the file is truncated");
  }

  String next() throws IOException {
    if (pending.isEmpty()) {
      readLine();
    }
    return pending.remove();
  }

  double nextReal() throws IOException {
    String field = next();
    String decimal = BARE_EXPONENT.matcher(field).replaceFirst("E");
    // A scale factor counts only for a field without an exponent.
    boolean scaled = scale != 0 && decimal.chars().noneMatch(Character::isLetter);
    double value = Numbers.real(scaled ? decimal + "E" + -scale : decimal);
    if (impliesPoint && value != 0 && !field.contains(".")) {
      throw new LineFault(
          quote(field) + " has no decimal point, so Fortran and C read it differently");
    }
    return value;
  }

  /** Fields may touch, so they go by width. But SciPy, for one, does not keep to its own widths. */
  private void readLine() throws IOException {
    String line = nextLine(text);
    int count = (int) Math.min(perLine, unread);
    unread -= count;
    List<String> words = List.of(line.strip().split("\\s+"));
    if (words.size() == count) {
      pending.addAll(words);
      return;
    }
    // Fields are set flush right. Only a card's label, from column 73 on, may follow them.
    int end = count * width;
    int length = line.stripTrailing().length();
    if (length < end || !line.substring(end, Math.max(end, Math.min(length, 72))).isBlank()) {
      throw new LineFault("expected " + count + " numbers of width " + width);
    }
    for (int start = 0; start < end; start += width) {
      pending.add(line.substring(start, start + width).strip().replaceFirst("(?i)(?<=[ED]) ", "+"));
    }
  }

  private static int number(Matcher parts, String group, int absent) {
    return parts.group(group) == null ? absent : Integer.parseInt(parts.group(group));
  }
}
