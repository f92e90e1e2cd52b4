import { isDeepStrictEqual } from 'node:util';
import {
  type APIApplication,
  type APIApplicationCommand,
  type APIApplicationCommandBasicOption,
  ApplicationCommandOptionType,
  ApplicationCommandType,
  ApplicationIntegrationType,
  InteractionContextType,
  PermissionFlagsBits,
  PermissionsBitField,
  type REST,
  type RESTPostAPIChatInputApplicationCommandsJSONBody,
  Routes,
} from 'discord.js';
import { offersSuggestions } from '../../bot/suggest.js';
import type { Command } from '../../command.js';

type Definition = RESTPostAPIChatInputApplicationCommandsJSONBody;
export type Application = Pick<APIApplication, 'id' | 'integration_types_config'>;

const PERMISSIONS = new PermissionsBitField([
  PermissionFlagsBits.ViewChannel,
  PermissionFlagsBits.SendMessages,
  PermissionFlagsBits.SendMessagesInThreads,
  PermissionFlagsBits.ReadMessageHistory,
  PermissionFlagsBits.EmbedLinks,
  PermissionFlagsBits.AttachFiles,
]);

export const inviteLink = (applicationId: string): string =>
  `https://discord.com/oauth2/authorize?client_id=${applicationId}&scope=bot+applications.commands&permissions=${PERMISSIONS.bitfield}`;

/** Numbers are string options: Discord's number options mangle commas, and would refuse "10k". */
function optionsOf(command: Command): APIApplicationCommandBasicOption[] {
  return Object.entries(command.options)
    .map(([name, { type, description, required = false }]): APIApplicationCommandBasicOption => {
      const base = { name, description, required };
      if (name === 'private') return { ...base, type: ApplicationCommandOptionType.Boolean };
      const text = { ...base, type: ApplicationCommandOptionType.String } as const;
      if (type.choices) return { ...text, choices: type.choices.map((value) => ({ name: value, value })) };
      return offersSuggestions(name, command) ? { ...text, autocomplete: true } : text;
    })
    .sort((a, b) => Number(b.required) - Number(a.required));
}

function definitionsOf(
  commands: readonly Command[],
  application: Application,
  guildId: string | undefined,
): Definition[] {
  const isUserInstallable =
    application.integration_types_config?.[ApplicationIntegrationType.UserInstall] !== undefined;
  const reach = {
    integration_types: [
      ApplicationIntegrationType.GuildInstall,
      ...(isUserInstallable ? [ApplicationIntegrationType.UserInstall] : []),
    ],
    contexts: [
      InteractionContextType.Guild,
      InteractionContextType.BotDM,
      ...(isUserInstallable ? [InteractionContextType.PrivateChannel] : []),
    ],
  };
  return commands.map((command) => ({
    type: ApplicationCommandType.ChatInput,
    name: command.name,
    description: command.description,
    options: optionsOf(command),
    ...(guildId ? {} : reach),
  }));
}

/** What the bot sets of a command, without the fields and defaults that Discord adds or leaves out. */
function essence(list: readonly (Definition | APIApplicationCommand)[], isGlobal: boolean): unknown {
  return list
    .map(({ name, description, options = [], integration_types, contexts }) => ({
      name,
      description,
      reach: isGlobal && [integration_types, contexts],
      options: options.map((option) => [
        option.type,
        option.name,
        option.description,
        option.required === true,
        'autocomplete' in option && option.autocomplete === true,
        ('choices' in option && option.choices?.map(({ value }) => value)) || [],
      ]),
    }))
    .sort((a, b) => a.name.localeCompare(b.name));
}

export class Registration {
  private readonly route: `/${string}`;
  private readonly definitions: Definition[];

  constructor(
    private readonly rest: REST,
    commands: readonly Command[],
    application: Application,
    private readonly guildId: string | undefined,
  ) {
    this.route = guildId
      ? Routes.applicationGuildCommands(application.id, guildId)
      : Routes.applicationCommands(application.id);
    this.definitions = definitionsOf(commands, application, guildId);
  }

  async isCurrent(): Promise<boolean> {
    const registered = (await this.rest.get(this.route)) as APIApplicationCommand[];
    return isDeepStrictEqual(essence(registered, !this.guildId), essence(this.definitions, !this.guildId));
  }

  async upload(): Promise<void> {
    await this.rest.put(this.route, { body: this.definitions });
  }
}

export const fetchApplication = (rest: REST): Promise<APIApplication> =>
  rest.get(Routes.currentApplication()) as Promise<APIApplication>;
