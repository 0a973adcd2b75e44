package dev.qlsc.count;

import dev.qlsc.common.InputException;
import dev.qlsc.ir.Subcircuit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.LongToIntFunction;

/**
 * Follows the levels through any number of repetitions of one body, or of several in turn, exactly.
 *
 * <p>Raising all levels of a connected group of wires by a constant raises the result by the same
 * constant. So a step depends only on the <em>shape</em> of the levels, taken relative to the top
 * of each group, and on the cost of the step's rotation. Few shapes ever occur. Each pair of shape
 * and cost is streamed once; after that a step is a table lookup, and a constant cost gives a cycle
 * that is jumped over.
 */
final class RepetitionDepth {
  /** A stated limit on the levels kept for all shapes, 4 GB. */
  private static final long MOST_LEVELS = 1 << 29;

  private static final int MOST_SHAPES = 1 << 17;

  /** Levels relative to the top of each group, with the steps known to start from them. */
  static final class Shape {
    final long[] levels;

    /** Which body comes next. */
    private final int turn;

    private final int hash;
    private final TreeMap<Integer, Step> steps = new TreeMap<>();

    private Shape(long[] levels, int turn) {
      this.turn = turn;
      this.levels = levels;
      this.hash = Arrays.hashCode(levels);
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Shape that && turn == that.turn && Arrays.equals(levels, that.levels);
    }

    @Override
    public int hashCode() {
      return hash;
    }
  }

  /** One repetition, with the rise of each group. Steps are compared by identity. */
  final class Step {
    final Subcircuit body;
    final Shape from;
    final int cost;
    private final Shape to;
    private final long[] rise;

    /** The steps that this one was inferred from, or null if it was streamed. */
    private Step below;

    private Step above;

    private Step(Shape from, int cost, Shape to, long[] rise) {
      this.body = bodies.get(from.turn);
      this.from = from;
      this.cost = cost;
      this.to = to;
      this.rise = rise;
    }

    /** The streamed step whose longest path to a wire is also this step's, its rotations aside. */
    Step model(int wire) {
      return below == null
          ? this
          : (rise[group[wire]] == below.rise[group[wire]] ? below : above).model(wire);
    }

    /** How many more T gates each rotation on that path has here than in the model. */
    int extraCost(int wire) {
      return rise[group[wire]] == model(wire).rise[group[wire]] ? 0 : cost - model(wire).cost;
    }
  }

  /** Steps that are taken in order, {@code laps} times over. */
  record Stretch(List<Step> steps, long laps) {}

  /** The way through all repetitions, and the levels at its end. */
  record Journey(List<Stretch> stretches, long[] levels) {}

  private final List<Subcircuit> bodies;
  private final DepthModel model;
  private final int[] group;
  private final int groups;
  private final Map<Shape, Shape> shapes = new HashMap<>();

  RepetitionDepth(List<Subcircuit> bodies, int[] lowestOfGroup, DepthModel model) {
    this.bodies = bodies;
    this.model = model;
    group = new int[lowestOfGroup.length];
    int count = 0;
    for (int wire = 0; wire < group.length; wire++) {
      group[wire] = lowestOfGroup[wire] == wire ? count++ : group[lowestOfGroup[wire]];
    }
    groups = count;
  }

  Journey follow(long[] before, long times, LongToIntFunction cost, boolean costVaries) {
    long[] tops = tops(before);
    Shape shape = shape(before, tops, 0);
    List<Step> taken = new ArrayList<>();
    List<Stretch> stretches = new ArrayList<>(List.of(new Stretch(taken, 1)));
    Map<Shape, Integer> firstSeen = new IdentityHashMap<>();
    while (taken.size() < times) {
      Integer start = costVaries ? null : firstSeen.putIfAbsent(shape, taken.size());
      if (start != null) {
        List<Step> cycle = taken.subList(start, taken.size());
        long left = times - taken.size();
        int rest = (int) (left % cycle.size());
        stretches.add(new Stretch(cycle, left / cycle.size()));
        stretches.add(new Stretch(cycle.subList(0, rest), 1));
        shape = cycle.get(rest).from;
        break;
      }
      Step step = step(shape, cost.applyAsInt(taken.size()));
      taken.add(step);
      shape = step.to;
    }
    for (Stretch stretch : stretches) {
      Map<Step, Long> uses = new IdentityHashMap<>();
      stretch.steps.forEach(step -> uses.merge(step, stretch.laps, Long::sum));
      uses.forEach(
          (step, count) ->
              Arrays.setAll(tops, g -> Levels.plus(tops[g], Levels.times(step.rise[g], count))));
    }
    long[] after = shape.levels.clone();
    Arrays.setAll(after, wire -> Levels.plus(after[wire], tops[group[wire]]));
    return new Journey(stretches, after);
  }

  private Step step(Shape from, int cost) {
    Step step = from.steps.get(cost);
    if (step == null) {
      Map.Entry<Integer, Step> below = from.steps.lowerEntry(cost);
      Map.Entry<Integer, Step> above = from.steps.higherEntry(cost);
      step =
          below == null || above == null ? null : between(below.getValue(), above.getValue(), cost);
      step = step == null ? stream(from, cost) : step;
      from.steps.put(cost, step);
    }
    return step;
  }

  /**
   * Infers a step from a cheaper and a dearer one, or returns null. A level grows with the cost at
   * a slope between 0 and the number of rotations; if it keeps to either extreme on average, it
   * does so throughout.
   */
  private Step between(Step below, Step above, int cost) {
    long rotations = below.body.parametricRotations();
    long[] rise = below.rise.clone();
    for (int g = 0; g < groups; g++) {
      long growth = above.rise[g] - below.rise[g];
      if (below.to != above.to || growth != 0 && growth != rotations * (above.cost - below.cost)) {
        return null;
      }
      rise[g] += growth == 0 ? 0 : rotations * (cost - below.cost);
    }
    Step step = new Step(below.from, cost, below.to, rise);
    step.below = below;
    step.above = above;
    return step;
  }

  private Step stream(Shape from, int cost) {
    long[] after = model.after(bodies.get(from.turn), cost, from.levels);
    long[] rise = tops(after);
    return new Step(from, cost, shape(after, rise, (from.turn + 1) % bodies.size()), rise);
  }

  /** The highest level of each group, or 0 where no path reaches it. */
  private long[] tops(long[] levels) {
    long[] tops = new long[groups];
    Arrays.fill(tops, Levels.UNREACHED);
    for (int wire = 0; wire < levels.length; wire++) {
      tops[group[wire]] = Math.max(tops[group[wire]], levels[wire]);
    }
    Arrays.setAll(tops, g -> Levels.isReached(tops[g]) ? tops[g] : 0);
    return tops;
  }

  private Shape shape(long[] levels, long[] tops, int turn) {
    if (shapes.size() > MOST_SHAPES || (long) shapes.size() * levels.length > MOST_LEVELS) {
      throw new InputException(
          "the T-depth of repeating "
              + bodies.get(0)
              + " does not settle within "
              + shapes.size()
              + " steps");
    }
    long[] relative = new long[levels.length];
    Arrays.setAll(relative, wire -> Levels.plus(levels[wire], -tops[group[wire]]));
    return shapes.computeIfAbsent(new Shape(relative, turn), shape -> shape);
  }
}
