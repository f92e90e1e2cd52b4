import { createServer, type Server } from 'node:http';
import { sendJson } from '../platforms/http.js';
import type { Service } from '../platforms/runtime.js';

/** Longer than load balancers keep an idle connection, so that they never reuse one that is being closed. */
const KEEP_ALIVE_MS = 75_000;
const REQUEST_TIMEOUT_MS = 10_000;

/** The one HTTP server: each service's route, and a health check that is 200 only while every service is up. */
export function createHttpServer(services: readonly Service[], isStopping: () => boolean): Server {
  const options = {
    keepAliveTimeout: KEEP_ALIVE_MS,
    requestTimeout: REQUEST_TIMEOUT_MS,
    connectionsCheckingInterval: 2000,
  };
  return createServer(options, (request, response) => {
    const path = request.url?.split('?')[0];
    const handler = services.find(({ route }) => route?.[0] === path)?.route?.[1];
    if (isStopping()) response.setHeader('connection', 'close');
    if (handler && request.method === 'POST') handler(request, response);
    else if (path === '/healthz') {
      const ok = !isStopping() && services.length > 0 && services.every((service) => service.isUp());
      const states = services.map((service) => [service.name, service.isUp() ? 'up' : 'down']);
      sendJson(response, ok ? 200 : 503, { ok, services: Object.fromEntries(states) });
    } else sendJson(response, handler ? 405 : 404, { error: handler ? 'Use POST.' : 'Not found.' });
  });
}
