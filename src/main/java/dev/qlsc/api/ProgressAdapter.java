package dev.qlsc.api;

/** A user's {@link Progress}, as the compiler takes it. */
record ProgressAdapter(Progress listener) implements dev.qlsc.common.Progress {
  @Override
  public Task start(String name, long total) {
    Progress.Task task = listener.start(name, total);
    return new Task() {
      @Override
      public void advance(long amount) {
        task.advance(amount);
      }

      @Override
      public void close() {
        task.close();
      }
    };
  }

  @Override
  public void expectMinutes(String what) {
    listener.expectMinutes(what);
  }
}
