import type { APIApplication } from 'discord.js';
import type { Command } from '../../command.js';
import type { Finding } from '../runtime.js';
import { fetchApplication, inviteLink, Registration } from './registration.js';
import { BAD_TOKEN, createRest, type DiscordSettings, statusOf } from './rest.js';

/** What a failed call to Discord means for the operator. */
export function adviceFor(error: unknown): string {
  if (statusOf(error) === 401) return BAD_TOKEN;
  if (statusOf(error) === 403 || statusOf(error) === 404) {
    return 'Discord refused access to the commands. Check DISCORD_GUILD_ID, and invite the bot to that server.';
  }
  return 'Discord did not answer properly. Check the network and DISCORD_API_URL, then try again.';
}

function deliveryFindings(
  { verify_key, interactions_endpoint_url }: APIApplication,
  publicKey: string | undefined,
): Finding[] {
  if (!publicKey) {
    const text =
      'Discord sends commands to an Interactions Endpoint URL, not to the gateway. Unless replicas serve it, clear it under General Information.';
    return interactions_endpoint_url ? [{ isOk: false, text }] : [];
  }
  if (verify_key !== publicKey.toLowerCase()) {
    return [
      {
        isOk: false,
        text: 'DISCORD_PUBLIC_KEY is not this application’s. Copy it from General Information > Public Key.',
      },
    ];
  }
  return [
    interactions_endpoint_url
      ? { isOk: true, text: 'DISCORD_PUBLIC_KEY matches, and an Interactions Endpoint URL is set.' }
      : {
          isOk: false,
          text: 'Discord has no Interactions Endpoint URL. Under General Information, set it to https://YOUR-HOST/discord/interactions.',
        },
  ];
}

export async function diagnoseDiscord(settings: DiscordSettings, commands: readonly Command[]): Promise<Finding[]> {
  if (!settings.token) {
    return [
      {
        isOk: true,
        text: 'DISCORD_PUBLIC_KEY is well formed. To check it and the commands with Discord, run this with DISCORD_TOKEN.',
      },
    ];
  }
  const findings: Finding[] = [];
  const rest = createRest(settings);
  try {
    const application = await fetchApplication(rest);
    findings.push({ isOk: true, text: `DISCORD_TOKEN works. Invite link: ${inviteLink(application.id)}` });
    findings.push(...deliveryFindings(application, settings.publicKey));
    const isOk = await new Registration(rest, commands, application, settings.guildId).isCurrent();
    findings.push({
      isOk,
      text: isOk
        ? 'The Discord commands are registered.'
        : 'The Discord commands are missing or out of date. Run: compound-bot register',
    });
  } catch (error) {
    findings.push({ isOk: false, text: adviceFor(error) });
  }
  return findings;
}
