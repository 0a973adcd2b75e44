package dev.qlsc.qipm.problem;

import java.util.List;
import java.util.Optional;

/**
 * The data that a portfolio was made of. Reports show it, so that a misread file is noticed.
 *
 * @param column where in the file the values stood, and what they were taken for
 * @param dates of the first and the last row used; a covariance has none
 * @param returns how many each asset has; 0 for a covariance
 */
public record Provenance(List<String> assets, String column, Optional<Period> dates, int returns) {
  /** Two dates, both included. */
  public record Period(String from, String to) {}
}
