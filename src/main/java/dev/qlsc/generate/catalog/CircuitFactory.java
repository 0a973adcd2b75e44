package dev.qlsc.generate.catalog;

import dev.qlsc.common.InputException;
import dev.qlsc.generate.adiabatic.Adiabatic;
import dev.qlsc.generate.adiabatic.AdiabaticCircuits;
import dev.qlsc.generate.adiabatic.HermitianEncoding;
import dev.qlsc.generate.adiabatic.RhsReflection;
import dev.qlsc.generate.adiabatic.Walk;
import dev.qlsc.generate.encoding.StatePreparation;
import dev.qlsc.generate.solver.ClassicalFact;
import dev.qlsc.generate.solver.ErrorBudget;
import dev.qlsc.generate.solver.ErrorBudget.Source;
import dev.qlsc.generate.solver.GeneratedCircuit;
import dev.qlsc.generate.solver.OracleFactory;
import dev.qlsc.generate.solver.QueryCounts;
import dev.qlsc.generate.solver.SignTomography;
import dev.qlsc.generate.solver.Solver;
import dev.qlsc.ir.Register;
import dev.qlsc.ir.Subcircuit;
import dev.qlsc.linear.Vectors;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * Builds a circuit of any kind.
 *
 * @param s the schedule point of U[s], CR0 and CR1
 * @param amplitudes those of sign tomography; without them, the classical solution's are taken
 */
public record CircuitFactory(
    OracleFactory oracles, Solver solver, double s, Optional<double[]> amplitudes) {
  /** What one angle in double precision may be off by, with the arithmetic that led to it. */
  private static final double ROUNDING_ERROR = 1e-15;

  public GeneratedCircuit build(CircuitKind kind, boolean controlled) {
    GeneratedCircuit built =
        switch (kind) {
          case SOLVER -> solver.build(oracles);
          case SIGN_TOMOGRAPHY -> signTomography(controlled);
          case WALK -> adiabatic().walk();
          case FILTER -> adiabatic().filter();
          case US -> adiabatic().hamiltonian(s);
          case CR0 -> adiabatic().scheduleRotation(0, s);
          case CR1 -> adiabatic().scheduleRotation(1, s);
          case VG -> ofMatrix(2, QueryCounts.querying(2), HermitianEncoding::of);
          case REFLECTION -> ofMatrix(1, QueryCounts.NONE, Walk::reflection);
          case BLOCK_ENCODING -> ofMatrix(1, QueryCounts.querying(1), encoding -> encoding);
          case UQH -> ofRhs(2, RhsReflection::of);
          case STATE_PREPARATION -> ofRhs(1, StatePreparation::standalone);
        };
    // The rounding of an angle adds up once for each step of a solver, which makes two queries.
    long steps = Math.max(1, built.counts().queries() / 2);
    if (built.budget().spend(Source.ROUNDING, steps) < ROUNDING_ERROR) {
      oracles
          .notes()
          .warn(
              "angles are computed in double precision, whose rounding may exceed its share of"
                  + " epsilon here; the counts are unaffected");
    }
    return built.with(
        controlled ? built.circuit().controlled() : built.circuit(), built.interfering());
  }

  /** The walk, the filter and their parts are those of the adiabatic solver. */
  private AdiabaticCircuits adiabatic() {
    return new AdiabaticCircuits(oracles, ((Adiabatic) solver).steps());
  }

  private GeneratedCircuit ofMatrix(
      long queries, QueryCounts counts, UnaryOperator<Subcircuit> around) {
    ErrorBudget budget = oracles.split(Source.BLOCK_ENCODING);
    return GeneratedCircuit.of(
        around.apply(oracles.blockEncoding(budget, queries)), budget, counts);
  }

  private GeneratedCircuit ofRhs(long uses, Function<StatePreparation, Subcircuit> around) {
    ErrorBudget budget = oracles.split(Source.STATE_PREPARATION);
    return GeneratedCircuit.of(around.apply(oracles.rhs(budget, uses)), budget, QueryCounts.NONE);
  }

  private GeneratedCircuit signTomography(boolean controlled) {
    if (solver.searches()) {
      throw new InputException("sign tomography needs one guess of the norm, not `norm` unknown");
    }
    GeneratedCircuit solving = solver.build(oracles);
    double[] known = amplitudes.map(this::checked).orElseGet(() -> predicted(solving));
    double tolerance = solving.budget().spend(Source.TOMOGRAPHY_AMPLITUDES, 2);
    Subcircuit circuit =
        SignTomography.of(
            solving.circuit(),
            controlled ? Register.qubit("sign") : Register.CONTROL,
            StatePreparation.of("prepare_amplitudes", known, oracles.encoding(), tolerance),
            Math.min(1, Vectors.norm(known)),
            tolerance);
    return solving.with(circuit, known);
  }

  private double[] predicted(GeneratedCircuit solver) {
    oracles.notes().took(ClassicalFact.TOMOGRAPHY_AMPLITUDES);
    return Arrays.stream(oracles.system().system().unitSolution())
        .map(x -> Math.abs(x) * solver.amplitude())
        .toArray();
  }

  private double[] checked(double[] amplitudes) {
    int order = oracles.system().order();
    if (amplitudes.length != order || Vectors.norm(amplitudes) == 0) {
      throw new InputException(
          "the tomography amplitudes must be " + order + " numbers, not all zero");
    }
    if (Vectors.norm(amplitudes) <= 1) {
      return amplitudes;
    }
    oracles.notes().add("the tomography amplitudes were scaled down to length 1");
    return Vectors.normalized(amplitudes);
  }
}
