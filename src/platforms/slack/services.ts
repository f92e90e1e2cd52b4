import { setTimeout as sleep } from 'node:timers/promises';
import { App, HTTPReceiver, type Receiver, SocketModeReceiver } from '@slack/bolt';
import { MAX_BODY_BYTES } from '../http.js';
import { keepTrying, within } from '../retry.js';
import { type Runtime, type Service, TIMEOUT_MS } from '../runtime.js';
import {
  BAD_APP_TOKEN,
  BAD_BOT_TOKEN,
  boltLogger,
  clientOptions,
  createClient,
  isTokenError,
  type SlackSettings,
  slackErrorOf,
} from './api.js';
import { Listeners } from './listeners.js';
import { EVENTS_PATH } from './manifest.js';

/** A connection that drops sooner than this is not reopened at once, so that a flapping one cannot spin. */
const MIN_CONNECTION_MS = 1000;

function socketMode(
  appToken: string,
  settings: SlackSettings,
  runtime: Runtime,
  listen: (receiver: Receiver) => void,
): Service {
  const { log, stopped } = runtime;
  // The library's own reconnection ends the process when Slack is unreachable, so reconnecting is done here.
  const receiver = new SocketModeReceiver({
    appToken,
    autoReconnectEnabled: false,
    logger: boltLogger(log),
    installerOptions: { clientOptions: clientOptions(settings, log, 0) },
  });
  const { client } = receiver;
  listen(receiver);
  let isConnected = false;

  async function connect(): Promise<void> {
    try {
      await within(2 * TIMEOUT_MS, client.start());
    } catch (error) {
      if (!isTokenError(error) && slackErrorOf(error) !== 'missing_scope') throw error;
      return runtime.fail(BAD_APP_TOKEN);
    }
    isConnected = true;
    log.info({}, 'Slack socket connected');
    const settled = sleep(MIN_CONNECTION_MS);
    client.once('disconnected', () => {
      isConnected = false;
      if (!stopped.aborted) void settled.then(() => keepTrying('Slack socket', runtime, connect));
    });
  }

  void keepTrying('Slack socket', runtime, connect);
  return { name: 'slack-socket', isUp: () => isConnected, stop: () => client.disconnect() };
}

/** Socket Mode, signed HTTP, or both, on one set of listeners. */
export function slackServices(settings: SlackSettings, runtime: Runtime): Service[] {
  const { botToken, appToken, signingSecret } = settings;
  const logger = boltLogger(runtime.log);
  const client = createClient(botToken, settings, runtime.log);
  const listeners = new Listeners(client, runtime);
  // Given `authorize`, Bolt makes no call of its own, so commands are answered even while the Web API is down.
  const listen = (receiver: Receiver): void =>
    listeners.attach(
      new App({
        receiver,
        logger,
        convoStore: false,
        ignoreSelf: false,
        authorize: async () => ({}),
        clientOptions: clientOptions(settings, runtime.log),
      }),
    );

  void keepTrying('Slack token check', runtime, () =>
    client.auth.test().catch((error: unknown) => {
      if (!isTokenError(error)) throw error;
      runtime.fail(BAD_BOT_TOKEN);
    }),
  );

  const services = appToken ? [socketMode(appToken, settings, runtime, listen)] : [];
  if (signingSecret) {
    const receiver = new HTTPReceiver({ signingSecret, logger, endpoints: EVENTS_PATH, bodyLimit: MAX_BODY_BYTES });
    listen(receiver);
    services.push({ name: 'slack-http', isUp: () => true, route: [EVENTS_PATH, receiver.requestListener] });
  }
  return services;
}
