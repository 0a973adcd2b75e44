package dev.qlsc;

import static org.assertj.core.api.Assertions.assertThat;

import dev.qlsc.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Keeps the manual true: its generated pages, its example, its tutorial and its links. */
class ManualTest {
  @ParameterizedTest
  @ValueSource(strings = {"commands", "gates"})
  void theReferencesAreCurrent(String page) throws IOException {
    GeneratedText.assertCurrent(
        "docs/reference/" + page + ".md",
        "qlsc reference " + page,
        Run.of("reference " + page).out());
  }

  @Test
  void theJavaExampleIsTheCompiledOne() throws IOException {
    String source = Files.readString(Path.of("examples/java/src/main/java/Example.java"));
    GeneratedText.assertCurrent(
        "docs/guide/java.md", "Example.java", "```java\n" + source + "```\n");
  }

  @Test
  void completionOffersValuesAsTheyAreTyped() {
    assertThat(Run.of("reference completion").out())
        .contains("min-count", "--encoding")
        .doesNotContain("MIN_COUNT");
  }

  @Test
  @Tag("long")
  void theTutorialRuns(@TempDir Path folder) throws IOException {
    List<String> commands =
        Files.readAllLines(Path.of("docs/guide/tutorial.md")).stream()
            .filter(line -> line.startsWith("./qlsc "))
            .toList();
    assertThat(commands).hasSizeGreaterThan(4);
    for (String command : commands) {
      List<String> words = List.of(command.substring("./qlsc ".length()).split(" "));
      Object[] paths =
          words.stream()
              .filter(word -> word.startsWith("circuits-out/"))
              .map(folder::resolve)
              .toArray();
      Run run = Run.of(String.join(" ", words).replaceAll("circuits-out/\\S*", "{}"), paths);
      assertThat(run.status()).as("%s%n%s", command, run.err()).isZero();
    }
  }

  @Test
  void theReadmeListsEveryPageAndEveryLinkLeadsSomewhere() throws IOException {
    String readme = Files.readString(Path.of("README.md"));
    List<Path> pages = new ArrayList<>(List.of(Path.of("README.md")));
    try (Stream<Path> docs = Files.walk(Path.of("docs"))) {
      docs.filter(page -> page.toString().endsWith(".md")).forEach(pages::add);
    }
    for (Path page : pages) {
      assertThat(page.getParent() == null || readme.contains("(" + page + ")"))
          .as("%s is listed", page)
          .isTrue();
      Matcher link =
          Pattern.compile("]\\(([\\w./-]+\\.\\w+)(#[\\w-]*)?\\)").matcher(Files.readString(page));
      while (link.find()) {
        assertThat(page.resolveSibling(link.group(1))).exists();
      }
    }
  }
}
