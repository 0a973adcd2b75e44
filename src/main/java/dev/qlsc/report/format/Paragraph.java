package dev.qlsc.report.format;

import java.util.List;

/** Text after a label, in lines that fit the terminal and are indented as far as the label. */
public final class Paragraph {
  public static final int COLUMNS = 100;

  private Paragraph() {}

  public static String of(String label, String text) {
    return of(label, List.of(text.split(" ")), " ");
  }

  /** Breaks lines between the items, and inside one only if it is longer than a line. */
  public static String of(String label, List<String> items, String gap) {
    int room = Math.max(COLUMNS / 2, COLUMNS - label.length());
    StringBuilder text = new StringBuilder(label);
    int used = 0;
    for (String item : items) {
      for (String piece : item.split("(?<=\\G.{" + room + "})")) {
        if (used > 0 && used + gap.length() + piece.length() > room) {
          text.append('\n').append(" ".repeat(label.length()));
          used = 0;
        }
        String next = used == 0 ? piece : gap + piece;
        text.append(next);
        used += next.length();
      }
    }
    return text.append('\n').toString();
  }
}
