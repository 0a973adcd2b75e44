package dev.qlsc.formats;

/** The largest matrix that a file may hold, in any format. */
final class Limits {
  static final int MAX_ORDER = 1 << 20;
  static final int MAX_ENTRIES = 1 << 24;

  /** What a text table may have above its rows of numbers. */
  static final int HEADER_ROWS = 1 << 10;

  private Limits() {}

  static void check(long rows, long columns, long entries) {
    check(rows, MAX_ORDER, "rows");
    check(columns, MAX_ORDER, "columns");
    check(entries, MAX_ENTRIES, "entries");
  }

  private static void check(long count, int limit, String things) {
    if (count > limit) {
      throw new LineFault(count + " " + things + " are past the limit of " + limit);
    }
  }
}
