import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from 'vitest';
import { runCli } from '../../src/cli/run-cli.js';

export const folder = mkdtempSync(join(tmpdir(), 'mortise-cli-'));
afterAll(() => rmSync(folder, { recursive: true }));

export function save(name: string, contents: string | Uint8Array) {
  writeFileSync(join(folder, name), contents);
  return join(folder, name);
}

export async function mortise(...words: string[]) {
  const result = { out: '', error: '' };
  const code = await runCli(words, {
    print: (text) => (result.out += text),
    printError: (text) => (result.error += text),
  });
  return { code, ...result };
}
