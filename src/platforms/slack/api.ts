import { type Logger, LogLevel, webApi } from '@slack/bolt';
import type { Log } from '../../log.js';
import { TIMEOUT_MS } from '../runtime.js';

export interface SlackSettings {
  botToken: string;
  appToken?: string;
  signingSecret?: string;
  apiUrl?: string;
}

export const BAD_BOT_TOKEN =
  'Slack refused SLACK_BOT_TOKEN: it is wrong or revoked. Reinstall the app, and copy the token from OAuth & Permissions.';
export const BAD_APP_TOKEN =
  'Slack refused SLACK_APP_TOKEN. Make one with the connections:write scope under Basic Information > App-Level Tokens.';

const TOKEN_ERRORS = [
  'invalid_auth',
  'not_authed',
  'token_revoked',
  'token_expired',
  'account_inactive',
  'not_allowed_token_type',
];

export const slackErrorOf = (error: unknown): string | undefined =>
  (error as { data?: { error?: string } } | undefined)?.data?.error;
export const isTokenError = (error: unknown): boolean => TOKEN_ERRORS.includes(slackErrorOf(error) ?? '');

/** Passes on the libraries' warnings without their details, which can quote a request's body. */
export function boltLogger(log: Log): Logger {
  const ignore = (): void => undefined;
  const warn = (message: unknown): void =>
    log.warn(
      {},
      `Slack library: ${String(message)
        .split(/[:({"]/)[0]
        ?.trim()}`,
    );
  return {
    debug: ignore,
    info: ignore,
    warn,
    error: warn,
    setLevel: ignore,
    setName: ignore,
    getLevel: () => LogLevel.WARN,
  };
}

/** The library's defaults are no time-out and half an hour of retries. */
export function clientOptions({ apiUrl }: SlackSettings, log: Log, retries = 2): webApi.WebClientOptions {
  return {
    slackApiUrl: apiUrl,
    timeout: TIMEOUT_MS,
    retryConfig: { retries, minTimeout: 300 },
    logger: boltLogger(log),
  };
}

export function createClient(token: string, settings: SlackSettings, log: Log, retries?: number): webApi.WebClient {
  return new webApi.WebClient(token, clientOptions(settings, log, retries));
}
