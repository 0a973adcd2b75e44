package dev.qlsc.cli;

import dev.qlsc.common.Labels;
import dev.qlsc.report.GateReference;
import dev.qlsc.report.Report;
import java.util.List;
import java.util.stream.Stream;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Parameters;

@Command(
    name = "reference",
    description =
        "Print the reference of all commands or all gates, or a completion script for Bash and Zsh.",
    footer = "%nExample:%n  source <(qlsc reference completion)")
final class ReferenceCommand extends Job {
  /** What can be printed. */
  enum Page {
    COMMANDS,
    GATES,
    COMPLETION
  }

  private record Printed(String text) implements Report {
    @Override
    public Record json() {
      return this;
    }
  }

  @Parameters(paramLabel = "PAGE", description = "commands, gates or completion.")
  private Page page;

  @Override
  public Integer call() {
    String text =
        switch (page) {
          case COMMANDS -> commands();
          case GATES -> GateReference.markdown();
          case COMPLETION -> AutoComplete.bash("qlsc", withLabels(Main.commandLine()));
        };
    print(new Printed(text));
    return 0;
  }

  private static String commands() {
    StringBuilder text = new StringBuilder();
    Main.commandLine()
        .getSubcommands()
        .forEach(
            (name, command) ->
                text.append(
                    "## `"
                        + name
                        + "`\n\n```text\n"
                        + command.setUsageHelpWidth(110).getUsageMessage(Ansi.OFF)
                        + "```\n\n"));
    return text.toString().replace(System.lineSeparator(), "\n");
  }

  /** Offers each enum's values as they are typed, not as Java spells them. */
  private static CommandLine withLabels(CommandLine root) {
    for (CommandLine command : root.getSubcommands().values()) {
      CommandLine.Model.CommandSpec spec = command.getCommandSpec();
      for (CommandLine.Model.OptionSpec option : List.copyOf(spec.options())) {
        if (option.type().isEnum()) {
          List<String> labels =
              Stream.of(option.type().getEnumConstants())
                  .map(constant -> Labels.of((Enum<?>) constant))
                  .toList();
          spec.remove(option).addOption(option.toBuilder().completionCandidates(labels).build());
        }
      }
    }
    return root;
  }
}
