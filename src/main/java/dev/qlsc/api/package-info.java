/**
 * The public Java interface, which later releases keep working. Start at {@link dev.qlsc.api.Qlsc}
 * for circuits, and at {@link dev.qlsc.api.Synthesis} for single rotations. The examples in these
 * pages are lines of the programs in examples/java.
 */
package dev.qlsc.api;
