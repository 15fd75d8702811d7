// Installs the locked dependencies unless they are there already, so any npm script can be a clone's first command.
import { execSync } from 'node:child_process';
import { existsSync, statSync } from 'node:fs';

const installed = 'node_modules/.package-lock.json';
const STALE_MS = 5000; // npm writes the two lockfiles moments apart, in either order

if (!existsSync(installed) || statSync('package-lock.json').mtimeMs > statSync(installed).mtimeMs + STALE_MS) {
  execSync('npm ci --include=dev --ignore-scripts', { stdio: 'inherit' });
}
