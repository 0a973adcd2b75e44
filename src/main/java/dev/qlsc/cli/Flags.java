package dev.qlsc.cli;

import java.util.regex.Pattern;

/**
 * The library's messages put a setting's name in backticks. Here it becomes that setting's flag.
 */
final class Flags {
  private static final Pattern SETTING = Pattern.compile("`([a-z][a-z-]*)`");

  private Flags() {}

  static String spelled(String message) {
    return SETTING.matcher(message.replace("`qlsc count`", "qlsc count")).replaceAll("--$1");
  }
}
