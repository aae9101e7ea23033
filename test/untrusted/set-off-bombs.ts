// Run by memory-cap.test.ts as a process of its own. It prints a line of JSON for each bomb.
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, writeSync } from 'node:fs';
import { resolveLimits, type Limits } from '../../src/errors/file-limits.js';
import type { Bomb } from './bomb.js';

const SPARE_BYTES = 256 * 2 ** 20;

const bombs: Bomb[] = [];
for (const file of readdirSync(new URL('bombs', import.meta.url))) {
  bombs.push(...(await import(new URL(`bombs/${file}`, import.meta.url).href)).bombs);
}

// Typed arrays are outside V8's heap, so only the system can cap them. What Node and the
// TypeScript loader have taken so far differs from machine to machine.
const taken = Number(/VmData:\s*(\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))?.[1]) * 1024;
execFileSync('prlimit', [`--pid=${process.pid}`, `--data=${taken + SPARE_BYTES}`]);

async function outcomeOf(bomb: Bomb, limits: Partial<Limits>): Promise<string> {
  try {
    await bomb.read(resolveLimits(limits));
    return 'accepted';
  } catch (error) {
    for (let cause: unknown = error; cause instanceof Error; cause = cause.cause) {
      if (/allocation failed/i.test(cause.message)) return 'out of memory';
    }
    return (error as { code?: string }).code ?? String(error);
  }
}

const print = (name: string, found: string, expected: string) =>
  writeSync(1, `${JSON.stringify({ name, found, expected })}\n`);

for (const bomb of bombs) {
  const { name, code = 'limit-exceeded', raised } = bomb;
  print(name, await outcomeOf(bomb, {}), code);
  if (raised) {
    print(`${name}, with its limit raised`, await outcomeOf(bomb, raised), 'out of memory');
  }
  globalThis.gc?.();
}
