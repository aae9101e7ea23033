// Runs the parsers' mutation tests for longer: npm run mutate -- [--rounds N] [--seed N] [name]
import { spawnSync } from 'node:child_process';
import { randomInt } from 'node:crypto';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    rounds: { type: 'string', default: '5000' },
    seed: { type: 'string', default: String(randomInt(2, 1_000_000)) },
  },
});
for (const [name, value] of Object.entries(values)) {
  if (/^[1-9]\d{0,8}$/.test(value)) continue;
  console.error(`--${name} must be a whole number above 0, not "${value}".`);
  process.exit(2);
}

const { rounds, seed } = values;
const names = positionals.length > 0 ? positionals : [''];
const again = ['npm run mutate --', '--rounds', rounds, '--seed', seed, ...positionals].join(' ');
console.log(`To repeat this run: ${again}`);
const vitest = fileURLToPath(new URL('../node_modules/vitest/vitest.mjs', import.meta.url));
const files = names.map((name) => `test/untrusted/mutation-${name}`);
const { status } = spawnSync(process.execPath, [vitest, 'run', '--testTimeout=0', ...files], {
  stdio: 'inherit',
  env: { ...process.env, MORTISE_MUTATIONS: rounds, MORTISE_SEED: seed },
});
process.exit(status ?? 1);
