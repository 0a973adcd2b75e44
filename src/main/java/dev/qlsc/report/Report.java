package dev.qlsc.report;

import java.util.Map;

/** A command's result, for programs and for people. */
public interface Report {
  Map<String, Object> json();

  String text();
}
