import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';

const PACKAGE = {
  'package.json': JSON.stringify({
    name: 'toy',
    exports: { '.': { types: './dist/index.d.ts' }, './more': { types: './dist/more.d.ts' } },
  }),
  'tsconfig.build.json': JSON.stringify({
    compilerOptions: {
      ...{ module: 'preserve', lib: ['es5'], types: [], declaration: true, stripInternal: true },
      ...{ rootDir: 'src', outDir: 'dist' },
    },
  }),
  'src/index.ts': `
    interface Size { width: number }
    /** A box. */
    export class Box {
      private secret = 1;
      /** @internal */
      slot = 2;
      /** How large it is. */
      size?: Size;
    }
    /** Makes an engine. */
    export function createEngine(): void {}`,
  'src/more.ts': `
    /** @internal */
    interface Hidden { slot: number }
    export type Box = Hidden;`,
  'api/gone.txt': '',
};

it('the API report shows what ships, and its check names each fault', () => {
  const cwd = mkdtempSync(join(tmpdir(), 'mortise-api-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  for (const [path, text] of Object.entries(PACKAGE)) {
    mkdirSync(dirname(join(cwd, path)), { recursive: true });
    writeFileSync(join(cwd, path), text);
  }
  const script = resolve('scripts/api-report.js');
  const run = (...flags: string[]) =>
    spawnSync(process.execPath, [script, ...flags], { cwd, encoding: 'utf8' });

  const { status, stdout } = run('--check');
  expect(status).toBe(1);
  for (const fault of [
    "Cannot find name 'Hidden'",
    'toy: createEngine has no @example',
    'toy/more: Box has no doc comment',
    'toy/more: Box is another thing in toy',
    'api/toy.txt is out of date',
    'api/gone.txt is out of date',
  ]) {
    expect(stdout).toContain(fault);
  }

  run();
  expect(readFileSync(join(cwd, 'api/toy.txt'), 'utf8').split('\n\n').slice(1)).toEqual([
    'class Box {\n  size?: Size;\n}',
    'function createEngine(): void;',
    expect.stringContaining('Not exported'),
    'interface Size {\n  width: number;\n}\n',
  ]);
});
