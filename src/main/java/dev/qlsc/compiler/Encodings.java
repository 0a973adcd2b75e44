package dev.qlsc.compiler;

import dev.qlsc.common.InputException;
import dev.qlsc.generate.encoding.CompactEncoding;
import dev.qlsc.generate.encoding.Encoding;
import dev.qlsc.generate.encoding.FixedPrecisionEncoding;
import dev.qlsc.generate.encoding.GradientEncoding;
import dev.qlsc.generate.encoding.PreRotatedEncoding;
import dev.qlsc.generate.qram.BucketBrigade;
import dev.qlsc.generate.qram.ErasingLookup;
import dev.qlsc.generate.qram.SelectSwap;
import dev.qlsc.ir.Qram;
import dev.qlsc.ir.Register;
import dev.qlsc.ir.Subcircuit;
import dev.qlsc.passes.Expansion;
import dev.qlsc.passes.GradientSupply;
import java.util.function.Function;

/**
 * The encoding that the options ask for, with the defaults that go with it.
 *
 * @param qram null for an encoding that loads no tables
 * @param options the same, with the encoding, its swap levels and the way to uncompute resolved
 */
record Encodings(Encoding encoding, Qram qram, Options options) {
  /** Up to this order, the compact encoding's few qubits suit dense simulators. */
  private static final int LARGEST_COMPACT = 64;

  static Encodings choose(Options options, int order) {
    Options.EncodingKind kind = options.encoding;
    if (kind == Options.EncodingKind.AUTO) {
      kind =
          order <= LARGEST_COMPACT ? Options.EncodingKind.COMPACT : Options.EncodingKind.MIN_DEPTH;
    }
    int addressBits = Register.sizeFor(order);
    // Select-swap's rows are so long that any swap layer costs more T gates than it saves.
    int lambda =
        options.lambda.orElse(
            kind == Options.EncodingKind.BUCKET_BRIGADE ? (addressBits + 1) / 2 : 0);
    Qram qram =
        switch (kind) {
          case SELECT_SWAP -> new SelectSwap(lambda);
          case BUCKET_BRIGADE -> new BucketBrigade(lambda);
          case MIN_COUNT -> new ErasingLookup(Integer.MAX_VALUE);
          default -> null;
        };
    boolean hasLambda =
        kind == Options.EncodingKind.SELECT_SWAP || kind == Options.EncodingKind.BUCKET_BRIGADE;
    if (!hasLambda && options.lambda.isPresent()) {
      throw new InputException(
          "--lambda applies only to --encoding select-swap and bucket-brigade");
    }
    if (lambda > addressBits) {
      throw new InputException("--lambda must be at most " + addressBits + " at order " + order);
    }
    Encoding encoding =
        switch (kind) {
          case COMPACT -> new CompactEncoding();
          case MIN_DEPTH -> new PreRotatedEncoding();
          case MIN_COUNT -> new GradientEncoding();
          default -> new FixedPrecisionEncoding();
        };
    encoding.requireRoom(options.circuit.encodesMatrix() ? addressBits : 0, addressBits);
    Options resolved = options.encoding(kind);
    if (options.uncompute == Options.Uncompute.AUTO) {
      resolved =
          resolved.uncompute(
              kind == Options.EncodingKind.COMPACT
                  ? Options.Uncompute.UNITARY
                  : Options.Uncompute.MEASURE);
    }
    return new Encodings(encoding, qram, hasLambda ? resolved.lambda(lambda) : resolved);
  }

  /**
   * Gives a design's loads their gates, within the width that the options allow, and its gradient.
   */
  Subcircuit supply(Design design) {
    boolean free = options.measuresAnds();
    boolean hasGradient = design.budget().has(ErrorBudget.Source.PHASE_GRADIENT);
    double tolerance =
        hasGradient ? design.budget().spend(ErrorBudget.Source.PHASE_GRADIENT, 2) : 0;
    Function<Qram, Subcircuit> with =
        loads -> GradientSupply.to(new Expansion(loads, free).run(design.circuit()), tolerance);
    if (qram instanceof ErasingLookup && options.maxQubits.isPresent()) {
      int narrowest = with.apply(new ErasingLookup(0)).width();
      return with.apply(new ErasingLookup(Math.max(0, options.maxQubits.getAsInt() - narrowest)));
    }
    return with.apply(qram);
  }
}
