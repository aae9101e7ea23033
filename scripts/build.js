// Builds the package into dist. With --if-stale, only if something has changed since the last build:
// npm runs `prepare` twice when it installs from git.
import { execFileSync } from 'node:child_process';
import { readdirSync, rmSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { embedBasis } from './embed-basis.js';

const WRITTEN_LAST = 'dist/formats/ktx2/basis/LICENSE.txt';

function isFresh() {
  const built = statSync(WRITTEN_LAST, { throwIfNoEntry: false });
  // Folders count too, since deleting a file changes only its folder.
  const inputs = ['src', 'scripts']
    .flatMap((folder) => [
      folder,
      ...readdirSync(folder, { recursive: true }).map((name) => join(folder, name)),
    ])
    .concat('package-lock.json', 'tsconfig.json', 'tsconfig.build.json');
  return built && inputs.every((path) => statSync(path).mtimeMs < built.mtimeMs);
}

if (!(process.argv.includes('--if-stale') && isFresh())) {
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  rmSync('dist', { recursive: true, force: true });
  execFileSync(process.execPath, [tsc, '-p', 'tsconfig.build.json'], { stdio: 'inherit' });
  embedBasis();
}
