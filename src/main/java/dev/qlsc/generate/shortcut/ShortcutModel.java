package dev.qlsc.generate.shortcut;

import dev.qlsc.linear.KernelSpectrum;
import dev.qlsc.linear.Spectrum;
import dev.qlsc.linear.Vectors;
import dev.qlsc.qsp.EigenstateFilter;
import java.util.Arrays;

/**
 * Follows the ideal {@link ShortcutSolver} classically, in the singular-vector bases of G, to find
 * its amplitude of success.
 *
 * @param guess t, the guess of ‖x‖
 */
public record ShortcutModel(Spectrum spectrum, double guess) {
  public double withGuess(EigenstateFilter polynomial) {
    return Vectors.norm(reflected(polynomial));
  }

  public double withSearch(EigenstateFilter coarse, EigenstateFilter fine) {
    KernelSpectrum kernel = new KernelSpectrum(spectrum.singularValues(), spectrum.rhsComponents());
    return Vectors.norm(kernel.apply(x -> fine.value(Math.min(1, x)), reflected(coarse)));
  }

  /** What the reflection makes of e, but for the part that stays on e. */
  private double[] reflected(EigenstateFilter polynomial) {
    double[] sigma = spectrum.singularValues();
    KernelSpectrum kernel =
        new KernelSpectrum(extended(sigma, 1 / guess), extended(spectrum.rhsComponents(), 1));
    double[] e = extended(new double[sigma.length], 1);
    return Arrays.copyOf(kernel.apply(x -> polynomial.reflection(Math.min(1, x)), e), sigma.length);
  }

  private static double[] extended(double[] vector, double last) {
    double[] longer = Arrays.copyOf(vector, vector.length + 1);
    longer[vector.length] = last;
    return longer;
  }
}
