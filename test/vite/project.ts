import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';

/** A folder with those files, for this test. */
export function project(files: Record<string, string | Uint8Array>) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'mortise-vite-')));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const write = (name: string, contents: string | Uint8Array) => {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), contents);
  };
  for (const [name, contents] of Object.entries(files)) write(name, contents);
  return { root, write };
}
