package dev.qlsc.common;

/** A choice that belongs to a {@link Variant}, such as the length of a walk. */
public interface Parameter {
  /** As the option is called, such as "steps". */
  String name();

  /** As the value is typed; empty for a switch. */
  String spelling();
}
