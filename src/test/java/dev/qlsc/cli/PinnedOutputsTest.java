package dev.qlsc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Holds the bytes that each command in pinned-outputs.txt prints and writes. There, {@code OUT} is
 * an empty folder. After a wanted change, or to add a command, run with {@code -Dqlsc.update=true}.
 */
class PinnedOutputsTest {
  private static final Path PINS = Path.of("src/test/resources/pinned-outputs.txt");
  private static final String PROMPT = "$ qlsc ";
  private static final String FOLDER = "OUT";
  private static final Pattern PAGE_DATA = Pattern.compile("id=\"data\">(.*)</script>");

  @Test
  void commandsGiveThePinnedBytes(@TempDir Path folders) throws IOException {
    List<String> pinned = Files.readAllLines(PINS);
    StringBuilder found = new StringBuilder();
    for (String line : pinned) {
      if (line.startsWith(PROMPT)) {
        Path folder = Files.createTempDirectory(folders, "run");
        found.append(line).append('\n').append(outputs(line.substring(PROMPT.length()), folder));
      }
    }
    if (Boolean.getBoolean("qlsc.update")) {
      Files.writeString(PINS, found);
    } else {
      assertThat(byCommand(found.toString()))
          .zipSatisfy(
              byCommand(String.join("\n", pinned) + "\n"),
              (now, before) -> assertThat(now).isEqualTo(before));
    }
  }

  private static List<String> byCommand(String text) {
    return List.of(text.split("(?m)^(?=\\$ )"));
  }

  private static String outputs(String command, Path folder) throws IOException {
    Run run = Run.of(command.replace(FOLDER, folder.toString()));
    assertThat(run.status()).as("%s: %s", command, run.err()).isZero();
    StringBuilder text = new StringBuilder(digest("(printed)", run.out(), folder));
    if (command.contains("--json")) {
      text.append("  ").append(figures(run.json())).append('\n');
    }
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
        String name = file.getFileName().toString();
        String content = Files.readString(file);
        text.append(digest(name, name.endsWith(".html") ? pageData(content) : content, folder));
      }
    }
    return text.toString();
  }

  /** The numbers at the top level, so that a change to one of them can be read off. */
  private static JsonNode figures(JsonNode report) {
    ObjectNode figures = JsonNodeFactory.instance.objectNode();
    report
        .propertyStream()
        .filter(entry -> entry.getValue().isNumber())
        .forEach(entry -> figures.set(entry.getKey(), entry.getValue()));
    return figures;
  }

  /** A page's scripts and styles are free to change. */
  private static String pageData(String page) {
    return PAGE_DATA.matcher(page).results().findFirst().orElseThrow().group(1);
  }

  private static String digest(String name, String content, Path folder) {
    String sha = DigestUtils.sha256Hex(content.replace(folder.toString(), FOLDER));
    return "  " + sha.substring(0, 16) + " " + name + "\n";
  }
}
