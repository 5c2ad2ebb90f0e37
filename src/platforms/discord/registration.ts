import {
  ApplicationCommandOptionType,
  ApplicationCommandType,
  ApplicationIntegrationType,
  InteractionContextType,
  type APIApplicationCommandBasicOption,
  type RESTPutAPIApplicationCommandsJSONBody,
} from "discord.js";
import { listedOptions, type CommandSpec, type OptionSpec } from "../../chat/commands.js";

const WHERE = {
  integration_types: [ApplicationIntegrationType.GuildInstall],
  contexts: [InteractionContextType.Guild, InteractionContextType.BotDM],
};

function option({ name, description, type, required, completes }: OptionSpec): APIApplicationCommandBasicOption {
  const common = { name, description, required: required ?? false };
  if (type === "integer") return { ...common, type: ApplicationCommandOptionType.Integer };
  return completes
    ? { ...common, type: ApplicationCommandOptionType.String, autocomplete: true }
    : { ...common, type: ApplicationCommandOptionType.String };
}

/** Discord wants the required options first. */
function options(specs: readonly OptionSpec[]): APIApplicationCommandBasicOption[] {
  return specs.map(option).sort((a, b) => Number(b.required) - Number(a.required));
}

export function commandDefinitions(commands: readonly CommandSpec[]): RESTPutAPIApplicationCommandsJSONBody {
  return [
    ...commands.map((command) => ({
      ...WHERE,
      type: ApplicationCommandType.ChatInput as const,
      name: command.name,
      description: command.description,
      options: [
        ...command.subcommands.map((subcommand) => ({
          type: ApplicationCommandOptionType.Subcommand as const,
          name: subcommand.name,
          description: subcommand.description,
          options: options(listedOptions(subcommand)),
        })),
        ...options(listedOptions(command)),
      ],
    })),
    ...commands.flatMap(({ messageAction }) =>
      messageAction ? { ...WHERE, type: ApplicationCommandType.Message as const, name: messageAction.label } : [],
    ),
  ];
}
