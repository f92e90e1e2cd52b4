import {
  type APIInteraction,
  Client,
  Events,
  GatewayCloseCodes,
  GatewayDispatchEvents,
  GatewayIntentBits,
  Options,
  Partials,
  type REST,
  Routes,
  Status,
} from 'discord.js';
import { describeError } from '../../log.js';
import { keepTrying } from '../retry.js';
import type { Runtime, Service } from '../runtime.js';
import { handleInteraction } from './interactions.js';
import { answerMessage } from './mentions.js';
import { type Application, fetchApplication, inviteLink, Registration } from './registration.js';
import { BAD_TOKEN, createRest, type DiscordSettings, restOptions, statusOf } from './rest.js';

const INVALID_BODY = 50035;

async function answerInteraction(interaction: APIInteraction, rest: REST, runtime: Runtime): Promise<void> {
  const handling = handleInteraction(interaction, rest, runtime);
  if (!handling) return;
  const route = Routes.interactionCallback(interaction.id, interaction.token);
  try {
    await rest.post(route, { auth: false, body: handling.response });
  } catch (error) {
    if ((error as { code?: unknown }).code !== INVALID_BODY || !handling.fallback) throw error;
    runtime.log.warn(describeError(error), 'Discord refused an embed; sending text');
    await rest.post(route, { auth: false, body: handling.fallback() });
  }
  await handling.followUp?.();
}

async function registerWhereChanged(
  id: string,
  rest: REST,
  { guildId }: DiscordSettings,
  runtime: Runtime,
): Promise<void> {
  const { log, bot } = runtime;
  const orIfUnknown =
    <Value>(fallback: Value) =>
    (error: unknown): Value => {
      if (statusOf(error) !== 404) throw error;
      return fallback;
    };
  try {
    const application = await fetchApplication(rest).catch(orIfUnknown<Application>({ id }));
    const registration = new Registration(rest, bot.commands, application, guildId);
    const isCurrent = await registration.isCurrent().catch(orIfUnknown(false));
    if (!isCurrent) await registration.upload();
    log.info({ uploaded: !isCurrent, invite: inviteLink(id) }, 'Discord commands are registered');
  } catch (error) {
    const status = Number(statusOf(error));
    if (!(status >= 400 && status < 500)) throw error;
    log.error(
      { ...describeError(error), invite: inviteLink(id) },
      'Discord refused the commands. Invite the bot to the server in DISCORD_GUILD_ID, then run: compound-bot register',
    );
  }
}

function createClient(settings: DiscordSettings): Client {
  const onlySelf = {
    maxSize: 0,
    keepOverLimit: ({ id, client }: { id: string; client: Client }) => id === client.user?.id,
  };
  return new Client({
    intents: [GatewayIntentBits.Guilds, GatewayIntentBits.GuildMessages, GatewayIntentBits.DirectMessages],
    partials: [Partials.Channel],
    shards: 'auto',
    rest: restOptions(settings),
    // The bot sees every message in its servers. Keeping none holds memory flat.
    makeCache: Options.cacheWithLimits({ MessageManager: 0, UserManager: onlySelf, GuildMemberManager: onlySelf }),
  });
}

/** The gateway: interactions, mentions and DMs, with no privileged intent. Once connected, discord.js resumes by itself. */
export function discordGateway(settings: DiscordSettings, runtime: Runtime): Service {
  const { log, track, fail } = runtime;
  const rest = createRest(settings);
  let client: Client | undefined;

  // A client that failed to log in is destroyed, so each attempt makes a new one.
  void keepTrying('Discord login', runtime, async () => {
    client = createClient(settings);
    client.ws.on(GatewayDispatchEvents.InteractionCreate, (interaction: APIInteraction) =>
      track('Discord interaction', answerInteraction(interaction, rest, runtime)),
    );
    client.on(Events.MessageCreate, (message) => track('Discord message', answerMessage(message, rest, runtime)));
    client.on(Events.Error, (error) => log.warn(describeError(error), 'Discord client error'));
    client.on(Events.ShardError, (error, shard) =>
      log.warn({ ...describeError(error), shard }, 'Discord gateway error'),
    );
    client.on(Events.ShardResume, (shard) => log.info({ shard }, 'Discord gateway resumed'));
    client.on(Events.ShardDisconnect, ({ code }) =>
      fail(
        code === GatewayCloseCodes.AuthenticationFailed
          ? BAD_TOKEN
          : `Discord closed the gateway for good, with code ${code}.`,
      ),
    );
    client.once(Events.ClientReady, ({ application, ws }) => {
      log.info({ shards: ws.shards.size }, 'Discord gateway connected');
      void keepTrying('Discord registration', runtime, () =>
        registerWhereChanged(application.id, rest, settings, runtime),
      );
    });
    await client.login(settings.token).catch((error: { code?: unknown }) => {
      if (error.code !== 'TokenInvalid') throw error;
      fail(BAD_TOKEN);
    });
  });

  return {
    name: 'discord-gateway',
    isUp: () => client?.isReady() === true && client.ws.shards.every(({ status }) => status === Status.Ready),
    stop: async () => client?.destroy(),
  };
}
