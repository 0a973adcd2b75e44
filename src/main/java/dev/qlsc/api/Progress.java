package dev.qlsc.api;

/** Hears how long work, such as synthesis or simulation, is getting on. */
@FunctionalInterface
public interface Progress {
  /** One piece of work. Any thread may advance it. */
  @FunctionalInterface
  interface Task {
    /** So many more of its units are done. */
    void advance(long amount);

    /** The work has ended, or failed. */
    default void close() {}
  }

  /** A piece of work of {@code total} units begins. */
  Task start(String name, long total);

  /** Says, before some work or early in it, that it will take minutes. */
  default void expectMinutes(String what) {}
}
