package dev.qlsc.simulate.parts;

import dev.qlsc.common.Progress;
import dev.qlsc.ir.Rotation;
import dev.qlsc.ir.Unitary;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * Runs the stages of a circuit, with models in place of its oracles. A state has one component for
 * each sector. The gates between the oracles run once on each sector that they meet.
 */
final class Composition {
  private final Map<Oracle, OracleModel> models;
  private final Sectors sectors;
  private final int length;
  private final Progress progress;

  private final Map<Stage, BiFunction<Map<Sector, Component>, Rotation, Map<Sector, Component>>>
      actions = new IdentityHashMap<>();

  Composition(Map<Oracle, OracleModel> models, Sectors sectors, int length, Progress progress) {
    this.models = models;
    this.sectors = sectors;
    this.length = length;
    this.progress = progress;
  }

  /**
   * @param selected wires that must end in 0; each is projected after the last stage that has it
   */
  Map<Sector, Component> run(List<Stage> stages, Map<Sector, Component> start, BitSet selected) {
    BitSet[] finished = new BitSet[stages.size()];
    BitSet open = (BitSet) selected.clone();
    for (int i = stages.size() - 1; i >= 0; i--) {
      finished[i] = new BitSet();
      stages.get(i).wires().filter(open::get).forEach(finished[i]::set);
      open.andNot(finished[i]);
    }
    Map<Sector, Component> state = start;
    for (int i = 0; i < stages.size(); i++) {
      BitSet wires = finished[i];
      state = apply(stages.get(i), state, null);
      if (i < stages.size() - 1) {
        state.keySet().removeIf(sector -> wires.stream().anyMatch(sector::bit));
      }
    }
    return state;
  }

  private Map<Sector, Component> apply(Stage stage, Map<Sector, Component> state, Rotation step) {
    Map<Sector, Component> next = actions.computeIfAbsent(stage, this::action).apply(state, step);
    next.values().removeIf(Component::isNegligible);
    return next;
  }

  private BiFunction<Map<Sector, Component>, Rotation, Map<Sector, Component>> action(Stage stage) {
    Map<Sector, List<Sectors.Edge>> edges = new IdentityHashMap<>();
    if (stage instanceof Stage.Gates gates) {
      return (state, step) ->
          follow(state, from -> edges.computeIfAbsent(from, s -> sectors.run(gates.program(), s)));
    }
    if (stage instanceof Stage.StepRotation rotation) {
      Map<Sector, Sector[]> pairs = new IdentityHashMap<>();
      return (state, step) -> {
        StructureFault.unless(step != null, "a rotation has no angle");
        Unitary gate = Unitaries.of(rotation.axis(), step.times(rotation.factor()));
        return follow(
            state,
            from -> edges(gate, pairs.computeIfAbsent(from, s -> pair(s, rotation.wire())), from));
      };
    }
    if (stage instanceof Stage.Query query) {
      Queries queries = new Queries(query, models.get(query.oracle()), sectors, length);
      return (state, step) -> queries.apply(state);
    }
    return (state, step) -> repeat((Stage.Loop) stage, state, step);
  }

  private Map<Sector, Component> repeat(
      Stage.Loop loop, Map<Sector, Component> start, Rotation outer) {
    Map<Sector, Component> state = start;
    try (Progress.Task shown = progress.start("composing the parts", loop.rounds())) {
      for (long round = 0; round < loop.rounds(); round++) {
        for (Stage.Step step : loop.steps()) {
          Rotation rotation = step.rotations() == null ? outer : step.rotations().get(round);
          for (Stage stage : step.stages()) {
            state = apply(stage, state, rotation);
          }
        }
        shown.advance(1);
      }
    }
    return state;
  }

  /** The sector with a wire at 0, and at 1. */
  private Sector[] pair(Sector sector, int wire) {
    Sector other = sectors.flipped(sector, wire);
    return sector.bit(wire) ? new Sector[] {other, sector} : new Sector[] {sector, other};
  }

  private static List<Sectors.Edge> edges(Unitary gate, Sector[] pair, Sector from) {
    int column = pair[0] == from ? 0 : 1;
    return List.of(
        new Sectors.Edge(pair[0], Unitaries.entry(gate, 0, column)),
        new Sectors.Edge(pair[1], Unitaries.entry(gate, 1, column)));
  }

  private static Map<Sector, Component> follow(
      Map<Sector, Component> state, Function<Sector, List<Sectors.Edge>> edges) {
    Map<Sector, Component> next = new LinkedHashMap<>(4 * state.size());
    state.forEach(
        (sector, component) -> {
          for (Sectors.Edge edge : edges.apply(sector)) {
            next.merge(edge.target(), component.times(edge.factor()), Component::plus);
          }
        });
    return next;
  }
}
