package dev.qlsc.qipm.sweep;

import dev.qlsc.common.Parallel;
import java.util.List;
import java.util.function.ObjIntConsumer;

/** Where trials run. The jar for Spark provides its own as a service. */
public interface Workers {
  /** Runs every trial, and hands over its readings and position as each ends, on any thread. */
  void run(List<Trial> trials, ObjIntConsumer<List<Reading>> finished);

  static Workers onThreads(int threads) {
    return (trials, finished) ->
        new Parallel(threads).forEach(trials.size(), i -> finished.accept(trials.get(i).run(), i));
  }
}
