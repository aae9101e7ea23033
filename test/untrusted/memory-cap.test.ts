import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';

const flags = [
  '--expose-gc',
  '--max-old-space-size=256',
  `--import=${new URL('../../scripts/register-source.js', import.meta.url)}`,
];

// Only Linux counts mapped memory as data.
it.runIf(process.platform === 'linux')('refuses every bomb with 256 MiB to spare', () => {
  const script = fileURLToPath(new URL('set-off-bombs.ts', import.meta.url));
  const { status, stdout, stderr } = spawnSync(process.execPath, [...flags, script], {
    encoding: 'utf8',
    timeout: 110_000,
  });
  const lines = stdout.split('\n').filter(Boolean);
  expect(status, `After ${lines.at(-1)}: ${stderr}`).toBe(0);
  const results = lines.map((line) => JSON.parse(line));
  expect(results.filter(({ found, expected }) => found !== expected)).toEqual([]);
  // The controls show that the cap holds.
  expect(results.map(({ found }) => found)).toContain('out of memory');
});
