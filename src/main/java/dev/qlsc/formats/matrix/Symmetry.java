package dev.qlsc.formats.matrix;

/** Which entries of a matrix a file leaves out, as implied by their mirror image. */
enum Symmetry {
  GENERAL,
  SYMMETRIC,
  SKEW_SYMMETRIC,
  HERMITIAN
}
