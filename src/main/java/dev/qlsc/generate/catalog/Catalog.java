package dev.qlsc.generate.catalog;

import dev.qlsc.common.Registry;
import dev.qlsc.generate.adiabatic.Adiabatic;
import dev.qlsc.generate.encoding.BandedEncoding;
import dev.qlsc.generate.encoding.BucketBrigadeEncoding;
import dev.qlsc.generate.encoding.CompactEncoding;
import dev.qlsc.generate.encoding.Encoding;
import dev.qlsc.generate.encoding.MinCountEncoding;
import dev.qlsc.generate.encoding.MinDepthEncoding;
import dev.qlsc.generate.encoding.SelectSwapEncoding;
import dev.qlsc.generate.encoding.SparseEncoding;
import dev.qlsc.generate.shortcut.Shortcut;
import dev.qlsc.generate.solver.Solver;
import java.util.List;

/** Every solver and encoding. A new one needs one entry here, and nothing elsewhere. */
public final class Catalog {
  public static final Solver DEFAULT_SOLVER = new Adiabatic();

  public static final Registry<Solver> SOLVERS =
      new Registry<>(List.of(DEFAULT_SOLVER, new Shortcut()));

  public static final Registry<Encoding> ENCODINGS =
      new Registry<>(
          List.of(
              new CompactEncoding(),
              new SelectSwapEncoding(),
              new BucketBrigadeEncoding(),
              new MinDepthEncoding(),
              new MinCountEncoding(),
              new SparseEncoding(),
              new BandedEncoding()));

  /** {@link #defaultEncoding} in words. */
  public static final String DEFAULT_ENCODING = "compact up to order 64, min-depth above";

  private Catalog() {}

  /** Few qubits while dense simulators can run the result, and beyond that the paper's choice. */
  public static Encoding defaultEncoding(int order) {
    return order <= 64 ? new CompactEncoding() : new MinDepthEncoding();
  }
}
