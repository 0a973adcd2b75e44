package dev.qlsc.compiler;

import dev.qlsc.common.InputException;
import dev.qlsc.compiler.ErrorBudget.Source;
import dev.qlsc.generate.encoding.StatePreparation;
import dev.qlsc.generate.solver.HermitianEncoding;
import dev.qlsc.generate.solver.RhsReflection;
import dev.qlsc.generate.solver.SignTomography;
import dev.qlsc.generate.solver.Walk;
import dev.qlsc.ir.Register;
import dev.qlsc.ir.Subcircuit;
import dev.qlsc.linear.Vectors;
import java.util.Arrays;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Builds the circuit that the options name. */
final class Designer {
  /** What one angle in double precision may be off by, with the arithmetic that led to it. */
  private static final double ROUNDING_ERROR = 1e-15;

  private final Workshop shop;
  private final AdiabaticDesigner adiabatic;

  Designer(Workshop shop) {
    this.shop = shop;
    this.adiabatic = new AdiabaticDesigner(shop);
  }

  /**
   * @param amplitudes those of sign tomography, or null to take the classical solution's
   */
  Design design(double[] amplitudes) {
    Design design =
        switch (shop.options().circuit) {
          case SOLVER -> solver();
          case SIGN_TOMOGRAPHY -> signTomography(solver(), amplitudes);
          case WALK -> adiabatic.walk();
          case FILTER -> adiabatic.filter();
          case US -> adiabatic.hamiltonian();
          case CR0 -> adiabatic.scheduleRotation(0);
          case CR1 -> adiabatic.scheduleRotation(1);
          case VG -> ofMatrix(2, HermitianEncoding::of);
          case REFLECTION -> ofMatrix(1, Walk::reflection);
          case BLOCK_ENCODING -> ofMatrix(1, encoding -> encoding);
          case UQH -> ofRhs(2, RhsReflection::of);
          case STATE_PREPARATION -> ofRhs(1, StatePreparation::standalone);
        };
    // The rounding of an angle adds up once for each step of a solver, which makes two queries.
    long steps = Math.max(1, design.plan().queries() / 2);
    if (design.budget().spend(Source.ROUNDING, steps) < ROUNDING_ERROR) {
      shop.notes()
          .warn(
              "angles are computed in double precision, whose rounding may exceed its share of"
                  + " epsilon here; the counts are unaffected");
    }
    return design.with(
        shop.options().controlled ? design.circuit().controlled() : design.circuit(),
        design.plan().taking(shop.notes().classical));
  }

  private Design solver() {
    return shop.options().solver == Options.Solver.SHORTCUT
        ? new ShortcutDesigner(shop).solver()
        : adiabatic.solver();
  }

  private Design ofMatrix(long queries, UnaryOperator<Subcircuit> around) {
    ErrorBudget budget = shop.split(Source.BLOCK_ENCODING);
    boolean queried = shop.options().circuit != CircuitKind.REFLECTION;
    return Design.of(
        around.apply(shop.blockEncoding(budget, queries)),
        budget,
        queried ? Plan.querying(queries) : Plan.NONE);
  }

  private Design ofRhs(long uses, Function<StatePreparation, Subcircuit> around) {
    ErrorBudget budget = shop.split(Source.STATE_PREPARATION);
    return Design.of(around.apply(shop.rhs(budget, uses)), budget, Plan.NONE);
  }

  private Design signTomography(Design solver, double[] given) {
    if (shop.options().norm == Options.NORM_UNKNOWN) {
      throw new InputException("sign tomography needs one guess of the norm, not --norm unknown");
    }
    double[] amplitudes = given == null ? predicted(solver) : checked(given);
    double tolerance = solver.budget().spend(Source.TOMOGRAPHY_AMPLITUDES, 2);
    Subcircuit circuit =
        SignTomography.of(
            solver.circuit(),
            shop.options().controlled ? Register.qubit("sign") : Register.CONTROL,
            StatePreparation.of("prepare_amplitudes", amplitudes, shop.encoding(), tolerance),
            Math.min(1, Vectors.norm(amplitudes)),
            tolerance);
    return new Design(circuit, solver.budget(), solver.plan(), solver.success(), amplitudes);
  }

  private double[] predicted(Design solver) {
    shop.notes().took(ClassicalFact.TOMOGRAPHY_AMPLITUDES);
    return Arrays.stream(shop.instance().system().unitSolution())
        .map(x -> Math.abs(x) * solver.amplitude())
        .toArray();
  }

  private double[] checked(double[] amplitudes) {
    int order = shop.instance().order();
    if (amplitudes.length != order || Vectors.norm(amplitudes) == 0) {
      throw new InputException(
          "the tomography amplitudes must be " + order + " numbers, not all zero");
    }
    if (Vectors.norm(amplitudes) <= 1) {
      return amplitudes;
    }
    shop.notes().add("the tomography amplitudes were scaled down to length 1");
    return Vectors.normalized(amplitudes);
  }
}
