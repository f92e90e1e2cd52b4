import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterAll } from 'vitest';
import { until } from './loopback.js';

export const BINARY = resolve('dist/src/main.js');

const root = mkdtempSync(join(tmpdir(), 'compound-bot-'));
const children = [];
afterAll(() => {
  for (const child of children) child.kill('SIGKILL');
  rmSync(root, { recursive: true, force: true });
});

/** The built binary, in an empty folder and an environment that holds only `env`. */
class App {
  stdout = '';
  stderr = '';
  folder = mkdtempSync(join(root, 'run-'));

  constructor(args, { env = {}, files = {}, input = '' }) {
    for (const [name, content] of Object.entries(files)) writeFileSync(join(this.folder, name), content);
    this.child = spawn(process.execPath, [BINARY, ...args], { cwd: this.folder, env });
    children.push(this.child);
    for (const stream of ['stdout', 'stderr']) {
      this.child[stream].setEncoding('utf8').on('data', (text) => {
        this[stream] += text;
      });
    }
    this.child.stdin.end(input);
    this.exited = once(this.child, 'close').then(([code]) => code);
  }

  get lines() {
    return this.stdout
      .split('\n')
      .slice(0, -1)
      .map((line) => JSON.parse(line));
  }

  logged(message, fields = {}) {
    const matches = (line) => Object.entries(fields).every(([key, value]) => line[key] === value);
    return until(() => this.lines.find((line) => line.msg.includes(message) && matches(line)));
  }

  async health() {
    const response = await fetch(`${this.url}/healthz`);
    return { status: response.status, ...(await response.json()) };
  }

  healthy() {
    return until(async () => (await this.health()).ok);
  }

  stop() {
    this.child.kill('SIGTERM');
    return this.exited;
  }
}

export const start = (args, options = {}) => new App(args, options);

/** Runs a command to its end. */
export async function run(args, options = {}) {
  const app = start(args, options);
  app.code = await app.exited;
  return app;
}

/** `serve` on a free port, once it listens. */
export async function serve(env) {
  const app = start(['serve'], { env: { PORT: '0', HOST: '127.0.0.1', RATE_LIMIT: '0', ...env } });
  app.url = `http://127.0.0.1:${(await app.logged('listening')).port}`;
  return app;
}

export const isPng = (bytes) => bytes.subarray(1, 4).toString() === 'PNG' && bytes.length > 5000;
