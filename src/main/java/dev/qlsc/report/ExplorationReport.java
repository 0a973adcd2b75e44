package dev.qlsc.report;

import static dev.qlsc.report.format.TextTable.brief;

import dev.qlsc.common.Resources;
import dev.qlsc.compiler.Score;
import dev.qlsc.compiler.Settings;
import dev.qlsc.explore.Exploration;
import dev.qlsc.report.format.Csv;
import dev.qlsc.report.format.TextTable;
import java.util.List;
import java.util.function.Function;

/**
 * The trade-off front, as JSON and for the terminal.
 *
 * @param command what builds a point, up to the flags that tell the points apart
 * @param flags spells those flags
 */
public record ExplorationReport(
    Exploration exploration, String command, Function<Settings, String> flags) implements Report {
  record Data(
      List<Choice> front,
      List<Choice> dominated,
      Resources paper,
      List<String> skipped,
      List<String> notes) {}

  /** A point, with the command that builds it. */
  record Choice(int qubits, double tCount, double tDepth, String status, String command) {}

  @Override
  public Record json() {
    List<Score> front = exploration.front();
    return new Data(
        front.stream().map(this::choice).toList(),
        exploration.points().stream()
            .filter(point -> !front.contains(point))
            .map(this::choice)
            .toList(),
        exploration.paper(),
        skipped(),
        exploration.notes());
  }

  @Override
  public String text() {
    List<Score> front = exploration.front();
    TextTable table =
        new TextTable().add("per successful solve", "qubits", "T-count", "T-depth", "counts");
    StringBuilder commands = new StringBuilder();
    for (int i = 0; i < front.size(); i++) {
      Score point = front.get(i);
      table.add(
          "point " + (i + 1),
          point.qubits(),
          brief(point.tCount()),
          brief(point.tDepth()),
          point.status());
      commands.append(i + 1).append(": ").append(command(point)).append('\n');
    }
    Resources paper = exploration.paper();
    table.add(
        "the paper, one run",
        paper.qubits(),
        brief(paper.tCount()),
        brief(paper.tDepth()),
        "formula");
    skipped().forEach(reason -> commands.append("skipped ").append(reason).append('\n'));
    return table
        + "\n"
        + commands
        + (exploration.points().size() - front.size())
        + " other circuits were built and beaten\n"
        + TextTable.ofNotes(exploration.notes());
  }

  /** Every circuit that was built. */
  Csv csv() {
    List<Score> front = exploration.front();
    Csv csv = new Csv(List.of("on_front", "qubits", "t_count", "t_depth", "status", "command"));
    for (Score point : exploration.points()) {
      csv.add(
          front.contains(point),
          point.qubits(),
          point.tCount(),
          point.tDepth(),
          point.status(),
          command(point));
    }
    return csv;
  }

  private Choice choice(Score point) {
    return new Choice(
        point.qubits(), point.tCount(), point.tDepth(), point.status(), command(point));
  }

  private String command(Score point) {
    return command + " " + flags.apply(point.settings());
  }

  private List<String> skipped() {
    return exploration.skipped().stream()
        .map(choice -> flags.apply(choice.settings()) + ": " + choice.reason())
        .toList();
  }
}
