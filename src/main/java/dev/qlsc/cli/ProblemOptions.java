package dev.qlsc.cli;

import dev.qlsc.common.InputException;
import dev.qlsc.conic.Portfolio;
import dev.qlsc.conic.PortfolioTerms;
import dev.qlsc.conic.Problem;
import dev.qlsc.conic.Returns;
import dev.qlsc.formats.MatrixFiles;
import dev.qlsc.formats.PriceFiles;
import dev.qlsc.formats.ProblemFiles;
import java.nio.file.Path;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that turn a file into an optimisation problem. */
final class ProblemOptions {
  static final String PROBLEM = "Prices (a file or a folder), a covariance, or a CBF or MPS file.";

  @Option(
      names = "--assets",
      paramLabel = "N",
      description = "Take the first N assets (default: all).")
  private Integer assets;

  @Option(
      names = "--epochs",
      paramLabel = "M",
      description = "Take the first M returns (default: 2N; without --assets, at most 2N).")
  private Integer epochs;

  @Option(
      names = "--risk-aversion",
      paramLabel = "Q",
      description = "The weight of risk against return (default: 1).")
  private Double riskAversion;

  @Option(
      names = "--max-trade",
      paramLabel = "Z",
      description = "How far a weight may move from its holding (default: 0.05).")
  private Double maxTrade;

  @Option(
      names = "--holdings",
      paramLabel = "FILE",
      description = "The current weights, as one row or column (default: equal).")
  private Path holdings;

  @Option(names = "--returns", description = "The file holds simple returns, not prices.")
  private boolean holdsReturns;

  @Mixin private TableOptions tables;

  /** Reads prices, CBF or MPS. */
  Problem read(Path file) {
    Problem problem =
        ProblemFiles.read(
            file, holdsReturns, assets(), tables.hints(), returns -> portfolio(file, returns));
    if (!(problem instanceof Portfolio)) {
      refuse(file, "--assets", assets != null);
      refuse(file, "--epochs", epochs != null);
      refuse(file, "--risk-aversion", riskAversion != null);
      refuse(file, "--max-trade", maxTrade != null);
      refuse(file, "--holdings", holdings != null);
      refuse(file, "--returns", holdsReturns);
    }
    return problem;
  }

  /** All complete epochs of the assets that --assets selects. */
  Returns readReturns(Path file) {
    return PriceFiles.read(file, holdsReturns, assets(), tables.hints());
  }

  PortfolioTerms terms() {
    return new PortfolioTerms(
        Objects.requireNonNullElse(riskAversion, PortfolioTerms.DEFAULT.riskAversion()),
        Objects.requireNonNullElse(maxTrade, PortfolioTerms.DEFAULT.maxTrade()),
        holdings == null ? null : MatrixFiles.readVector(holdings, tables.hints()));
  }

  OptionalInt assets() {
    return atLeast(1, "--assets", assets);
  }

  OptionalInt epochs() {
    return atLeast(2, "--epochs", epochs);
  }

  private Portfolio portfolio(Path file, Returns returns) {
    int n = returns.names().size();
    int m = epochs().orElse(assets == null ? Math.min(2 * n, returns.epochs()) : 2 * n);
    PortfolioTerms terms = terms();
    return InputException.naming(
        file, () -> returns.portfolio(IntStream.range(0, n).toArray(), 0, m, terms));
  }

  private static void refuse(Path file, String option, boolean given) {
    if (given) {
      throw InputException.in(file, option + " is for portfolios, but this is a general program");
    }
  }

  private static OptionalInt atLeast(int least, String option, Integer value) {
    if (value != null && value < least) {
      throw new InputException(option + " must be at least " + least + ", not " + value);
    }
    return value == null ? OptionalInt.empty() : OptionalInt.of(value);
  }
}
