package dev.qlsc.generate.shortcut;

import dev.qlsc.common.Parameter;

/** Makes the shortcut solver add up the errors of all its queries, as the adiabatic one does. */
public record PlainBudget() implements Parameter {
  @Override
  public String name() {
    return "plain-budget";
  }

  @Override
  public String spelling() {
    return "";
  }
}
