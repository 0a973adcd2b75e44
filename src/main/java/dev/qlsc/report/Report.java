package dev.qlsc.report;

/** A command's result, for programs and for people. */
public interface Report {
  /** The record that {@link dev.qlsc.report.format.Json} writes. */
  Record json();

  String text();
}
