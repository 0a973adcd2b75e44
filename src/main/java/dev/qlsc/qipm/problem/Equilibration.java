package dev.qlsc.qipm.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A first guess at the size of each slack. Rows and columns are scaled in turn until the binary
 * exponents in each average zero, so the user's units drop out. The constants then set one common
 * size. A distant bound keeps its own distance as its size, and so has no effect on the others.
 */
final class Equilibration {
  private static final int SWEEPS = 30;

  private record Entry(int row, int column, int exponent) {}

  private Equilibration() {}

  static List<ConeScaling> of(ConicForm form) {
    List<List<Affine>> blocks =
        Stream.concat(
                form.cones().stream().map(Constraint.Cone::members),
                form.equations().stream().map(List::of))
            .toList();
    double[] units = units(blocks, form.variables());
    double[] constants =
        blocks.stream()
            .mapToDouble(
                rows -> rows.stream().mapToDouble(r -> Math.abs(r.constant())).max().orElse(0))
            .toArray();
    // The point must move at least as far as any constraint that the origin breaks demands.
    double needed = 0;
    List<Double> general = new ArrayList<>();
    List<Double> bounds = new ArrayList<>();
    for (int i = 0; i < blocks.size(); i++) {
      Affine head = blocks.get(i).get(0);
      boolean linear = i < form.cones().size() && blocks.get(i).size() == 1;
      if (constants[i] > 0 && blocks.get(i).stream().anyMatch(row -> !row.terms().isEmpty())) {
        double distance = constants[i] / units[i];
        needed = linear && head.constant() > 0 ? needed : Math.max(needed, distance);
        (linear && head.terms().size() == 1 ? bounds : general).add(distance);
      }
    }
    List<Double> distances = (general.isEmpty() ? bounds : general).stream().sorted().toList();
    double size =
        Math.max(needed, distances.isEmpty() ? 1 : distances.get((distances.size() - 1) / 2));
    return IntStream.range(0, form.cones().size())
        .mapToObj(
            i ->
                ConeScaling.uniform(
                    blocks.get(i).size(),
                    Math.scalb(1.0, Math.getExponent(Math.max(size * units[i], constants[i])))))
        .toList();
  }

  /** The size of each block's rows, where the scaled variables have size 1. */
  private static double[] units(List<List<Affine>> blocks, int variables) {
    List<Entry> entries = new ArrayList<>();
    for (int i = 0; i < blocks.size(); i++) {
      int block = i;
      for (Affine row : blocks.get(i)) {
        row.terms()
            .forEach((j, value) -> entries.add(new Entry(block, j, Math.getExponent(value))));
      }
    }
    List<Entry> transposed =
        entries.stream().map(entry -> new Entry(entry.column, entry.row, entry.exponent)).toList();
    double[] byRow = centre(entries, blocks.size(), new double[variables]);
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      byRow = centre(entries, blocks.size(), centre(transposed, variables, byRow));
    }
    return Arrays.stream(byRow).map(shift -> StrictMath.pow(2, -shift)).toArray();
  }

  /** The shift of each row that makes its exponents average zero, given those of the columns. */
  private static double[] centre(List<Entry> entries, int rows, double[] columnShifts) {
    double[] sums = new double[rows];
    int[] counts = new int[rows];
    for (Entry entry : entries) {
      sums[entry.row] += entry.exponent + columnShifts[entry.column];
      counts[entry.row]++;
    }
    return IntStream.range(0, rows)
        .mapToDouble(row -> -sums[row] / Math.max(1, counts[row]))
        .toArray();
  }
}
