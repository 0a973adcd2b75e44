package dev.qlsc.generate.qram;

import dev.qlsc.common.InputException;
import dev.qlsc.generate.gadget.SwapLayer;
import dev.qlsc.generate.gadget.UnaryIteration;
import dev.qlsc.ir.Builder;
import dev.qlsc.ir.Controls;
import dev.qlsc.ir.Qubits;
import dev.qlsc.ir.Table;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A memory that holds 2^λ rows of a table at a time, one page for each value of the high address
 * bits, and the λ layers of swaps that bring one row to the front.
 *
 * <p>A bit gets a cell only if some page sets it, and two rows are swapped only in the fields that
 * matter to both. So padding, zeros and empty subtrees cost nothing.
 */
final class Cells {
  /** A stated limit on fields times 2^λ. */
  private static final long MOST_SLOTS = 1 << 27;

  final int lambda;

  /** Layer k follows address bit k; the owner of a swap is its pair of rows, counted from 0. */
  final List<SwapLayer.Swaps> layers;

  /** The cells at the front, one for each column of the table. */
  final Qubits front;

  private final Table.Row[] rows;

  /** By field, then by row of a page: the bits that any page sets, and the first of their cells. */
  private final long[][] bits;

  private final int[][] firstCell;
  private int size;

  Cells(Table table, int addressBits, int lambda) {
    if ((long) table.fields() << lambda > MOST_SLOTS) {
      throw new InputException(
          "`lambda` " + lambda + " needs too many qubits at this order; lower it");
    }
    this.lambda = lambda;
    rows =
        withoutRepeats(
            IntStream.range(0, 1 << addressBits).mapToObj(table::row).toArray(Table.Row[]::new));
    bits = new long[table.fields()][1 << lambda];
    firstCell = new int[table.fields()][1 << lambda];
    Stream.of(firstCell).forEach(slots -> Arrays.fill(slots, SwapLayer.ANY));
    for (int address = 0; address < rows.length; address++) {
      Table.Row row = rows[address];
      for (int k = 0; k < row.fields().length; k++) {
        bits[row.fields()[k]][address % (1 << lambda)] |= row.values()[k];
        firstCell[row.fields()[k]][address % (1 << lambda)] = 0;
      }
    }
    List<SwapLayer> open = Stream.generate(SwapLayer::new).limit(lambda).toList();
    IntStream.Builder word = IntStream.builder();
    for (int field = 0; field < table.fields(); field++) {
      allocate(field);
      for (long live = table.liveBits(field); live != 0; live &= live - 1) {
        word.add(select(field, Long.numberOfTrailingZeros(live), lambda, 0, open));
      }
    }
    layers = open.stream().map(SwapLayer::finish).toList();
    front = Qubits.of(word.build());
  }

  int size() {
    return size;
  }

  /** Visits the pages; those that are equal, empty or unused are merged or skipped. */
  UnaryIteration pages() {
    Map<Qubits, Integer> kinds = new HashMap<>(Map.of(Qubits.NONE, UnaryIteration.EMPTY));
    int[] pages = new int[rows.length >> lambda];
    for (int page = 0; page < pages.length; page++) {
      boolean unused =
          Arrays.stream(rows, page << lambda, page + 1 << lambda).allMatch(Table.Row::isUnused);
      pages[page] =
          unused ? UnaryIteration.UNUSED : kinds.computeIfAbsent(ones(page), key -> kinds.size());
    }
    return new UnaryIteration(pages);
  }

  /** Adds a page to the cells where the flag is 1, or everywhere if there is no flag. */
  void write(Builder b, Qubits flag, int page, Qubits cells) {
    b.when(Controls.on(flag), () -> b.x(cells.pick(ones(page))));
  }

  /** Whether any page uses one of the rows from {@code first} on. */
  boolean isUsed(int first, int count) {
    return IntStream.range(0, rows.length >> lambda)
        .anyMatch(
            page ->
                !Arrays.stream(rows, (page << lambda) + first, (page << lambda) + first + count)
                    .allMatch(Table.Row::isUnused));
  }

  private Qubits ones(int page) {
    IntStream.Builder ones = IntStream.builder();
    for (int slot = 0; slot < 1 << lambda; slot++) {
      Table.Row row = rows[(page << lambda) + slot];
      for (int k = 0; k < row.fields().length; k++) {
        for (long rest = row.values()[k]; rest != 0; rest &= rest - 1) {
          ones.add(cell(row.fields()[k], slot, Long.numberOfTrailingZeros(rest)));
        }
      }
    }
    return Qubits.of(ones.build());
  }

  private void allocate(int field) {
    for (int slot = 0; slot < 1 << lambda; slot++) {
      if (firstCell[field][slot] != SwapLayer.ANY) {
        firstCell[field][slot] = size;
        size = Math.addExact(size, Long.bitCount(bits[field][slot]));
      }
    }
  }

  private int cell(int field, int slot, int bit) {
    if (firstCell[field][slot] == SwapLayer.ANY) {
      return SwapLayer.ANY;
    }
    long set = bits[field][slot];
    return (set >> bit & 1) == 0
        ? SwapLayer.ZERO
        : firstCell[field][slot] + Long.bitCount(set & (1L << bit) - 1);
  }

  /** The slot that holds one bit of the chosen row among 2^height neighbours. */
  private int select(int field, int bit, int height, int group, List<SwapLayer> open) {
    if (height == 0) {
      return cell(field, group, bit);
    }
    int ifOff = select(field, bit, height - 1, 2 * group, open);
    int ifOn = select(field, bit, height - 1, 2 * group + 1, open);
    return open.get(height - 1).choose(ifOff, ifOn, group, () -> size++);
  }

  /**
   * Where the table ignores an address bit, drops the rows in which it is 1, so no gate reads it.
   */
  private static Table.Row[] withoutRepeats(Table.Row[] rows) {
    for (int bit = 1; bit < rows.length; bit *= 2) {
      int step = bit;
      int[] upper =
          IntStream.range(0, rows.length).filter(address -> (address & step) != 0).toArray();
      if (Arrays.stream(upper)
          .allMatch(a -> rows[a].isUnused() || rows[a].sameAs(rows[a - step]))) {
        Arrays.stream(upper).forEach(address -> rows[address] = Table.Row.UNUSED);
      }
    }
    return rows;
  }
}
