package dev.qlsc.qipm.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;

/** One quantity at one duality gap, by size. A size where no run reached the gap is left out. */
public record Series(Quantity quantity, double gap, List<Spread> spreads) {
  static Series of(Quantity quantity, double gap, SortedMap<Integer, List<Reading>> bySize) {
    List<Spread> spreads = new ArrayList<>();
    bySize.forEach(
        (size, readings) -> {
          double[] values =
              readings.stream()
                  .filter(reading -> reading.gap() == gap)
                  .mapToDouble(reading -> quantity.of(size, reading))
                  .toArray();
          if (values.length > 0) {
            spreads.add(Spread.of(size, values));
          }
        });
    return new Series(quantity, gap, List.copyOf(spreads));
  }

  /** The power law through the medians, given two sizes or more. */
  public Optional<PowerLaw> fit() {
    if (spreads.size() < 2) {
      return Optional.empty();
    }
    return Optional.of(
        quantity.fit(
            spreads.stream().mapToDouble(Spread::size).toArray(),
            spreads.stream().mapToDouble(Spread::median).toArray()));
  }
}
