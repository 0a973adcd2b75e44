package dev.qlsc.simulate;

import dev.qlsc.common.InputException;
import dev.qlsc.ir.Unitary;
import java.util.Arrays;

/**
 * A state as the list of its basis states that have an amplitude, on any number of qubits. Gates
 * that permute or rephase basis states work in place; only the others need to pair entries up.
 */
final class SparseState extends State {
  /** A stated limit on the memory for entries, in 8-byte words. */
  private static final long MOST_WORDS = 1 << 26;

  private final int words;
  private long[] keys;

  private int size = 1;
  private int[] table = new int[0];

  /** The basis state in which just the given qubits are 1. */
  SparseState(int qubits, int... ones) {
    super(1);
    re[0] = 1;
    words = qubits / 64 + 1;
    keys = new long[words];
    for (int qubit : ones) {
      toggle(0, qubit);
    }
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public boolean bit(int entry, int qubit) {
    return (keys[entry * words + (qubit >> 6)] >>> qubit & 1) != 0;
  }

  @Override
  public int ones(int entry) {
    int count = 0;
    for (int i = 0; i < words; i++) {
      count += Long.bitCount(keys[entry * words + i]);
    }
    return count;
  }

  @Override
  void flip(int firstControl, int secondControl, int target) {
    for (int entry = 0; entry < size; entry++) {
      if (bit(entry, firstControl) && bit(entry, secondControl)) {
        toggle(entry, target);
      }
    }
  }

  @Override
  void apply(Unitary u, int qubit) {
    boolean diagonal = u.isDiagonal();
    if (!diagonal && (u.ar() != 0 || u.ai() != 0)) {
      mix(u, qubit);
      return;
    }
    for (int entry = 0; entry < size; entry++) {
      if (bit(entry, qubit)) {
        scale(entry, diagonal ? u.dr() : u.br(), diagonal ? u.di() : u.bi());
      } else {
        scale(entry, diagonal ? u.ar() : u.cr(), diagonal ? u.ai() : u.ci());
      }
      if (!diagonal) {
        toggle(entry, qubit);
      }
    }
  }

  private void mix(Unitary u, int qubit) {
    int[] partner = partners(qubit);
    for (int entry = 0; entry < partner.length; entry++) {
      int other = partner[entry] < 0 ? addPartner(entry, qubit) : partner[entry];
      if (other > entry) {
        int zero = bit(entry, qubit) ? other : entry;
        u.applyTo(re, im, zero, entry + other - zero);
      }
    }
    prune();
  }

  /** For each entry, the one that differs from it in this qubit alone, or −1. */
  private int[] partners(int qubit) {
    int capacity = Integer.highestOneBit(size) * 4;
    if (table.length < capacity) {
      table = new int[capacity];
    }
    Arrays.fill(table, 0, capacity, -1);
    int[] partner = new int[size];
    for (int entry = 0; entry < size; entry++) {
      int slot = hashWithout(entry, qubit) & capacity - 1;
      while (table[slot] >= 0 && !equalWithout(table[slot], entry, qubit)) {
        slot = slot + 1 & capacity - 1;
      }
      partner[entry] = table[slot];
      if (table[slot] >= 0) {
        partner[table[slot]] = entry;
      } else {
        table[slot] = entry;
      }
    }
    return partner;
  }

  private int hashWithout(int entry, int qubit) {
    long hash = 0;
    for (int i = 0; i < words; i++) {
      hash = (hash ^ hash >>> 29 ^ wordWithout(entry, i, qubit)) * 0x9E3779B97F4A7C15L;
    }
    return (int) ((hash ^ hash >>> 29) * 0x9E3779B97F4A7C15L >>> 32);
  }

  private boolean equalWithout(int first, int second, int qubit) {
    for (int i = 0; i < words; i++) {
      if (wordWithout(first, i, qubit) != wordWithout(second, i, qubit)) {
        return false;
      }
    }
    return true;
  }

  private long wordWithout(int entry, int word, int qubit) {
    return keys[entry * words + word] & (word == qubit >> 6 ? ~(1L << qubit) : -1L);
  }

  private int addPartner(int entry, int qubit) {
    if (size == re.length) {
      if (2L * size * (words + 2) > MOST_WORDS) {
        throw new InputException(
            "the state has outgrown the simulator's limit of "
                + size
                + " amplitudes at this width");
      }
      keys = Arrays.copyOf(keys, 2 * size * words);
      re = Arrays.copyOf(re, 2 * size);
      im = Arrays.copyOf(im, 2 * size);
    }
    System.arraycopy(keys, entry * words, keys, size * words, words);
    toggle(size, qubit);
    re[size] = 0;
    im[size] = 0;
    return size++;
  }

  @Override
  void prune() {
    for (int entry = size - 1; entry >= 0; entry--) {
      if (weight(entry) < NEGLIGIBLE_WEIGHT) {
        size--;
        System.arraycopy(keys, size * words, keys, entry * words, words);
        re[entry] = re[size];
        im[entry] = im[size];
      }
    }
  }

  private void toggle(int entry, int qubit) {
    keys[entry * words + (qubit >> 6)] ^= 1L << qubit;
  }
}
