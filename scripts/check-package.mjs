// Installs the package outside the checkout and uses it as its users would. An argument, such as a git URL,
// is installed instead of the packed tarball.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

const folder = mkdtempSync(join(tmpdir(), 'compound-bot-'));
const run = (command, ...args) =>
  execFileSync(command, args, { cwd: folder, encoding: 'utf8', env: { ...process.env, CHARTS: 'off' } });

const CONSUMER = `
import { compound, type Statement } from 'compound-bot';
const end: Statement = compound({ principal: '10000', rate: '5', years: 10, freq: 'quarterly' });
console.log(end.balance.toFixed(2));
// @ts-expect-error: the types must be real enough to refuse this.
export const refused = () => compound({ rate: 5, years: 1, freq: 'hourly' });
`;

function pack() {
  run('npm', 'pack', '--silent', resolve('.'));
  return `./${readdirSync(folder)[0]}`;
}

try {
  const source = process.argv[2] ?? pack();
  writeFileSync(join(folder, 'package.json'), '{"private":true,"type":"module"}');
  run('npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', source);

  const answer = run(
    join(folder, 'node_modules/.bin/compound-bot'),
    'run',
    '/compound 10000 5 10',
    '--chart',
    'chart.png',
  );
  assert.match(answer, /^\$16,436\.19 /);
  assert.equal(readFileSync(join(folder, 'chart.png')).toString('latin1', 1, 4), 'PNG');

  writeFileSync(join(folder, 'consumer.ts'), CONSUMER);
  run(resolve('node_modules/.bin/tsc'), '--strict', '--module', 'nodenext', 'consumer.ts');
  assert.equal(run(process.execPath, 'consumer.js'), '16436.19\n');
  console.log(`Installed from ${source}: the binary answers and draws, and the library imports with its types.`);
} finally {
  rmSync(folder, { recursive: true, force: true });
}
