import { execSync } from 'node:child_process';
import { chmodSync, cpSync, rmSync } from 'node:fs';

const page = 'src/platforms/playground/page';

rmSync('dist', { recursive: true, force: true });
execSync('tsc', { stdio: 'inherit' });
cpSync(page, `dist/${page}`, { recursive: true, filter: (path) => !path.endsWith('.ts') });
chmodSync('dist/src/main.js', 0o755);
