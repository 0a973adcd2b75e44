package dev.qlsc.simulate.parts;

import java.util.BitSet;
import java.util.List;

/**
 * A set of basis states that the gates between the oracles treat alike, such as those with qsvt =
 * 1, sys ≠ 0 and block = 0. It is known by some of its members; see {@link Sectors}.
 */
final class Sector {
  final List<BitSet> members;

  Sector(List<BitSet> members) {
    this.members = members;
  }

  /** The value of a wire that all members share. */
  boolean bit(int wire) {
    boolean value = members.get(0).get(wire);
    StructureFault.unless(
        members.stream().allMatch(member -> member.get(wire) == value),
        "a gate between the oracles depends on more than whether a register is 0");
    return value;
  }
}
