package dev.qlsc.report;

import static dev.qlsc.report.TextTable.brief;

import dev.qlsc.common.Resources;
import dev.qlsc.compiler.Settings;
import dev.qlsc.explore.Exploration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * The trade-off front, as JSON and for the terminal.
 *
 * @param command what builds a point, up to the flags that tell the points apart
 * @param flags spells those flags
 */
public record ExplorationReport(
    Exploration exploration, String command, Function<Settings, String> flags) implements Report {
  @Override
  public Map<String, Object> json() {
    List<Exploration.Point> front = exploration.front();
    Map<String, Object> json = Json.report();
    json.put("front", front.stream().map(this::point).toList());
    json.put(
        "dominated",
        exploration.points().stream()
            .filter(point -> !front.contains(point))
            .map(this::point)
            .toList());
    json.put("paper", Json.of(exploration.paper()));
    json.put("skipped", skipped());
    json.put("notes", exploration.notes());
    return json;
  }

  @Override
  public String text() {
    List<Exploration.Point> front = exploration.front();
    TextTable table =
        new TextTable().add("per successful solve", "qubits", "T-count", "T-depth", "counts");
    StringBuilder commands = new StringBuilder();
    for (int i = 0; i < front.size(); i++) {
      Exploration.Point point = front.get(i);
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
    List<Exploration.Point> front = exploration.front();
    Csv csv = new Csv(List.of("on_front", "qubits", "t_count", "t_depth", "status", "command"));
    for (Exploration.Point point : exploration.points()) {
      Map<String, Object> row = point(point);
      row.put("on_front", front.contains(point));
      csv.addByName(row);
    }
    return csv;
  }

  private Map<String, Object> point(Exploration.Point point) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("qubits", point.qubits());
    json.put("t_count", point.tCount());
    json.put("t_depth", point.tDepth());
    json.put("status", point.status());
    json.put("command", command(point));
    return json;
  }

  private String command(Exploration.Point point) {
    return command + " " + flags.apply(point.settings());
  }

  private List<String> skipped() {
    return exploration.skipped().stream()
        .map(choice -> flags.apply(choice.settings()) + ": " + choice.reason())
        .toList();
  }
}
