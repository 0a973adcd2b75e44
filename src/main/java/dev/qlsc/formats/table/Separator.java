package dev.qlsc.formats.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/** What stands between the cells of a text table. */
public enum Separator {
  COMMA(','),
  SEMICOLON(';'),
  TAB('\t'),
  /** Any run of spaces and tabs. */
  BLANKS(' ');

  private static final int VOTING_LINES = 9;
  private static final int VOTING_CHARACTERS = 1000;
  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*\"?");
  private static final Pattern PADDED_COMMA = Pattern.compile(",\\s|\\s,|^,|,$");
  private static final Pattern NUMBERS_ONLY = Pattern.compile("[-+\u2212\\d.,eEdD\\s]+");
  private static final Pattern INNER_SPACE = Pattern.compile("\\S\\t* \\s*\\S");

  private final char mark;

  Separator(char mark) {
    this.mark = mark;
  }

  /** The last lines vote, each with its digits, so that neither title nor footer decides. */
  static Separator of(List<String> lines) {
    Map<Separator, Long> votes = new EnumMap<>(Separator.class);
    for (String line : lines.subList(Math.max(0, lines.size() - VOTING_LINES), lines.size())) {
      String start = line.substring(0, Math.min(line.length(), VOTING_CHARACTERS));
      Separator vote = suggestedBy(QUOTED.matcher(start).replaceAll("q"));
      if (vote != null) {
        votes.merge(vote, 1 + start.chars().filter(Character::isDigit).count(), Long::sum);
      }
    }
    return votes.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .orElse(BLANKS);
  }

  /** The cells of a line, without quotes and padding. */
  List<String> split(String line) {
    String text = this == BLANKS ? line.replace('\t', ' ').strip() : line;
    if (text.indexOf('"') >= 0) {
      return splitQuoted(this == BLANKS ? text.replaceAll(" +", " ") : text);
    }
    List<String> cells = new ArrayList<>();
    int start = 0;
    while (start <= text.length()) {
      int found = text.indexOf(mark, start);
      int end = found < 0 ? text.length() : found;
      if (end > start || this != BLANKS) {
        cells.add(trim(text.substring(start, end)));
      }
      start = end + 1;
    }
    return cells;
  }

  /** Null for a line of one cell. */
  private static Separator suggestedBy(String line) {
    boolean commaSeparates = PADDED_COMMA.matcher(line).find();
    if (line.contains(";")) {
      return SEMICOLON;
    }
    if (!commaSeparates
        && NUMBERS_ONLY.matcher(line).matches()
        && INNER_SPACE.matcher(line).find()) {
      return BLANKS;
    }
    if (line.strip().contains("\t") && !line.contains(",\t") && !line.contains("\t,")) {
      return TAB;
    }
    if (line.contains(",")) {
      return COMMA;
    }
    return INNER_SPACE.matcher(line).find() ? BLANKS : null;
  }

  private List<String> splitQuoted(String line) {
    CSVFormat format =
        CSVFormat.RFC4180.builder().setDelimiter(mark).setIgnoreSurroundingSpaces(true).get();
    try (CSVParser parser = CSVParser.parse(line, format)) {
      return parser.iterator().next().stream().map(Separator::trim).toList();
    } catch (IOException | UncheckedIOException e) {
      throw new LineFault("a quoted cell is not closed, or has text after its last quote");
    }
  }

  /** Unlike {@link String#strip}, this also takes the no-break spaces of pasted web pages. */
  private static String trim(String cell) {
    String text = cell.strip();
    return text.indexOf('\u00a0') < 0 ? text : text.replaceAll("^\\h+|\\h+$", "");
  }
}
