package dev.qlsc.common;

/** Hears how long work is getting on. It must not affect any result. */
public interface Progress {
  Progress SILENT = (name, total) -> Task.SILENT;

  /** One piece of work. Any thread may advance it. */
  interface Task extends AutoCloseable {
    Task SILENT = amount -> {};

    void advance(long amount);

    @Override
    default void close() {}
  }

  Task start(String name, long total);

  /** Says, before the work or early in it, that it will take minutes. */
  default void expectMinutes(String what) {}
}
